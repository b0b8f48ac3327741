package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.OrbitTerms;
import gravogyro.orbit.threeintegral.ModeIntegrals.Integrand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
 * Heating by h per unit mass adds h/3 to D in all directions, so it favours none. Only prograde
 * directions are visited, as parity gives the others. An instance is scratch for one thread.
 */
final class ThreeIntegralAverager {
  /** The row of the potential, in place of {@link Flux#ESCAPE}. */
  static final int POTENTIAL = Flux.ESCAPE;

  /** The row of the first rate. */
  static final int FIRST_RATE = Flux.FRICTION_J + 1;

  /** For each of the {@link DirectedTerms}: its row, and how often it is along Y and along j. */
  private static final int[][] DIRECTED = {
    {Flux.XX, 0, 0},
    {Flux.XY, 1, 0},
    {Flux.XJ, 0, 1},
    {Flux.YY, 2, 0},
    {Flux.YJ, 1, 1},
    {Flux.JJ, 0, 2},
    {Flux.FRICTION_X, 0, 0},
    {Flux.FRICTION_Y, 1, 0},
    {Flux.FRICTION_J, 0, 1}
  };

  private final Cluster cluster;
  private final ThreeIntegralBasis basis;
  private final Directions directions;
  private final List<LocalTerms> coefficients;
  private final List<LocalRate> rates;
  private final BitSet heats;
  private final OrbitPoints points;
  private final PhasePoints phase;

  /** The terms that depend on direction, by parity; none if the stars are left alone. */
  private final List<DirectedTerms> directed;

  /** The even modes' means over direction, as [mode][point]. */
  private final double[][] means;

  /** The other terms, as [row][point]. */
  private final double[][] scalars;

  private final List<ModeIntegrals> ofDirected;
  private final ModeIntegrals ofScalars;

  private final double[] byMode;

  ThreeIntegralAverager(Cluster cluster, ThreeIntegralBasis basis, OrbitTerms terms) {
    this.cluster = cluster;
    coefficients = terms.forWorker();
    rates = terms.rates();
    heats = terms.heats();
    Motion motion = terms.motion();
    this.basis = basis;
    directions = basis.directions();
    TensorSeries series =
        basis.tensors(coefficients.stream().mapToInt(LocalTerms::order).max().orElse(0));
    points = new OrbitPoints(cluster.basis(), rates.size(), series.width());
    phase = new PhasePoints(cluster, basis, motion);
    boolean flows = !motion.isStill() || !coefficients.equals(List.of(motion)) || !rates.isEmpty();
    directed =
        IntStream.range(0, flows ? directions.parities() : 0)
            .mapToObj(parity -> new DirectedTerms(phase, directions, series, parity))
            .toList();
    int rows = FIRST_RATE + rates.size();

    means = new double[basis.products().even()][phase.size];
    scalars = new double[rows][phase.size];

    ofDirected = IntStream.range(0, directed.size()).mapToObj(this::directedIntegrals).toList();
    ofScalars =
        new ModeIntegrals(
            basis.products(),
            0,
            (mode, out) -> System.arraycopy(means[mode], 0, out, 0, out.length),
            IntStream.concat(
                    IntStream.of(Flux.VOLUME, POTENTIAL, Flux.DRIFT_X, Flux.DRIFT_Y),
                    IntStream.range(FIRST_RATE, rows))
                .mapToObj(row -> new Integrand(row, 0, scalars[row]))
                .toList());

    byMode = new double[rows * basis.stations()];
  }

  /** The length of a level's rows, and of a block after them for its scale. */
  static int width(ThreeIntegralBasis basis, OrbitTerms terms) {
    return (FIRST_RATE + terms.rates().size()) * basis.paddedStations() + Simd.BLOCK;
  }

  /** The factor that takes a row from the gradients of Y and j to those of J_c Y and J_c j. */
  static double inActions(int row, double circular) {
    return switch (row) {
      case Flux.YY, Flux.YJ, Flux.JJ -> circular * circular;
      case Flux.XY, Flux.XJ, Flux.FRICTION_Y, Flux.FRICTION_J -> circular;
      default -> 1;
    };
  }

