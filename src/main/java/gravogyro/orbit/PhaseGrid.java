package gravogyro.orbit;

import gravogyro.gravity.Potential;
import gravogyro.gravity.Ray;
import gravogyro.numerics.NumericalFailure;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Arrays;
import java.util.List;

/** The (X,Y) grid in one potential: the energy and the circular orbit of each level. */
public final class PhaseGrid {
  private final Splines splines;
  private final EnergyMap map;
  private final double[] energies;
  private final double[] circularPositions;
  private final double[] circularRadii;
  private final double[] circularMomenta;

  /**
   * The height above the bottom over Jz,circular, which unlike Jz,circular stays finite and smooth
   * at the centre.
   */
  private final double[] frequencies;

  private final ThirdIntegral third;

  PhaseGrid(
      Basis basis, List<Ray> rays, Ray equator, EnergyMap.Anchors anchors, Potential potential) {
    if (!(anchors.central() < anchors.boundary() && anchors.boundary() < 0 && anchors.core() > 0)) {
      throw new NumericalFailure("no orbits are bound with " + anchors);
    }
    splines = basis.splines();
    map = new EnergyMap(anchors, splines.elements());
    energies = new double[splines.levels()];
    circularPositions = new double[energies.length];
    circularRadii = new double[energies.length];
    circularMomenta = new double[energies.length];
    double[] atLevels = new double[energies.length];
    for (int level = 0; level < energies.length; level++) {
      double energy = map.energy(splines.levelPosition(level));
      double position = equator.circularOrbit(energy);
      energies[level] = energy;
      circularPositions[level] = position;
      circularRadii[level] = equator.radius(position);
      circularMomenta[level] =
          circularRadii[level] * Math.sqrt(2 * (energy - equator.potential(position)));
      atLevels[level] = (energy - anchors.bottom()) / circularMomenta[level];
    }
    frequencies = splines.interpolate(atLevels);
    double[] shares = Arrays.stream(energies).map(e -> ThirdIntegral.share(e, anchors)).toArray();
    third = new ThirdIntegral(basis, rays, equator, potential, circularRadii, shares);
  }

  public ThirdIntegral third() {
    return third;
  }

  public EnergyMap map() {
    return map;
  }

  public double boundary() {
    return map.anchors().boundary();
  }

  public double energy(int level) {
    return energies[level];
  }

  /** Jz of the circular orbit at a level. */
  public double circularMomentum(int level) {
    return circularMomenta[level];
  }

  /** d ln Jz,circular/dE, which is 1/(Ω Jz). */
  public double circularGrowth(int level) {
    double perSpeed = circularRadii[level] / circularMomenta[level];
    return perSpeed * perSpeed;
  }

  /** Where on the equator the circular orbit of a level lies. */
  public double circularPosition(int level) {
    return circularPositions[level];
  }

  /** Jz of the circular orbit at any energy, whose position is already known. */
  public double circularMomentum(double energy, double position) {
    return (energy - map.anchors().bottom()) / frequency(position);
  }

  public double frequency(double position) {
    int element = splines.element(position);
    return Splines.cubic(frequencies, element * Splines.ORDER, position - element);
  }
}
