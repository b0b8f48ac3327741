package gravogyro.fit.search;

/** What a {@link Search} has to know of a fit. Each free key runs from 0 to 1. */
public interface Problem {
  int freeKeys();

  /** Coordinates from 0 to 1 for those keys whose change needs a new run. */
  double[] ofModel(double[] shares);

  /** −2 ln L for a model with these features, when the other keys are as in {@code shares}. */
  double cost(double[] features, double[] shares);

  default double cost(Trial trial) {
    return trial.isGood() ? cost(trial.features(), trial.shares()) : Double.POSITIVE_INFINITY;
  }
}
