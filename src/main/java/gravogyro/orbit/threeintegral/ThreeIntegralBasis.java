package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Matrices;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.DirectionalDensity;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.OrbitRule;
import gravogyro.orbit.OrbitTerms;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.Splines;
import gravogyro.orbit.ThirdIntegral;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/**
 * The basis of f(E,Jz,I3) at one energy: {@link TriangleModes} in Y and j. Unlike f(E,Jz), it is
 * smooth at Y = 0. It holds Jz and every polynomial in j, so Jz is conserved and a sphere stays
 * one. Without Y, it is the basis of a sphere's f(E,J).
 */
public final class ThreeIntegralBasis extends AngularBasis {
  /** Points along each side of the triangle, for the stations' shares. */
  private static final int SAMPLES = 64;

  /** Gauss points along each side of it, for least squares. */
  private static final int FITTED = 16;

  private final TriangleModes modes;
  private final TriangleModes products;
  private final Directions directions;
  private final KeyLevels keys;

  /** The modes of each basis function, as [node][padded mode]. */
  private final double[] toModes;

  /** The same for {@link TriangleModes#withPowers}. */
  private final double[] toPowers;

  /** From integrals with the products to weights at the stations, as [product][padded station]. */
  private final double[] toStations;

  private final double[] shares;
  private final OrbitRule orbitRule;
  private final double radialResistance;

  /** The Y and I3/N at which a function is fitted, and the weights of its values for each node. */
  private final double[][] fitted;

  private final double[][] leastSquares;

  /** By order; they only save work. */
  private final Map<Integer, ModeHarmonics.Layout> layouts = new ConcurrentHashMap<>();

  private final Map<Integer, TensorSeries> tensors = new ConcurrentHashMap<>();

  public static ThreeIntegralBasis of(Resolution resolution) {
    int degree = resolution.j() - 1;
    int inY = Math.min(degree, resolution.y() / 2);
    return new ThreeIntegralBasis(
        new TriangleModes(degree, inY),
        new TriangleModes(2 * degree, 2 * inY),
        Directions.of(resolution.directions(), inY == 0 ? 0 : inY / 2 + 1),
        new KeyLevels(new Splines(resolution.x()), resolution.cusp()));
  }

  private ThreeIntegralBasis(
      TriangleModes modes, TriangleModes products, Directions directions, KeyLevels keys) {
    super(ys(modes), ys(products), 2);
    this.keys = keys;
    this.modes = modes;
    this.products = products;
    this.directions = directions;
    toModes = byNode(inverse(modes, modes::at));
    toPowers = byNode(inverse(modes, modes::withPowers));
    toStations = new double[stations() * paddedStations()];
    double[][] weights = inverse(products, products::at);
    double[][] places = products.points();
    for (int q = 0; q < stations(); q++) {
      System.arraycopy(weights[q], 0, toStations, q * paddedStations(), stations());
      double[] value = atJ(places[q][0], places[q][1]);
      double[] byY = combined(modes.slopes(places[q][0], places[q][1], 0));
      double[] byJ = combined(modes.slopes(places[q][0], places[q][1], 1));
      for (int node = 0; node < size(); node++) {
        tabulate(node, q, value[node], byY[node], byJ[node]);
      }
    }
    shares = shares(places);
    fitted = new double[FITTED * FITTED][];
    leastSquares = placeFitted();
    radialResistance = modes.radialResistance();
    orbitRule = orbitRule(modes.degree() + 4, degree() == 0 ? 1 : degree() + 3);
  }

  @Override
  public int degree() {
    return modes.degreeInY();
  }

  @Override
  public int sides() {
    return 1;
  }

  @Override
  public double stationShare(int station) {
    return shares[station];
  }

  @Override
  public double[] at(double y, double third) {
    return atJ(y, TriangleModes.j(y * y + third));
  }

  @Override
  protected double[] onStations(double y, double third) {
    double[] weights = new double[paddedStations()];
    double[] values = products.at(y, TriangleModes.j(y * y + third));
    Dense.addRows(weights.length, stations(), values, 0, toStations, 0, weights.length, weights, 0);
    return weights;
  }

  @Override
  public OrbitRule orbitRule() {
    return orbitRule;
  }

  @Override
  public double slopeOfJ(double circularity) {
    return circularity / TriangleModes.j(circularity * circularity);
  }

  @Override
  public double radialResistance() {
    return radialResistance;
  }

  @Override
  public LocalRate deflection() {
    return TensorSeries::addDeflection;
  }

  double[] atJ(double y, double j) {
    return combined(modes.at(y, j));
  }

  /** By least squares over phase space, which gets the mass and Jz right even at a low degree. */
  @Override
  public double[] approximate(DoubleBinaryOperator function) {
    double[] values =
        Arrays.stream(fitted).mapToDouble(at -> function.applyAsDouble(at[0], at[1])).toArray();
    return Arrays.stream(leastSquares).mapToDouble(weights -> Dense.dot(weights, values)).toArray();
  }

  @Override
  public LocalVelocities velocities(Cluster cluster) {
    return new ThreeIntegralVelocities(cluster, this, 2);
  }

  @Override
  protected double[] toVelocityTable() {
    return toPowers;
  }

  @Override
  protected GridDensity.Surface surface(Cluster cluster) {
    return new SurfaceOnRays(cluster, this);
  }

  @Override
  public Supplier<FluxAverager> averagers(Cluster cluster, OrbitTerms terms, Ranks ranks) {
    ReceiveBuffer averages =
        keys.average(
            ThreeIntegralAverager.width(this, terms),
            ranks,
            () -> new ThreeIntegralAverager(cluster, this, terms)::store);
    return () -> new ThreeIntegralFlux(cluster, this, terms.rates().size(), averages);
  }

