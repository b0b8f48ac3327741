package gravogyro.tide.response;

import gravogyro.galaxy.TidalHistory;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tide's history, cut into stages within which it counts as steady. An orbit has one stage, which
 * stands for all time. Ages are in Gyr from the start of the history.
 *
 * @param end the age up to which the tide is known
 */
public record Stages(TidalHistory history, List<Stage> all, double end) {
  /** A stretch of the history's own time, and the G M/r_J³ that is typical of it. */
  public record Stage(double from, double to, double stretch) {}

  /** A stage, and the share by which it has given way to the next. */
  record Blend(int stage, double share) {}

  /** The lengths of a stage and of a steady history, in coherence times. */
  private static final double STAGE = 2;

  private static final double STEADY = 10;
  private static final int MOST = 64;

  /** A stage gives way to the next over this share of the shorter one, on either side. */
  private static final double HANDOVER = 0.25;

  /** How much of an orbit's history is a fair sample of it. */
  public static double steadyPhase(double coherence) {
    return STEADY * coherence;
  }

  public static Stages steady(TidalHistory history, double stretch) {
    return new Stages(
        history,
        List.of(new Stage(history.start(), history.end(), stretch)),
        Double.POSITIVE_INFINITY);
  }

  /** Stages of equal phase, so that they are short while the tide is strong. */
  public static Stages of(TidalHistory history, double coherence) {
    int count = (int) Math.max(1, Math.min(MOST, history.phase() / (STAGE * coherence)));
    double[] ends = new double[count + 1];
    for (int i = 1; i < count; i++) {
      ends[i] = history.timeOfPhase(history.phase() * i / count);
    }
    ends[0] = history.start();
    ends[count] = history.end();
    return new Stages(
        history,
        IntStream.range(0, count)
            .mapToObj(
                i -> new Stage(ends[i], ends[i + 1], history.typicalStretch(ends[i], ends[i + 1])))
            .toList(),
        history.end() - history.start());
  }

  /** G M/r_J³, in 1/Gyr². */
  public double stretch(double age) {
    Blend blend = at(age);
    double own = all.get(blend.stage).stretch;
    return blend.share == 0
        ? own
        : own * StrictMath.pow(all.get(blend.stage + 1).stretch / own, blend.share);
  }

  /** Three steps or more go to each handover. */
  public double longestStep(double age) {
    int stage = at(age).stage;
    return stage == all.size() - 1
        ? Double.POSITIVE_INFINITY
        : Math.max(0, -since(stage, age) - handover(stage)) + 2 * handover(stage) / 3;
  }

  Blend at(double age) {
    for (int stage = 0; stage < all.size() - 1; stage++) {
      double x = Math.max(0, (1 + since(stage, age) / handover(stage)) / 2);
      if (x < 1) {
        return new Blend(stage, x * x * (3 - 2 * x));
      }
    }
    return new Blend(all.size() - 1, 0);
  }

  /** The time since the end of a stage. */
  private double since(int stage, double age) {
    return history.start() + age - all.get(stage).to;
  }

  private double handover(int stage) {
    Stage own = all.get(stage);
    return HANDOVER * Math.min(own.to - own.from, all.get(stage + 1).to - own.to);
  }
}
