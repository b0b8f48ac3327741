package gravogyro.orbit;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Elementwise;
import gravogyro.numerics.ScalarProducts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The {@link Flux} of f(E,Jz,I3), for all orbits of one energy at once.
 *
 * <p>Galerkin's method needs only the integrals of its coefficients over phase space, with the
 * products of two basis functions. So no orbit is traced. At each of the {@link PhasePoints}, the
 * tensors D and F of velocity space are taken along the gradients of a, b = X, Y and j:
 *
 * <pre>  D_ab = ∇a · D · ∇b      FRICTION_a = ∇a · F      DRIFT_a = ∂a/∂t</pre>
 *
 * Heating by h per unit mass adds h/3 to D in all directions, so it favours none. An instance is
 * scratch for one thread.
 */
public final class ThreeIntegralAverager {
  /** The row of the potential, in place of {@link Flux#ESCAPE}. */
  public static final int POTENTIAL = Flux.ESCAPE;

  /** The row of the first rate. */
  public static final int FIRST_RATE = Flux.FRICTION_J + 1;

  /** The components of D in {@link OrbitPoints#tensors}, as [row][column]. */
  private static final int[][] SYMMETRIC = {{0, 3, 4}, {3, 1, 5}, {4, 5, 2}};

  private static final int FRICTION = 6;
  private static final List<Integer> ALONG_Y =
      List.of(Flux.XY, Flux.YY, Flux.YJ, Flux.DRIFT_Y, Flux.FRICTION_Y);

  private final Cluster cluster;
  private final ThreeIntegralBasis basis;
  private final Directions directions;
  private final List<LocalTerms> coefficients;
  private final List<LocalRate> rates;
  private final IntPredicate heats;
  private final boolean flows;
  private final OrbitPoints points;
  private final PhasePoints phase;
  private final TriangleModes.Samples samples;

  /** The rows that are needed. A sphere has nothing along Y, and stars left alone have no flux. */
  private final int[] rows;

  /** As [sign of v_φ][row][point, direction], and in the end [parity in v_φ] likewise. */
  private final double[][][] terms;

  private final double[][][] needed;
  private final ScalarProducts[] integrals = new ScalarProducts[2];
  private final double[][] products;
  private final double[][] pushed;
  private final double[] heating;
  private final double[] weights;
  private final double[] byProduct;
  private final double[] averages;

  /** Takes a test for the rates that heat all stars alike. */
  public ThreeIntegralAverager(
      Cluster cluster,
      Motion motion,
      List<LocalTerms> coefficients,
      List<LocalRate> rates,
      IntPredicate heats) {
    this.cluster = cluster;
    this.coefficients = coefficients;
    this.rates = rates;
    this.heats = heats;
    flows = !motion.isStill() || !coefficients.equals(List.of(motion)) || !rates.isEmpty();
    basis = (ThreeIntegralBasis) cluster.basis().angular();
    directions = basis.directions();
    points = new OrbitPoints(cluster.basis(), rates.size());
    phase = new PhasePoints(cluster, motion, directions);
    int n = points.size * directions.size();
    int count = FIRST_RATE + rates.size();
    samples = basis.products().new Samples(n);
    rows =
        IntStream.range(0, count)
            .filter(
                row ->
                    isScalar(row) || (flows && !(directions.spherical() && ALONG_Y.contains(row))))
            .toArray();
    terms = new double[directions.signs()][count][n];
    needed =
        Arrays.stream(terms)
            .map(all -> Arrays.stream(rows).mapToObj(row -> all[row]).toArray(double[][]::new))
            .toArray(double[][][]::new);
    Arrays.setAll(integrals, parity -> new ScalarProducts(basis.stations(), rows.length));
    products = new double[ScalarProducts.ROWS][n];
    pushed = new double[3][n];
    heating = new double[n];
    weights = new double[n];
    byProduct = new double[count * basis.stations()];
    averages = new double[count * basis.paddedStations()];
  }

  /**
   * As [row][padded station], and such that a sum over the stations with a product of two basis
   * functions is the integral over phase space, per unit of energy. The array is reused.
   */
  public double[] average(int level) {
    int even = basis.products().even();
    Arrays.stream(integrals).forEach(ScalarProducts::clear);
    for (int ray = 0; ray < cluster.rays().size(); ray++) {
      findTerms(level, ray);
      samples.moveTo(phase.y, phase.j);
      integrate(0, 0, even);
      integrate(1, even, basis.stations());
    }
    int stations = basis.stations();
    for (int i = 0; i < rows.length; i++) {
      for (int mode = 0; mode < stations; mode++) {
        byProduct[rows[i] * stations + mode] =
            mode < even ? integrals[0].sum(mode, i) : integrals[1].sum(mode - even, i);
      }
    }
    int row = basis.paddedStations();
    Arrays.fill(averages, 0);
    Dense.multiplyAdd(
        averages.length / row,
        row,
        stations,
        view(byProduct, stations),
        view(basis.toStations(), row),
        view(averages, row));
    return averages;
  }

