package gravogyro.survey;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.evolution.Setup;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Layout;
import gravogyro.queue.Policy;
import gravogyro.run.Advice;
import gravogyro.run.Memory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a survey's models take together, found while every one of them is checked.
 *
 * @param bytes an estimate, for runs of the usual number of steps
 * @param files those of the runs, their folders included
 * @param largest the number of the model that takes the most memory
 * @param memory what that one takes
 * @param doubts about likely slips: each kind once, with the figures of the first model that has it
 */
public record Requirements(
    int models, long bytes, long files, int largest, Memory memory, List<String> doubts) {
  private static final long BYTES_PER_ROW = 2_000;
  private static final int ENTRIES_BESIDE_SNAPSHOTS = 8;
  private static final int STATES_IN_CHECKPOINT = 100;
  private static final int TYPICAL_STEPS = 160;
  private static final Pattern FIGURES = Pattern.compile("[-+.,\\d ]+(?:e[-+]?\\d+)?");

  private record Footprint(Memory memory, long bytes, long files) {}

  private record Checked(Footprint size, List<String> doubts) {}

  /** Refuses a plan with any model that {@code run} would refuse. */
  public static Requirements of(Plan plan, Layout layout, Consumer<String> progress) {
    Models models = Models.of(plan);

    Map<String, String> doubts = new LinkedHashMap<>();
    Footprint[] sizes = new Footprint[models.count()];

    new ModelScan("checked", progress)
        .over(
            models.count(),
            number -> models.inspect(number, model -> check(model, plan.policy(), layout)),
            (model, number) -> {
              sizes[number] = model.size();

              model.doubts().forEach(d -> doubts.putIfAbsent(FIGURES.matcher(d).replaceAll(""), d));
            });
    long bytes = BYTES_PER_ROW * sizes.length;
    long files = 0;
    int largest = 0;
    for (int i = 0; i < sizes.length; i++) {
      largest = sizes[i].memory().needed() > sizes[largest].memory().needed() ? i : largest;
      if (plan.policy().keepsRuns()) {
        files += sizes[i].files();
        bytes += sizes[i].bytes();
      }
    }
    return new Requirements(
        sizes.length, bytes, files, largest, sizes[largest].memory(), List.copyOf(doubts.values()));
  }

  private static Checked check(Parameters model, Policy policy, Layout layout) {
    Setup setup = model.setup();
    int asked =
        Stream.of(Keys.SNAPSHOT_TIMES, Keys.SNAPSHOT_AGES, Keys.SNAPSHOT_CONTRASTS)
            .mapToInt(key -> model.get(key).size())
            .sum();
    return new Checked(
        size(setup, 2 + asked, policy.memory(setup, layout)),
        Stream.concat(model.doubts().stream(), Advice.endless(model).stream()).toList());
  }

  private static Footprint size(Setup setup, int snapshots, Memory own) {
    own.requireFits();
    Resolution grid = setup.resolution();
    long components = setup.stars().atBirth().size();
    long field = (long) grid.rho() * grid.z();
    long distribution = (long) grid.x() * grid.functions();
    long snapshot = (5 + 4 * components) * field + (3 + 2 * components) * distribution;
    long history = TYPICAL_STEPS * (55 + 15 * components);
    long checkpoint = STATES_IN_CHECKPOINT * (field + components * distribution) + history;
    long numbers = snapshots * snapshot + history + checkpoint;
    return new Footprint(own, Double.BYTES * numbers, ENTRIES_BESIDE_SNAPSHOTS + snapshots);
  }
}