  @Override
  public Shares averagedLevels(Splines splines, Ranks ranks) {
    return keys.evenlyInKeys(ranks);
  }

  @Override
  protected DirectionalDensity directional(
      Cluster cluster, double[] f, DirectionalDensity.Shell at) {
    double[] atNodes = cluster.basis().splines().read(f, at.position());
    double[] ofModes = new double[paddedSize()];
    Dense.addRows(paddedSize(), size(), atNodes, 0, toModes, 0, paddedSize(), ofModes, 0);
    double square = at.speed() * at.speed();
    double height = at.potential() + square / 2 - cluster.potential().central();
    double focus = cluster.grid().third().focus(at.position());
    double scale = ThirdIntegral.scale(at.circular(), focus, height);
    SpheroidalFrame frame = new SpheroidalFrame(cluster);
    frame.moveTo(at.rho(), at.z(), at.potential(), focus);
    return new DirectionalDensity(
        frame.axis(),
        (mu, heading) -> {
          double meridional =
              heading * frame.factor(Directions.U) + (1 - heading) * frame.factor(Directions.V);
          double moving = (1 - mu * mu) * meridional + mu * mu * frame.factor(Directions.PHI);
          double third = scale > 0 ? (frame.atRest() + square * moving) / scale : 0;
          double y = at.y(mu);
          return Dense.dot(modes.at(y, TriangleModes.j(y * y + third)), ofModes);
        });
  }

  @Override
  public double[] forClipping(double[] f) {
    return Clipping.compensated(this, f);
  }

  @Override
  public double[] meanOverThird(GaussRule rule, double y) {
    double[] means = new double[size()];
    for (int i = 0; i < rule.size(); i++) {
      double total = Math.abs(y) + (1 - Math.abs(y)) * rule.nodes()[i];
      Dense.addScaled(rule.weights()[i], at(y, total * total - y * y), means);
    }
    return means;
  }

  public Directions directions() {
    return directions;
  }

  public List<Harmonic> harmonics(int order) {
    return layout(order).harmonics;
  }

  ModeHarmonics.Layout layout(int order) {
    return layouts.computeIfAbsent(
        order, unused -> new ModeHarmonics.Layout(order, modes, directions));
  }

  public TensorSeries tensors(int order) {
    return tensors.computeIfAbsent(order, unused -> new TensorSeries(order, directions));
  }

  KeyLevels keys() {
    return keys;
  }

  TriangleModes modes() {
    return modes;
  }

  TriangleModes products() {
    return products;
  }

  double[] toStations() {
    return toStations;
  }

  /** Fills in {@link #fitted}, and returns their weights. */
  private double[][] placeFitted() {
    GaussRule rule = GaussRule.of(FITTED);
    double[][] matrix = new double[size()][size()];
    double[][] weighted = new double[size()][fitted.length];
    for (int i = 0; i < fitted.length; i++) {
      double total = rule.nodes()[i / FITTED];
      double y = degree() == 0 ? 0 : total * (2 * rule.nodes()[i % FITTED] - 1);
      fitted[i] = new double[] {y, total * total - y * y};
      double[] functions = atJ(y, TriangleModes.j(total * total));
      for (int node = 0; node < size(); node++) {
        weighted[node][i] =
            total * rule.weights()[i / FITTED] * rule.weights()[i % FITTED] * functions[node];
        Dense.addScaled(weighted[node][i], functions, matrix[node]);
      }
    }
    return Matrices.solve(matrix, weighted);
  }

  /** From [mode][node] to [node][padded mode]. */
  private double[] byNode(double[][] byMode) {
    double[] matrix = new double[size() * paddedSize()];
    for (int i = 0; i < size() * size(); i++) {
      matrix[i / size() * paddedSize() + i % size()] = byMode[i % size()][i / size()];
    }
    return matrix;
  }

  private double[] combined(double[] ofModes) {
    double[] functions = new double[size()];
    for (int node = 0; node < functions.length; node++) {
      for (int mode = 0; mode < functions.length; mode++) {
        functions[node] += toModes[node * paddedSize() + mode] * ofModes[mode];
      }
    }
    return functions;
  }

  /** Phase space is about even in J and Jz. Each part of it goes to the nearest station. */
  private static double[] shares(double[][] places) {
    double[] shares = new double[places.length];
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
      int row = i / SAMPLES;
      double total = (row + 0.5) / SAMPLES;
      double y = total * ((2 * (i % SAMPLES) + 1.0) / SAMPLES - 1);
      double j = TriangleModes.j(total * total);
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int q = 0; q < places.length; q++) {
        double distance =
            (places[q][0] - y) * (places[q][0] - y) + (places[q][1] - j) * (places[q][1] - j);
        nearest = distance < least ? q : nearest;
        least = Math.min(least, distance);
      }
      shares[nearest] += 2 * total / (SAMPLES * SAMPLES);
    }
    return shares;
  }

  private static double[] ys(TriangleModes modes) {
    return Arrays.stream(modes.points()).mapToDouble(point -> point[0]).toArray();
  }

  /** The Lagrange polynomial of each point, as [mode][point]. */
  private static double[][] inverse(
      TriangleModes modes, BiFunction<Double, Double, double[]> functions) {
    return Matrices.inverse(
        Arrays.stream(modes.points())
            .map(p -> functions.apply(p[0], p[1]))
            .toArray(double[][]::new));
  }
}
