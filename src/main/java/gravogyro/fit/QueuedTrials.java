package gravogyro.fit;

import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.report.GridCheck;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.queue.Model;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Outcome;
import gravogyro.store.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Runs a search's trials on all ranks. A choice that {@code run} would refuse is just a bad one.
 */
record QueuedTrials(Family family, ModelQueue queue) implements Search.Evaluator {
  @Override
  public List<Trial> run(List<double[]> choices) {
    return run(choices, this::model);
  }

  private List<Trial> run(List<double[]> choices, Function<double[], Model> models) {
    int first = queue.nextNumber();
    List<Model> batch = new ArrayList<>();
    List<Function<List<Outcome>, Trial>> pending = new ArrayList<>();
    for (double[] shares : choices) {
      try {
        Model model = models.apply(shares);
        int place = batch.size();
        batch.add(model);
        pending.add(outcomes -> trial(shares, first + place, outcomes.get(place)));
      } catch (InputException refusal) {
        String fate = "refused: " + refusal.getMessage();
        pending.add(unused -> new Trial(shares, new double[0], OptionalInt.empty(), fate));
      }
    }
    List<Outcome> outcomes = queue.evaluate(batch);
    return pending.stream().map(trial -> trial.apply(outcomes)).toList();
  }

  /** Runs one choice with the grids of a {@link GridCheck}. */
  Trial onFinerGrids(double[] shares) {
    return run(List.of(shares), this::finerModel).get(0);
  }

  private Model finerModel(double[] shares) {
    Parameters finer = GridCheck.refined(family, shares);
    return new Model(model(shares).label() + " on finer grids", () -> finer);
  }

  Model model(double[] shares) {
    Parameters parameters = family.trial(shares);
    String label =
        family.varied(shares).stream().map(a -> a.key() + "=" + a.value()).collect(joining(" "));
    return new Model(label, () -> parameters);
  }

  private Trial trial(double[] shares, int run, Outcome outcome) {
    String fate = outcome.status() + ": " + outcome.reason();
    if (outcome.status().equals(Status.FINISHED.label()) && outcome.measured().length == 0) {
      fate =
          TrialMeasure.shortfall(family.parameters(shares), outcome.summary())
              .filter(unused -> !family.isStatic())
              .map(when -> "too young: " + outcome.reason() + " " + when)
              .orElse("finished, but its last state cannot be projected");
    }
    return new Trial(shares, outcome.measured(), OptionalInt.of(run), fate);
  }
}
