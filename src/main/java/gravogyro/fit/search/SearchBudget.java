package gravogyro.fit.search;

import java.util.List;

/**
 * How a search spends its models. The number of ranks has no say, so it cannot change a result.
 *
 * @param models the most that are run, with a sketch counted at its cost
 * @param batch how many places are tried at once
 * @param withSketches whether those are sketched, and only some of them are run in full
 * @param checksGrids whether the best is run once more, on finer grids
 */
public record SearchBudget(
    int models, int batch, int seed, boolean withSketches, boolean checksGrids) {
  /** So many sketches cost about as much as a full model. */
  public static final int SKETCHES_PER_MODEL = 4;

  /** The start, one round and the best point. */
  public static int fewest(int batch) {
    return 3 * batch + 1;
  }

  public static int spentOn(List<Trial> trials) {
    return spentOn(trials, 0, 0);
  }

  /** With so many more. */
  static int spentOn(List<Trial> trials, int models, int sketches) {
    int sketched = (int) trials.stream().filter(Trial::isSketch).count();
    return trials.size() - sketched + models + (sketched + sketches) / SKETCHES_PER_MODEL;
  }

  /** Those in each batch. */
  int sketches() {
    return withSketches ? batch : 0;
  }

  /**
   * The full models in a batch. While sketches find the way, one is enough to have something to
   * show.
   */
  int fullModels(boolean findingWay) {
    return !withSketches ? batch : findingWay ? 1 : Math.max(2, batch / SKETCHES_PER_MODEL);
  }
}
