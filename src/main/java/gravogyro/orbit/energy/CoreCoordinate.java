package gravogyro.orbit.energy;

import gravogyro.numerics.Logarithm;

/**
 * The paper's X = ln((E − φ_c + ε0)/(−E)) with ε0 = E_0 − φ_c. It is nearly linear in the core and
 * logarithmic in the halo.
 */
record CoreCoordinate(EnergyMap.Anchors anchors) implements EnergyCoordinate {
  @Override
  public double at(double energy) {
    return Logarithm.of(lifted(energy) / -energy);
  }

  @Override
  public double energy(double x) {
    return (anchors.central() - anchors.core()) / (1 + StrictMath.exp(x));
  }

  @Override
  public double slope(double energy) {
    return 1 / lifted(energy) - 1 / energy;
  }

  @Override
  public double rate(double energy, double energyRate, EnergyMap.Anchors rates) {
    return (energyRate - rates.central() + rates.core()) / lifted(energy) - energyRate / energy;
  }

  private double lifted(double energy) {
    return energy - anchors.central() + anchors.core();
  }
}
