package gravogyro.orbit.twointegral;

import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.DirectionalDensity;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.OrbitRule;
import gravogyro.orbit.OrbitTerms;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The basis of f(E,Jz) along Y: one polynomial for retrograde and one for prograde orbits, given by
 * their values at Chebyshev-Lobatto nodes. They meet at Y = 0, where p(E,Jz) has its kink. With a
 * single node, f does not depend on Jz. The stations are Gauss points, the retrograde ones first.
 */
public final class TwoIntegralBasis extends AngularBasis {
  private final double[] sideNodes;
  private final GaussRule sideStations;
  private final DirectionIntegrals integrals;
  private final OrbitRule orbitRule;
  private final GaussRule directions;

  public TwoIntegralBasis(int size, GaussRule directions) {
    this(lobatto(size / 2), GaussRule.of(size), directions);
  }

  private TwoIntegralBasis(double[] sideNodes, GaussRule sideStations, GaussRule directions) {
    super(ascending(sideNodes), mirrored(sideStations.nodes()), 1);
    this.sideNodes = sideNodes;
    this.sideStations = sideStations;
    this.directions = directions;
    for (int station = 0; station < stations(); station++) {
      double y = station(station);
      int sign = y < 0 ? -1 : 1;
      double[] value = Polynomials.lagrange(sideNodes, Math.abs(y));
      double[] slope = Polynomials.lagrangeSlopes(sideNodes, Math.abs(y));
      for (int i = 0; i <= degree(); i++) {
        tabulate(degree() + sign * i, station, value[i], sign * slope[i]);
      }
    }
    integrals = DirectionIntegrals.of(this, directions);
    orbitRule = orbitRule(degree() + 4, 4 * degree() + 1);
  }

  DirectionIntegrals integrals() {
    return integrals;
  }

  @Override
  public int degree() {
    return sideNodes.length - 1;
  }

  @Override
  public int sides() {
    return 2;
  }

  /** At all energies, p(E,Jz) has about the shape of 1 − |Y|. */
  @Override
  public double stationShare(int station) {
    return stationWidth(station) * (1 - Math.abs(station(station)));
  }

  /** The part of the Y axis that a station stands for. */
  public double stationWidth(int station) {
    return sideStations.weights()[station % size()];
  }

  @Override
  public double[] at(double y, double third) {
    double[] side = Polynomials.lagrange(sideNodes, Math.abs(y));
    double[] all = new double[size()];
    for (int i = 0; i <= degree(); i++) {
      all[y < 0 ? degree() - i : degree() + i] = side[i];
    }
    return all;
  }

  @Override
  protected double[] onStations(double y, double third) {
    double[] weights = new double[stations()];
    System.arraycopy(stationPolynomials(Math.abs(y)), 0, weights, y < 0 ? 0 : size(), size());
    return weights;
  }

  @Override
  public OrbitRule orbitRule() {
    return orbitRule;
  }

  /** Along Y the diffusion is a sixth of that in R, and the orbits number 1 − |Y|. */
  @Override
  public double radialResistance() {
    return degree() == 0 ? 0 : 0.75;
  }

  /** The mean of D_JJ/R² over directions is (D∥ + 2 D⊥)/3, and D_EE is v² D∥. */
  @Override
  public LocalRate deflection() {
    return (points, term) -> {
      for (int point = 0; point < points.size; point++) {
        double square = points.speed[point] * points.speed[point];
        double lever = points.axisDistance[point] * points.axisDistance[point];
        double across =
            3 * mean(points, point, OrbitPoints.DIFFUSION_JJ) / lever
                - mean(points, point, OrbitPoints.DIFFUSION_EE) / square;
        points.terms[points.index(point, term)] += square > 0 ? across / square : 0;
      }
    };
  }

  private double mean(OrbitPoints points, int point, int term) {
    double sum = 0;
    for (int m = 0, at = points.index(point, term); m < directions.size(); m++) {
      sum += directions.weights()[m] * points.terms[at + m];
    }
    return sum / 2;
  }

  @Override
  public LocalVelocities velocities(Cluster cluster) {
    return new TwoIntegralVelocities(cluster);
  }

  @Override
  protected double[] toVelocityTable() {
    return integrals.legendre();
  }

  @Override
  protected GridDensity.Surface surface(Cluster cluster) {
    return new Equipotential(cluster, integrals);
  }

  @Override
  public Supplier<FluxAverager> averagers(Cluster cluster, OrbitTerms terms, Ranks ranks) {
    int[] heating = terms.heats().stream().toArray();
    return () ->
        new TwoIntegralFlux(
            cluster,
            terms.motion(),
            new OrbitAverager(cluster, terms.forWorker(), terms.rates()),
            heating);
  }

  @Override
  protected DirectionalDensity directional(
      Cluster cluster, double[] f, DirectionalDensity.Shell at) {
    return new DirectionalDensity(
        new double[] {1, 0}, (mu, heading) -> cluster.valueAt(f, at.position(), at.y(mu), 0));
  }

  /** The Lagrange polynomials of one side's stations, at |Y|. */
  double[] stationPolynomials(double y) {
    return Polynomials.lagrange(sideStations.nodes(), y);
  }

  /** The Y of so many nodes, from −1 to 1. */
  public static double[] nodes(int size) {
    return ascending(lobatto(size / 2));
  }

  private static double[] lobatto(int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(i -> i == 0 ? 0 : (1 - StrictMath.cos(Math.PI * i / degree)) / 2)
        .toArray();
  }

  private static double[] ascending(double[] side) {
    return IntStream.range(1 - side.length, side.length)
        .mapToDouble(i -> i < 0 ? -side[-i] : side[i])
        .toArray();
  }

  private static double[] mirrored(double[] side) {
    return DoubleStream.concat(Arrays.stream(side).map(y -> -y), Arrays.stream(side)).toArray();
  }
}
