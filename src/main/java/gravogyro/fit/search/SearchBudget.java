package gravogyro.fit.search;

/**
 * How a search spends its models. The number of ranks has no say, so it cannot change a result.
 *
 * @param models the most that are run
 * @param batch how many can run at once; the space-filling start has twice as many
 * @param checksGrids whether the best is run once more, on finer grids
 */
public record SearchBudget(int models, int batch, int seed, boolean checksGrids) {
  /** The start, one round and the best point. */
  public static int fewest(int batch) {
    return 3 * batch + 1;
  }
}