  /**
   * The averages are such that a sum over the stations with two basis functions, or their slopes,
   * is the integral over phase space, per unit of energy. They are stored in a form that is smooth
   * down to the centre: {@link #inActions}, over the volume, and followed by ln(volume/position²).
   */
  void store(int level, double[] out) {
    for (int ray = 0; ray < cluster.rays().size(); ray += phase.rays) {
      addBatch(level, ray);
    }
    ofScalars.drain(byMode);
    ofDirected.forEach(some -> some.drain(byMode));

    // The first mode is 1.
    int modes = basis.stations();
    double volume = byMode[Flux.VOLUME * modes];
    for (int row = 0; row < scalars.length; row++) {
      double factor = inActions(row, cluster.grid().circularMomentum(level)) / volume;
      for (int i = row * modes; i < (row + 1) * modes; i++) {
        byMode[i] *= factor;
      }
    }
    int row = basis.paddedStations();
    Dense.multiplyAdd(
        scalars.length,
        row,
        modes,
        view(byMode, modes),
        view(basis.toStations(), row),
        view(out, row));
    double position = cluster.basis().splines().levelPosition(level);
    out[scalars.length * row] = StrictMath.log(volume / (position * position));
  }

  /** A term along Y once changes its sign with v_φ, so its parity is opposite to its harmonics'. */
  private ModeIntegrals directedIntegrals(int parity) {
    List<Integrand> all = new ArrayList<>();
    for (int term = 0; term < DirectedTerms.COUNT; term++) {
      int alongY = DIRECTED[term][1];
      if (alongY == 0 || !directions.spherical()) {
        all.add(
            new Integrand(
                DIRECTED[term][0],
                alongY + DIRECTED[term][2],
                directed.get((parity + alongY) % 2).terms[term]));
      }
    }
    if (parity == 0) {
      all.add(new Integrand(Flux.DRIFT_J, 1, phase.jRate));
    }
    return new ModeIntegrals(basis.products(), parity, phase.samples::store, all);
  }

  private void addBatch(int level, int firstRay) {
    for (int ray = firstRay; ray < firstRay + phase.rays; ray++) {
      place(level, ray);
    }
    for (double[] mean : means) {
      Arrays.fill(mean, 0);
    }
    for (int first = 0; first < directions.size(); first += PhasePoints.DIRECTIONS) {
      addDirections(first);
    }
    ofScalars.add();
  }

  private void place(int level, int ray) {
    points.moveTo(cluster, level, ray);
    coefficients.forEach(some -> some.addTo(points));
    for (int i = 0; i < rates.size(); i++) {
      rates.get(i).addTo(points, OrbitPoints.FIRST_RATE + i);
    }
    phase.place(level, points);
    int width = points.series.length / points.size;
    for (int point = 0, at = phase.origin(points); point < points.size; point++, at++) {
      double weight = phase.weight[at];
      scalars[Flux.VOLUME][at] = weight;
      scalars[POTENTIAL][at] = weight * points.potential[point];
      scalars[Flux.DRIFT_X][at] = weight * phase.xRate[at];
      scalars[Flux.DRIFT_Y][at] = weight * phase.yRate[at];
      for (int i = 0; i < rates.size(); i++) {
        double rate = points.terms[points.index(point, OrbitPoints.FIRST_RATE + i)];
        scalars[FIRST_RATE + i][at] = weight * rate;
        TensorSeries.addIsotropic(heats.get(i) ? rate / 3 : 0, points.series, point * width);
      }
    }
    directed.forEach(some -> some.place(points));
  }

  private void addDirections(int first) {
    phase.samples.moveTo(directions, first);
    for (int mode = 0; mode < means.length; mode++) {
      phase.samples.addSum(mode, directions.weights(), first, means[mode], 0);
    }
    if (!directed.isEmpty()) {
      phase.differentiate(first);
      directed.forEach(some -> some.moveTo(first));
      ofDirected.forEach(ModeIntegrals::add);
    }
  }
}
