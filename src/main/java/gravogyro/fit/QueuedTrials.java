package gravogyro.fit;

import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.report.Reruns;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.queue.Measure;
import gravogyro.queue.Model;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Outcome;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Runs a search's trials on all ranks. A choice that {@code run} would refuse is just a bad one.
 */
record QueuedTrials(Family family, ModelQueue queue, Function<List<Model>, List<Integer>> numbers)
    implements Search.Evaluator {
  /** One run to be made. Its label says how it differs from the model of its shares. */
  private record Wish(double[] shares, String remark, UnaryOperator<Parameters> change) {
    boolean isSketch() {
      return remark.equals(AS_SKETCH);
    }
  }

  private static final String AS_SKETCH = " as a sketch";

  @Override
  public List<Trial> run(List<double[]> models, List<double[]> sketches) {
    return fulfil(
        Stream.concat(
                models.stream().map(shares -> new Wish(shares, "", own -> own)),
                sketches.stream().map(shares -> new Wish(shares, AS_SKETCH, Sketches::of)))
            .toList());
  }

  /** Runs the best model with other grids and other constants, in one batch. */
  Reruns reruns(double[] shares, boolean ofGrids) {
    List<Wish> wishes = new ArrayList<>();
    for (String setting :
        family.isStatic() ? List.<String>of() : Reruns.recalibrations(family.trial(shares))) {
      wishes.add(new Wish(shares, " with " + setting, own -> own.with(List.of(setting))));
    }
    int constants = wishes.size();
    if (ofGrids) {
      wishes.add(new Wish(shares, " on finer grids", own -> Reruns.refined(family, shares)));
    }
    List<Trial> trials = fulfil(wishes);
    return new Reruns(trials.stream().skip(constants).findFirst(), trials.subList(0, constants));
  }

  /** Another run of the same model. */
  Trial repetition(double[] shares, int count) {
    return fulfil(List.of(new Wish(shares, " in repetition " + count, own -> own))).get(0);
  }

  /**
   * The trials of another search, measured anew. Runs that have changed since are left out. The
   * keys that do not enter a run are taken from near the middle of their ranges.
   */
  List<Trial> recordedBefore(int end, FitFolder folder) {
    Measure measure = new TrialMeasure(folder);
    List<Trial> trials = new ArrayList<>();
    queue
        .labels()
        .headMap(end)
        .forEach(
            (number, label) -> {
              Outcome seen = queue.outcome(number).orElseThrow();
              RunFolder run = folder.queue().run(number);
              boolean good = seen.measured().length > 0;
              if (label.matches("(\\S+=\\S+ ?)*") && (!good || BestRun.isIntact(run, seen))) {
                double[] features = good ? measure.of(run) : seen.measured();
                trials.add(
                    trial(
                        sharesOf(label),
                        false,
                        number,
                        new Outcome(seen.status(), seen.reason(), seen.summary(), features)));
              }
            });
    return trials;
  }

  private List<Trial> fulfil(List<Wish> wishes) {
    List<Model> batch = new ArrayList<>();
    List<Function<List<Integer>, Trial>> pending = new ArrayList<>();
    for (Wish wish : wishes) {
      try {
        Parameters parameters = wish.change.apply(family.trial(wish.shares));
        int place = batch.size();
        batch.add(new Model(label(wish.shares) + wish.remark, () -> parameters, wish.isSketch()));
        pending.add(
            runs ->
                trial(
                    wish.shares,
                    wish.isSketch(),
                    runs.get(place),
                    queue.outcome(runs.get(place)).orElseThrow()));
      } catch (InputException refusal) {
        String fate = "refused: " + refusal.getMessage();
        pending.add(
            unused ->
                new Trial(wish.shares, wish.isSketch(), new double[0], OptionalInt.empty(), fate));
      }
    }
    List<Integer> runs = numbers.apply(batch);
    return pending.stream().map(trial -> trial.apply(runs)).toList();
  }

  private String label(double[] shares) {
    return family.varied(shares).stream().map(a -> a.key() + "=" + a.value()).collect(joining(" "));
  }

  private double[] sharesOf(String label) {
    double[] shares = family.typicalShares();
    List<String> keys = family.free().stream().map(FreeKey::key).toList();
    for (String word : StringUtils.split(label)) {
      int place = keys.indexOf(StringUtils.substringBefore(word, "="));
      shares[place] =
          family
              .free()
              .get(place)
              .shareOf(Double.parseDouble(StringUtils.substringAfter(word, "=")));
    }
    return shares;
  }

  private Trial trial(double[] shares, boolean isSketch, int run, Outcome outcome) {
    String fate = outcome.status() + ": " + outcome.reason();
    if (outcome.status().equals(Status.FINISHED.label()) && outcome.measured().length == 0) {
      fate =
          TrialMeasure.shortfall(family.parameters(shares), outcome.summary())
              .filter(unused -> !family.isStatic())
              .map(when -> "too young: " + outcome.reason() + " " + when)
              .orElse("finished, but its last state cannot be projected");
    }
    return new Trial(shares, isSketch, outcome.measured(), OptionalInt.of(run), fate);
  }
}