  private void findTerms(int level, int ray) {
    points.moveTo(cluster, level, ray);
    for (double[] component : points.tensors) {
      Arrays.fill(component, 0);
    }
    coefficients.forEach(some -> some.addTo(points));
    double scale = phase.moveTo(level, points);
    findScalars(scale, cluster.grid().circularMomentum(level));
    findFlux(0);
    if (directions.spherical()) {
      Arrays.stream(needed[0]).forEach(term -> Elementwise.product(term, weights, term));
      return;
    }
    phase.mirror();
    findFlux(1);
    for (int i = 0; i < rows.length; i++) {
      if (isScalar(rows[i])) {
        System.arraycopy(needed[0][i], 0, needed[1][i], 0, weights.length);
      }
      Elementwise.sumAndDifference(weights, needed[0][i], needed[1][i]);
    }
  }

  private static boolean isScalar(int row) {
    return row == Flux.VOLUME || row == POTENTIAL || row >= FIRST_RATE;
  }

  private void findScalars(double scale, double circular) {
    int count = directions.size();
    Arrays.fill(terms[0][Flux.VOLUME], 1);
    Arrays.fill(heating, 0);
    for (int point = 0; point < points.size; point++) {
      phase.set(terms[0][POTENTIAL], point, points.potential[point]);
      for (int d = 0; d < count; d++) {
        weights[point * count + d] =
            2 * points.weight[point] * directions.weights()[d] / directions.signs();
      }
    }
    for (int i = 0; i < rates.size(); i++) {
      LocalRate rate = rates.get(i);
      double[] out = terms[0][FIRST_RATE + i];
      rate.addTo(points, OrbitPoints.FIRST_RATE + i);
      for (int point = 0; point < points.size; point++) {
        phase.set(out, point, points.terms[points.index(point, OrbitPoints.FIRST_RATE + i)]);
      }
      for (int n = rate.dependsOnOrbit(points.energy()) ? 0 : out.length; n < out.length; n++) {
        double momentum = circular * phase.y[n];
        out[n] *=
            rate.share(
                points.energy(),
                points.radius[n / count],
                momentum * momentum + scale * phase.third[n]);
      }
      if (heats.test(i)) {
        Dense.addScaled(1.0 / 3, out, heating);
      }
    }
  }

  private void findFlux(int sign) {
    if (!flows) {
      return;
    }
    double[][] out = terms[sign];
    double[][] tensor =
        Arrays.copyOfRange(
            points.tensors, sign * OrbitPoints.TENSOR, (sign + 1) * OrbitPoints.TENSOR);
    double[][] friction = Arrays.copyOfRange(tensor, FRICTION, tensor.length);
    for (int component = 0; component < 3; component++) {
      Dense.addScaled(1, heating, tensor[component]);
    }
    push(tensor, phase.ofX);
    Elementwise.dot(pushed, phase.ofX, out[Flux.XX]);
    Elementwise.dot(pushed, phase.ofJ, out[Flux.XJ]);
    push(tensor, phase.ofJ);
    Elementwise.dot(pushed, phase.ofJ, out[Flux.JJ]);
    Elementwise.dot(friction, phase.ofX, out[Flux.FRICTION_X]);
    Elementwise.dot(friction, phase.ofJ, out[Flux.FRICTION_J]);
    System.arraycopy(phase.xRate, 0, out[Flux.DRIFT_X], 0, weights.length);
    System.arraycopy(phase.jRate, 0, out[Flux.DRIFT_J], 0, weights.length);
    if (!directions.spherical()) {
      push(tensor, phase.ofY);
      Elementwise.dot(pushed, phase.ofX, out[Flux.XY]);
      Elementwise.dot(pushed, phase.ofY, out[Flux.YY]);
      Elementwise.dot(pushed, phase.ofJ, out[Flux.YJ]);
      Elementwise.dot(friction, phase.ofY, out[Flux.FRICTION_Y]);
      System.arraycopy(phase.yRate, 0, out[Flux.DRIFT_Y], 0, weights.length);
    }
  }

  /** D times a gradient. */
  private void push(double[][] tensor, double[][] gradient) {
    for (int component = 0; component < 3; component++) {
      int[] row = SYMMETRIC[component];
      Elementwise.dot(
          new double[][] {tensor[row[0]], tensor[row[1]], tensor[row[2]]},
          gradient,
          pushed[component]);
    }
  }

  private void integrate(int parity, int from, int to) {
    for (int first = from; first < to; first += products.length) {
      for (int i = 0; i < Math.min(products.length, to - first); i++) {
        samples.store(first + i, products[i]);
      }
      integrals[parity].add(first - from, products, needed[parity]);
    }
  }
}
