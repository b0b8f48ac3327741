package gravogyro.fit.search;

/**
 * How far a search broadens the posterior that it draws from, and when it has settled. At the
 * temperature T, the costs of draws in d keys scatter by T √(2d). An emulator is good enough if it
 * errs by less than half of that.
 *
 * @param keys d
 * @param miss that of the last round
 * @param rounds how many there have been
 * @param idleRounds how many in a row have been as cool as their stage, and have brought nothing
 *     new
 */
record Schedule(
    int keys, Stage stage, double temperature, double miss, int rounds, int idleRounds) {
  enum Stage {
    /** Each round draws anew from all of the ranges, and so may find another mode. */
    EXPLORING,
    /** The draws go on from those of the last round, where the emulator has been tested. */
    REFINING,
    SETTLED
  }

  private static final double HOTTEST = 32;
  private static final double WARM = 4;
  private static final double COOLEST = 2;

  /** The factors by which a round cools, when the emulator is poor and when it is good. */
  private static final double SLOWLY = 1.5;

  private static final double QUICKLY = 3;

  private static final int MOST_IDLE_ROUNDS = 3;
  private static final int MOST_EXPLORING_ROUNDS = 12;

  static Schedule start(int keys) {
    return new Schedule(keys, keys == 0 ? Stage.SETTLED : Stage.EXPLORING, HOTTEST, 0, 0, 0);
  }

  boolean explores() {
    return stage == Stage.EXPLORING;
  }

  boolean settled() {
    return stage == Stage.SETTLED;
  }

  /**
   * @param missed is infinite if it could not be measured
   * @param gain by which the least cost has fallen
   */
  Schedule after(double missed, double gain) {
    double found = Double.isFinite(missed) ? missed : 2 * tolerance();
    double coolest = explores() ? WARM : COOLEST;
    boolean rests = gain < tolerance() && temperature == coolest;
    boolean ends = rests && (found < tolerance() || idleRounds + 1 == MOST_IDLE_ROUNDS);
    if (ends || (explores() && rounds + 1 == MOST_EXPLORING_ROUNDS)) {
      return new Schedule(
          keys, explores() ? Stage.REFINING : Stage.SETTLED, COOLEST, found, rounds + 1, 0);
    }
    double cooling = Math.max(SLOWLY, Math.min(QUICKLY, 2 * tolerance() / found));
    double next = gain > temperature * keys ? temperature : temperature / cooling;
    return new Schedule(
        keys, stage, Math.max(coolest, next), found, rounds + 1, rests ? idleRounds + 1 : 0);
  }

  /**
   * That of the final posterior. An emulator that errs by e standard deviations in each key misses
   * the costs by 2e √(T d), and adds e² to the variance.
   */
  double lastTemperature() {
    return keys == 0 ? 1 : 1 + miss * miss / (4 * temperature * keys);
  }

  private double tolerance() {
    return temperature * Math.sqrt(keys / 2.0);
  }
}
