package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.Splines;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * One energy level's part of a {@link Balance}: the stars and their flux, tested with the basis
 * functions of one energy. An instance is scratch for one thread.
 */
final class LevelBalance {
  /** The totals: the mass, Y and φ, and for each source its rate and that times Y. */
  private static final int MASS = 0;

  private static final int TURNING = 1;
  private static final int BINDING = 2;
  private static final int FIRST_RATE = 3;

  private final Cluster cluster;
  private final List<Source> sources;
  private final LevelLayout layout;
  private final AngularBasis angular;
  private final int count;
  private final int row;
  private final GridFlux flux;
  private final double[] atNodes;

  /** Four splines' rows and their angular slopes, as [spline][kind][component][padded station]. */
  private final double[] ofSplines;

  /** Which splines those are; each has the place of its number modulo four. */
  private final int[] sampled = {-1, -1, -1, -1};

  /** f, ∂f/∂X and its slope along each angular axis, as [quantity][component][padded station]. */
  private final double[] atStations;

  /**
   * The rows of the {@link LevelLayout} before they are tested, and then any flux along j, as
   * [row][padded station].
   */
  private final double[] untested;

  /** One component's coefficients, where they may differ from those of the others. */
  private final double[] driftX;

  private final double[] driftY;
  private final double[] escape;

  /** The limiters' flux along Y, and YY f, summed over the components. */
  private final double[] torques;

  private final double[] mobilities;

  /** The factors of f in the totals, as [station][padded total], and the sums by component. */
  private final double[] measures;

  private final double[] totals;
  private final int width;

  LevelBalance(Cluster cluster, Terms terms, FluxAverager averager, LevelLayout layout) {
    this.cluster = cluster;
    this.layout = layout;
    sources = terms.sources();
    angular = cluster.basis().angular();
    count = layout.components();
    row = angular.paddedStations();
    flux = new GridFlux(cluster, terms, averager);
    atNodes = new double[count * angular.size()];
    ofSplines = new double[Splines.ORDER * (1 + angular.axes()) * count * row];
    atStations = new double[(2 + angular.axes()) * count * row];
    untested = new double[(1 + (2 + angular.axes()) * count) * row];
    driftX = new double[row];
    driftY = new double[row];
    escape = new double[row];

    torques = new double[row];
    mobilities = new double[row];
    width = Simd.pad(FIRST_RATE + 2 * sources.size());
    measures = new double[angular.stations() * width];
    totals = new double[count * width];
  }

  /** That of the latest level. */
  GridFlux flux() {
    return flux;
  }

  /** For stars that nothing moves, it leaves out the fluxes. */
  void compute(int level, boolean still, double[] out) {
    flux.moveTo(level);

    sampleStars(level);
    System.arraycopy(flux.coefficients(), Flux.VOLUME * row, untested, 0, row);

    measure();
    for (int c = 0; c < count; c++) {
      storeStarsSimd(c);
      addTotals(c, level, out);
    }
    test(0, 0, 1 + count, angular.valuesByStation(), out);
    if (!still) {
      addRates(level, out);
    }
  }

  private void storeStarsSimd(int c) {
    for (int q = 0, at = c * row; q < row; q += LANES, at += LANES) {
      fromArray(SPECIES, untested, q)
          .mul(fromArray(SPECIES, atStations, at))
          .intoArray(untested, row + at);
    }
  }

  private void addRates(int level, double[] out) {
    Arrays.fill(torques, 0);
    for (int c = 0; c < count; c++) {
      flux.select(Flux.DRIFT_X, c, driftX);
      flux.select(Flux.DRIFT_Y, c, driftY);
      double excess = flux.isLimited() ? flux.excess(c) : 0;
      storeFluxSimd(c, cluster.masses()[c], excess);
      if (angular.axes() > 1) {
        addFluxAlongJSimd(c, cluster.masses()[c], excess);
      }
    }
    if (flux.isLimited()) {
      cancelTorque();
    }
    for (int axis = 0; axis < angular.axes(); axis++) {
      test(fluxAlong(axis), 1 + count, count, angular.slopesByStation(axis), out);
    }
    test(1 + 2 * count, 1 + 2 * count, count, angular.valuesByStation(), out);
    boolean escaping = false;
    for (int s = 0; s < sources.size(); s++) {
      if (sources.get(s).heats()) {
        countHeat(s, out);
      } else {
        countLoss(s, level, out);
        escaping |= out[layout.source(s) + LevelLayout.SOURCE_MASS] != 0;
      }
    }
    int effect = sources.size();
    for (TransportFlux transport : flux.transports()) {
      transport.count(atStations, count, out, layout.source(effect), layout.source(effect + 1));
      escaping |= out[layout.source(effect) + LevelLayout.SOURCE_MASS] != 0;
      effect += 2;
    }
    if (escaping) {
      addEscape(out);
    }
  }

