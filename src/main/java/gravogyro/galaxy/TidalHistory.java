package gravogyro.galaxy;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The tidal tensor against time, joined by straight lines. Its <em>phase</em> is ∫ √stretch dt, the
 * clock by which a tide acts. On a circular orbit it gains about 10 in each turn.
 */
public final class TidalHistory {
  private static final String NAME = "tide_table";
  private static final int COLUMNS = 7;

  private final double[] times;
  private final List<TidalTensor> tensors;

  /** From the first time to each: the integrals of the tensor, of its stretch, and the phase. */
  private final TidalTensor[] impulses;

  private final double[] stretches;
  private final double[] phases;

  /** Takes at least two rising times. */
  public TidalHistory(double[] times, List<TidalTensor> tensors) {
    this.times = times;
    this.tensors = tensors;
    impulses = new TidalTensor[times.length];
    stretches = new double[times.length];
    phases = new double[times.length];
    impulses[0] = TidalTensor.ZERO;
    double before = tensors.get(0).stretch();
    for (int i = 1; i < times.length; i++) {
      double half = (times[i] - times[i - 1]) / 2;
      double stretch = tensors.get(i).stretch();
      impulses[i] = impulses[i - 1].plus(half, tensors.get(i - 1)).plus(half, tensors.get(i));
      stretches[i] = stretches[i - 1] + half * (before + stretch);
      phases[i] = phases[i - 1] + half * (Math.sqrt(before) + Math.sqrt(stretch));
      before = stretch;
    }
  }

  static TidalHistory along(List<GalacticOrbit.Point> points) {
    return new TidalHistory(
        points.stream().mapToDouble(GalacticOrbit.Point::time).toArray(),
        points.stream().map(GalacticOrbit.Point::tensor).toList());
  }

  /** Those that {@link #asArray} made, if there are any. */
  public static Optional<TidalHistory> among(Map<String, Quantity> arrays) {
    return Optional.ofNullable(arrays.get(NAME))
        .map(saved -> of(Quantity.split(saved.values(), saved.values().length / COLUMNS)));
  }

  /** From rows of the time, and of the tensor's xx, yy, zz, xy, xz and yz. */
  public static TidalHistory of(double[][] rows) {
    return new TidalHistory(
        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(rows).map(r -> new TidalTensor(r[1], r[2], r[3], r[4], r[5], r[6])).toList());
  }

  public Quantity asArray() {
    double[][] rows = new double[times.length][];
    for (int i = 0; i < rows.length; i++) {
      TidalTensor t = tensors.get(i);
      rows[i] = new double[] {times[i], t.xx(), t.yy(), t.zz(), t.xy(), t.xz(), t.yz()};
    }
    return Quantity.rows(NAME, "Gyr, 1/Gyr2", "the time and the tidal tensor", rows);
  }

  public List<TidalTensor> tensors() {
    return tensors;
  }

  public double start() {
    return times[0];
  }

  public double end() {
    return times[times.length - 1];
  }

  /** At the end. */
  public double phase() {
    return phases[phases.length - 1];
  }

  public double timeOfPhase(double phase) {
    return read(phases, times, phase);
  }

  /** The mean of √stretch between two times. */
  public double frequency(double from, double to) {
    return (read(times, phases, to) - read(times, phases, from)) / (to - from);
  }

  /**
   * The stretch that sets the Jacobi radius between two times: the square of the mean of √stretch,
   * with the mean taken over the phase. So it leans towards the pericentres.
   */
  public double typicalStretch(double from, double to) {
    double mean = (read(times, stretches, to) - read(times, stretches, from)) / (to - from);
    double root = mean / frequency(from, to);
    return root * root;
  }

  /**
   * The means over equal steps, of which the first has its middle at {@code start}, times a factor.
   * No shock is missed, however short it is.
   */
  public TidalTensor[] means(double start, double step, int steps, double factor) {
    TidalTensor[] means = new TidalTensor[steps];
    TidalTensor before = impulse(start - step / 2);
    for (int i = 0; i < steps; i++) {
      TidalTensor after = impulse(start + (i + 0.5) * step);
      means[i] = after.plus(-1, before).times(factor / step);
      before = after;
    }
    return means;
  }

  public TidalTensor at(double time) {
    int i = interval(times, time);
    double share = Math.max(0, Math.min(1, (time - times[i]) / (times[i + 1] - times[i])));
    return tensors.get(i).times(1 - share).plus(share, tensors.get(i + 1));
  }

  /** The moment of the weakest tide from one time to another. */
  public double quietest(double from, double to) {
    double best = from;
    double least = at(from).squareNorm();
    for (int i = interval(times, from) + 1; i < times.length && times[i] < to; i++) {
      if (tensors.get(i).squareNorm() < least) {
        least = tensors.get(i).squareNorm();
        best = times[i];
      }
    }
    return best;
  }

  private TidalTensor impulse(double time) {
    int i = interval(times, time);
    double half = (time - times[i]) / 2;
    return impulses[i].plus(half, tensors.get(i)).plus(half, at(time));
  }

  private static double read(double[] xs, double[] ys, double x) {
    int i = interval(xs, x);
    double width = xs[i + 1] - xs[i];
    return width == 0 ? ys[i] : ys[i] + (x - xs[i]) / width * (ys[i + 1] - ys[i]);
  }

  private static int interval(double[] xs, double x) {
    int found = Arrays.binarySearch(xs, x);
    return Math.max(0, Math.min(xs.length - 2, found >= 0 ? found : -found - 2));
  }
}
