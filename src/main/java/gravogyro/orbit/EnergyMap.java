package gravogyro.orbit;

import gravogyro.numerics.Logarithm;

/**
 * The paper's energy coordinate, X = ln((E − φ_c + ε0)/(−E)) with ε0 = E_0 − φ_c. It is nearly
 * linear in the core and logarithmic in the halo. A <em>position</em> is X counted in elements: 0
 * at φ_c, and the number of elements at the boundary.
 */
public final class EnergyMap {
  /** The three energies that fix the map, or their rates of change. */
  public record Anchors(double central, double core, double boundary) {}

  private final Anchors anchors;
  private final int elements;
  private final double lowest;
  private final double perWidth;

  EnergyMap(Anchors anchors, int elements) {
    this.anchors = anchors;
    this.elements = elements;
    lowest = coordinate(anchors.central);
    perWidth = elements / (coordinate(anchors.boundary) - lowest);
  }

  public Anchors anchors() {
    return anchors;
  }

  /** The paper's X. */
  public double coordinate(double energy) {
    return Logarithm.of(lifted(energy) / -energy);
  }

  public double position(double energy) {
    return (coordinate(energy) - lowest) * perWidth;
  }

  public double energy(double position) {
    return (anchors.central - anchors.core) / (1 + StrictMath.exp(lowest + position / perWidth));
  }

  /** The change of position with energy. */
  public double slope(double energy) {
    return perWidth * (1 / lifted(energy) - 1 / energy);
  }

  /** How fast the position of a fixed energy changes when the anchors move at the given rates. */
  public double drift(double energy, Anchors rates) {
    double bottom = coordinateRate(anchors.central, rates.central, rates);
    double top = coordinateRate(anchors.boundary, rates.boundary, rates);
    double own = coordinateRate(energy, 0, rates);
    return perWidth * (own - bottom - position(energy) / elements * (top - bottom));
  }

  private double coordinateRate(double energy, double energyRate, Anchors rates) {
    return (energyRate - rates.central + rates.core) / lifted(energy) - energyRate / energy;
  }

  private double lifted(double energy) {
    return energy - anchors.central + anchors.core;
  }
}