  /** Adds the drift of all stars that cancels the torque of the {@link Limiter}s. */
  private void cancelTorque() {
    Arrays.fill(mobilities, 0);
    addMobilitiesSimd(1, mobilities, 0, 0);
    double drift = flux.addDriftAgainst(Dense.sum(torques), Dense.sum(mobilities));
    addMobilitiesSimd(drift, untested, (1 + count) * row, row);
  }

  /** Adds each component's YY f, times a factor, to rows that are so far apart. */
  private void addMobilitiesSimd(double factor, double[] out, int at, int stride) {
    double[] shared = flux.coefficients();
    for (int c = 0; c < count; c++) {
      for (int q = 0, to = at + c * stride; q < row; q += LANES, to += LANES) {
        DoubleVector mobility =
            fromArray(SPECIES, shared, Flux.YY * row + q)
                .mul(fromArray(SPECIES, atStations, c * row + q));
        mobility.fma(broadcast(SPECIES, factor), fromArray(SPECIES, out, to)).intoArray(out, to);
      }
    }
  }

  /** The loss is tested with values, and joins the flux along Y. */
  private void addEscape(double[] out) {

    for (int c = 0; c < count; c++) {
      flux.select(Flux.ESCAPE, c, escape);
      storeEscapeSimd(c);
    }
    test(1 + count, 1 + count, count, angular.valuesByStation(), out);
  }

  private void storeEscapeSimd(int c) {
    for (int q = 0; q < row; q += LANES) {
      fromArray(SPECIES, escape, q)
          .mul(fromArray(SPECIES, atStations, c * row + q))
          .neg()
          .intoArray(untested, (1 + count + c) * row + q);
    }
  }

  /** Finds the {@link #totals}. */
  private void measure() {
    for (int q = 0, at = 0; q < angular.stations(); q++, at += width) {
      measures[at + MASS] = flux.at(Flux.VOLUME, q);
      measures[at + TURNING] = flux.at(Flux.VOLUME, q) * angular.station(q);
      measures[at + BINDING] = flux.potential(q);
      for (int s = 0; s < sources.size(); s++) {
        measures[at + FIRST_RATE + 2 * s] = flux.rate(s, q);
        measures[at + FIRST_RATE + 2 * s + 1] = flux.rate(s, q) * angular.station(q);
      }
    }
    Arrays.fill(totals, 0);
    Dense.multiplyAdd(
        count,
        width,
        angular.stations(),
        view(atStations, row),
        view(measures, width),
        view(totals, width));
  }

  private void countHeat(int s, double[] out) {
    for (int c = 0; c < count; c++) {
      out[layout.source(s) + LevelLayout.SOURCE_ENERGY] +=
          sources.get(s).weight(c) * totals[c * width + FIRST_RATE + 2 * s];
    }
  }

  private void countLoss(int s, int level, double[] out) {
    int at = layout.source(s);
    double mass = 0;
    double turning = 0;
    for (int c = 0; c < count; c++) {
      double weight = sources.get(s).weight(c);
      double own = weight * totals[c * width + FIRST_RATE + 2 * s];
      out[at + LevelLayout.SOURCE_COMPONENTS + c] = own;
      mass += own;
      turning += weight * totals[c * width + FIRST_RATE + 2 * s + 1];
    }
    out[at + LevelLayout.SOURCE_MASS] = mass;
    out[at + LevelLayout.SOURCE_ENERGY] = mass * cluster.grid().energy(level);
    out[at + LevelLayout.SOURCE_MOMENTUM] = turning * cluster.grid().circularMomentum(level);
  }

  /** The levels of an element share its four splines, so those are taken to the stations first. */
  private void sampleStars(int level) {
    Splines splines = cluster.basis().splines();
    int first = level / Splines.ORDER;
    int each = (1 + angular.axes()) * count * row;
    double[] values = new double[2 * Splines.ORDER];
    for (int spline = first; spline < first + Splines.ORDER; spline++) {
      int place = spline % Splines.ORDER;
      values[place] = splines.value(spline, level);
      values[Splines.ORDER + place] = splines.slope(spline, level);
      if (sampled[place] != spline) {
        sampled[place] = spline;
        sampleSpline(spline, place * each);
      }
    }
    Arrays.fill(atStations, 0);
    int plane = count * row;
    Dense.addRows(plane, Splines.ORDER, values, 0, ofSplines, 0, each, atStations, 0);
    Dense.addRows(
        plane, Splines.ORDER, values, Splines.ORDER, ofSplines, 0, each, atStations, plane);
    Dense.addRows(
        each - plane, Splines.ORDER, values, 0, ofSplines, plane, each, atStations, 2 * plane);
  }

  private void sampleSpline(int spline, int at) {
    int nodes = angular.size();
    for (int c = 0; c < count; c++) {
      System.arraycopy(cluster.f()[c], spline * nodes, atNodes, c * nodes, nodes);
    }
    Arrays.fill(ofSplines, at, at + (1 + angular.axes()) * count * row, 0);
    for (int kind = 0; kind <= angular.axes(); kind++) {
      Dense.multiplyAdd(
          count,
          row,
          nodes,
          view(atNodes, nodes),
          view(kind == 0 ? angular.values() : angular.slopes(kind - 1), row),
          view(ofSplines, at + kind * count * row, row));
    }
  }

