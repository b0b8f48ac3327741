package gravogyro.fit;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Features;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.numerics.NumericalFailure;
import gravogyro.queue.Measure;
import gravogyro.run.Summary;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the feature vector of each run that has reached its age, on the rank that ran it. */
final class TrialMeasure implements Measure {
  private static final double ROUNDING = 1e-9;

  private final FitFolder folder;
  private @Nullable FitPlan plan;

  TrialMeasure(FitFolder folder) {
    this.folder = folder;
  }

  @Override
  public double[] of(RunFolder run) {
    History history = run.readHistory();
    boolean young = shortfall(history.parameters(), Summary.of(run, history)).isPresent();
    if (history.status() != Status.FINISHED || (young && !plan().family().isStatic())) {
      return new double[0];
    }
    Features extractor = plan().extractor();
    try {
      double[] features = extractor.of(run.lastState(), history);
      return Arrays.stream(features).allMatch(Double::isFinite) ? features : new double[0];
    } catch (NumericalFailure | InputException unusable) {
      return new double[0];
    }
  }

  /** When a run ended, in words, if that was before stop.age_myr. */
  static Optional<String> shortfall(Parameters model, Summary end) {
    double reached = end.number("age_myr").orElse(0.0);
    String words = "at %s Myr, before stop.age_myr = %s";
    return model
        .find(Keys.STOP_AGE)
        .filter(age -> reached < age * (1 - ROUNDING))
        .map(age -> words.formatted(Decimals.rounded(reached, 6), Decimals.exact(age)));
  }

  /** Only rank 0 has seen the user's files, and it saves the plan before it hands out a model. */
  private synchronized FitPlan plan() {
    if (plan == null) {
      plan = folder.readPlan();
    }
    return plan;
  }
}
