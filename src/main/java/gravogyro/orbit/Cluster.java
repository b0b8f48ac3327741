package gravogyro.orbit;

import gravogyro.gravity.PointMass;
import gravogyro.gravity.Potential;
import gravogyro.gravity.Ray;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.Dense;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Arrays;
import java.util.List;

/**
 * Stars in a potential, in units with G = M(0) = r_K = 1.
 *
 * @param rays the potential along the rays of the orbit averages
 * @param masses each component's stellar mass over the initial mean stellar mass
 * @param f each component's mass per unit phase-space volume, as coefficients of the basis
 */
public record Cluster(
    Basis basis,
    Potential potential,
    List<Ray> rays,
    Ray equator,
    PhaseGrid grid,
    double[] masses,
    double[][] f) {

  /**
   * Lays the (X,Y) grid into a potential given on the grid of {@code basis.fan}.
   *
   * @param coreEnergy E_0 − φ_c, the energy below which X is nearly linear
   * @param boundary the energy at which stars are lost
   */
  public static Cluster of(
      Basis basis,
      RayFan fan,
      double[] potential,
      double coreEnergy,
      double boundary,
      double[] masses,
      double[][] f) {
    return of(basis, fan, new Potential(fan.grid(), potential), coreEnergy, boundary, masses, f);
  }

  /** The same in a potential that may have a black hole. */
  public static Cluster of(
      Basis basis,
      RayFan fan,
      Potential potential,
      double coreEnergy,
      double boundary,
      double[] masses,
      double[][] f) {
    List<Ray> all = fan.read(potential);
    List<Ray> rays = all.subList(0, all.size() - 1);
    Ray equator = all.get(rays.size());
    EnergyMap.Anchors anchors =
        EnergyMap.Anchors.of(
            potential.central(), coreEnergy, boundary, potential.hole(), fan.grid().coreRadius());
    PhaseGrid grid = new PhaseGrid(basis, rays, equator, anchors, potential);
    return new Cluster(basis, potential, rays, equator, grid, masses, f);
  }

  public PointMass hole() {
    return potential.hole();
  }

  /**
   * Where on the equator the whole potential is as deep as the stars' own is at the centre. That is
   * 0 without a black hole. With one, the core's density and dispersion are taken there.
   */
  public double influenceRadius() {
    return hole().exists() ? equator.radius(equator.turningPoint(potential.central())) : 0;
  }

  /** Other stars in the same potential. */
  public Cluster with(double[][] others) {
    return new Cluster(basis, potential, rays, equator, grid, masses, others);
  }

  public Cluster withMasses(double... others) {
    return new Cluster(basis, potential, rays, equator, grid, others, f);
  }

  /** The same with every f multiplied by a factor. */
  public Cluster times(double factor) {
    return with(Arrays.stream(f).map(one -> Dense.scaled(factor, one)).toArray(double[][]::new));
  }

  /** Scratch for one thread. */
  public LocalVelocities velocities() {
    return basis.angular().velocities(this);
  }

  public int components() {
    return f.length;
  }

  /** The coefficients of all components together. */
  public double[] total() {
    return weighted(Arrays.stream(f).mapToDouble(one -> 1).toArray());
  }

  /** The same with a weight for each. */
  public double[] weighted(double[] weights) {
    double[] sum = new double[basis.size()];
    for (int c = 0; c < f.length; c++) {
      Dense.addScaled(weights[c], f[c], sum);
    }
    return sum;
  }

  /** The speed that takes a star from a place with this potential to the boundary, or 0. */
  public double escapeSpeed(double localPotential) {
    return Math.sqrt(2 * Math.max(0, grid.boundary() - localPotential));
  }

  /** The energy of the circular orbit of a radius, above the centre, in the stars' potential. */
  public double circularEnergyAbove(double radius) {
    return equator.circularEnergy(equator.positionOfRadius(radius))
        - potential.central()
        - hole().potential(radius) / 2;
  }

  /**
   * The value of one set of coefficients at a position on X, at Y and at I3/N. Not for inner loops.
   */
  public double valueAt(double[] coefficients, double position, double y, double third) {
    return valueAt(coefficients, position, basis.angular().at(y, third));
  }

  /** The same from the values of the angular functions. */
  public double valueAt(double[] coefficients, double position, double[] angular) {
    double[] splines = new double[Splines.ORDER];
    int first = basis.splines().values(position, splines, 0);

    double sum = 0;
    for (int a = 0; a < splines.length; a++) {
      for (int node = 0; node < angular.length; node++) {
        sum += splines[a] * angular[node] * coefficients[(first + a) * angular.length + node];
      }
    }
    return sum;
  }

  /** The mean of that over I3, for orbits that are spread evenly in J as they are in a sphere. */
  public double meanAt(double[] coefficients, double position, double y) {
    return valueAt(coefficients, position, basis.angular().meanOverThird(basis.speeds().rule(), y));
  }
}