  /** The first of the untested rows that hold the flux along an angular axis. */
  private int fluxAlong(int axis) {
    return 1 + (1 + 2 * axis) * count;
  }

  /** The flux along X and Y. The limiters raise YY by the share {@code excess}. */
  private void storeFluxSimd(int c, double stellarMass, double excess) {
    double[] shared = flux.coefficients();
    DoubleVector mass = broadcast(SPECIES, -stellarMass);
    DoubleVector more = broadcast(SPECIES, -excess);
    for (int q = 0, at = c * row, plane = count * row; q < row; q += LANES, at += LANES) {
      DoubleVector f = fromArray(SPECIES, atStations, at);
      DoubleVector byX = fromArray(SPECIES, atStations, plane + at);
      DoubleVector byY = fromArray(SPECIES, atStations, 2 * plane + at);
      DoubleVector xy = fromArray(SPECIES, shared, Flux.XY * row + q);
      DoubleVector alongY = fromArray(SPECIES, shared, Flux.YY * row + q).mul(byY);
      DoubleVector alongX = fromArray(SPECIES, shared, Flux.XX * row + q).fma(byX, xy.mul(byY));
      DoubleVector speedX =
          fromArray(SPECIES, shared, Flux.FRICTION_X * row + q)
              .fma(mass, fromArray(SPECIES, driftX, q));
      DoubleVector speedY =
          fromArray(SPECIES, shared, Flux.FRICTION_Y * row + q)
              .fma(mass, fromArray(SPECIES, driftY, q));

      alongY.fma(more, fromArray(SPECIES, torques, q)).intoArray(torques, q);
      alongY
          .fma(more, speedY.mul(f).sub(xy.fma(byX, alongY)))
          .intoArray(untested, row + plane + at);
      speedX.mul(f).sub(alongX).intoArray(untested, row + 2 * plane + at);
    }
  }

  private void addFluxAlongJSimd(int c, double stellarMass, double excess) {
    double[] shared = flux.coefficients();
    DoubleVector mass = broadcast(SPECIES, -stellarMass);
    DoubleVector more = broadcast(SPECIES, -excess);
    DoubleVector all = broadcast(SPECIES, -1 - excess);
    for (int q = 0, at = c * row, plane = count * row; q < row; q += LANES, at += LANES) {
      DoubleVector byJ = fromArray(SPECIES, atStations, 3 * plane + at);
      DoubleVector xj = fromArray(SPECIES, shared, Flux.XJ * row + q);
      DoubleVector yj = fromArray(SPECIES, shared, Flux.YJ * row + q);
      DoubleVector alongY = yj.mul(byJ);
      DoubleVector alongJ =
          yj.fma(
              fromArray(SPECIES, atStations, 2 * plane + at),
              fromArray(SPECIES, shared, Flux.JJ * row + q).mul(byJ));
      DoubleVector speed =
          fromArray(SPECIES, shared, Flux.FRICTION_J * row + q)
              .fma(mass, fromArray(SPECIES, shared, Flux.DRIFT_J * row + q));
      DoubleVector rest =
          speed
              .mul(fromArray(SPECIES, atStations, at))
              .sub(xj.mul(fromArray(SPECIES, atStations, plane + at)));
      alongY.fma(more, fromArray(SPECIES, torques, q)).intoArray(torques, q);
      alongY
          .fma(all, fromArray(SPECIES, untested, row + plane + at))
          .intoArray(untested, row + plane + at);
      fromArray(SPECIES, untested, row + 2 * plane + at)
          .sub(xj.mul(byJ))
          .intoArray(untested, row + 2 * plane + at);
      alongJ.fma(all, rest).intoArray(untested, row + 3 * plane + at);
    }
  }

  private void addTotals(int c, int level, double[] out) {
    double mass = totals[c * width + MASS];
    double binding = totals[c * width + BINDING];
    out[LevelLayout.MASS] += mass;
    out[LevelLayout.NEGATIVE_MASS + c] =
        angular.isPointwise() ? negativeMass(c) : Math.max(0, -mass);
    out[LevelLayout.KINETIC] += mass * cluster.grid().energy(level) - binding;
    out[LevelLayout.POTENTIAL] += binding / 2;
    out[LevelLayout.MOMENTUM] +=
        totals[c * width + TURNING] * cluster.grid().circularMomentum(level);
  }

  private double negativeMass(int c) {
    double mass = 0;
    for (int q = 0; q < angular.stations(); q++) {
      mass -= Math.min(0, atStations[c * row + q]) * flux.at(Flux.VOLUME, q);
    }
    return mass;
  }

  /** Tests rows from {@code first} on, and adds them to the layout's from {@code target} on. */
  private void test(int first, int target, int rows, double[] functions, double[] out) {
    Dense.multiplyAdd(
        rows,
        layout.row(),
        angular.stations(),
        view(untested, first * row, row),
        view(functions, layout.row()),
        view(out, layout.volumes() + target * layout.row(), layout.row()));
  }
}
