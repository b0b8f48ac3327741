package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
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
final class ThreeIntegralAverager implements FluxAverager {
  /** The row of the potential, in place of {@link Flux#ESCAPE}. */
  private static final int POTENTIAL = Flux.ESCAPE;

  /** The row of the first rate. */
  private static final int FIRST_RATE = Flux.FRICTION_J + 1;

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

  /** The same for each rate and direction, at energies where a rate depends on the orbit. */
  private final double[][] orbitRates;

  private final List<ModeIntegrals> ofDirected;
  private final ModeIntegrals ofScalars;
  private final List<ModeIntegrals> ofOrbitRates;
  private final double[] byMode;
  private final double[] averages;

  ThreeIntegralAverager(
      Cluster cluster,
      ThreeIntegralBasis basis,
      Motion motion,
      List<LocalTerms> coefficients,
      List<LocalRate> rates,
      BitSet heats) {
    this.cluster = cluster;
    this.coefficients = coefficients;
    this.rates = rates;
    this.heats = heats;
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
    orbitRates = new double[rates.size()][phase.jRate.length];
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
    ofOrbitRates =
        IntStream.range(0, rates.size())
            .mapToObj(
                i ->
                    new ModeIntegrals(
                        basis.products(),
                        0,
                        phase.samples::store,
                        List.of(new Integrand(FIRST_RATE + i, 0, orbitRates[i]))))
            .toList();
    byMode = new double[rows * basis.stations()];
    averages = new double[rows * basis.paddedStations()];
  }

  /**
   * The averages are such that a sum over the stations with two basis functions, or their slopes,
   * is the integral over phase space, per unit of energy.
   */
  @Override
  public void store(int level, double weight, double[] out) {
    // To and fro, so that a level begins with the tables that are still in the cache.
    for (int i = 0, last = cluster.rays().size() - 1; i <= last; i++) {
      place(level, level % 2 == 0 ? i : last - i);
    }
    for (double[] mean : means) {
      Arrays.fill(mean, 0);
    }
    for (int first = 0; first < directions.size(); first += PhasePoints.DIRECTIONS) {
      addDirections(first);
    }
    ofScalars.add();
    ofScalars.drain(byMode);
    ofDirected.forEach(some -> some.drain(byMode));
    for (int i = 0; i < rates.size(); i++) {
      if (rates.get(i).dependsOnOrbit(points.energy())) {
        ofOrbitRates.get(i).drain(byMode);
      }
    }
    int row = basis.paddedStations();
    Arrays.fill(averages, 0);
    Dense.multiplyAdd(
        scalars.length,
        row,
        basis.stations(),
        view(byMode, basis.stations()),
        view(basis.toStations(), row),
        view(averages, row));
    transform(level);
    for (int i = 0; i < FIRST_RATE * row; i++) {
      out[i] = weight * averages[i];
    }
  }

  @Override
  public double potential(int station) {
    return averages[POTENTIAL * basis.paddedStations() + station];
  }

  @Override
  public double rate(int index, int station) {
    return averages[(FIRST_RATE + index) * basis.paddedStations() + station];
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

  private void place(int level, int ray) {
    points.moveTo(cluster, level, ray);
    coefficients.forEach(some -> some.addTo(points));
    for (int i = 0; i < rates.size(); i++) {
      rates.get(i).addTo(points, OrbitPoints.FIRST_RATE + i);
    }
    phase.place(level, points);
    int width = points.series.length / points.size;
    for (int point = 0, at = ray * points.size; point < points.size; point++, at++) {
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
    for (int i = 0; i < rates.size(); i++) {
      if (rates.get(i).dependsOnOrbit(points.energy())) {
        addOrbitRate(i, first);
      }
    }
  }

  private void addOrbitRate(int i, int first) {
    for (int d = first, at = 0; d < first + PhasePoints.DIRECTIONS; d++) {
      for (int point = 0; point < phase.size; point++, at++) {
        double share =
            rates
                .get(i)
                .share(points.energy(), phase.radius[point], phase.squareMomentum(point, d));
        orbitRates[i][at] = directions.weights()[d] * scalars[FIRST_RATE + i][point] * share;
      }
    }
    ofOrbitRates.get(i).add();
  }

  /** From the gradients of E and of Y at fixed E, to those of X and Y. */
  private void transform(int level) {
    double xByEnergy = cluster.grid().map().slope(cluster.grid().energy(level));
    int row = basis.paddedStations();
    for (int q = 0; q < basis.stations(); q++) {
      double yByEnergy = -basis.station(q) * cluster.grid().circularGrowth(level);
      double partly = averages[Flux.XY * row + q];
      double ey = partly + yByEnergy * averages[Flux.XX * row + q];
      averages[Flux.YY * row + q] += yByEnergy * (partly + ey);
      averages[Flux.YJ * row + q] += yByEnergy * averages[Flux.XJ * row + q];
      averages[Flux.FRICTION_Y * row + q] += yByEnergy * averages[Flux.FRICTION_X * row + q];
      averages[Flux.DRIFT_Y * row + q] *= basis.station(q);
      averages[Flux.XY * row + q] = xByEnergy * ey;
      averages[Flux.XX * row + q] *= xByEnergy * xByEnergy;
      averages[Flux.XJ * row + q] *= xByEnergy;
      averages[Flux.FRICTION_X * row + q] *= xByEnergy;
    }
  }
}
