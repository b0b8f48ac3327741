package gravogyro.fit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import gravogyro.config.Assignment;
import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.ParameterFile;
import gravogyro.config.ParameterMigration;
import gravogyro.config.Parameters;
import gravogyro.config.Text;
import gravogyro.config.TideKeys;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.likelihood.View;
import gravogyro.fit.search.SearchBudget;
import gravogyro.galaxy.KnownCluster;
import gravogyro.measured.Band;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a parameter file with the further parts [view], [fit], [fit.free] and [[fit.data]]. */
public final class FitFile {
  static final String FREE = "fit.free.";
  static final String MODELS = "fit.models";
  private static final String BATCH = "fit.batch";
  private static final String SEED = "fit.seed";
  private static final String SKETCHES = "fit.sketches";
  private static final String CHECK = "fit.check_grids";

  /** Marks a saved plan, and decides its defaults. One without it is of version 1. */
  private static final String VERSION = "fit.plan_version";

  private static final int MOST_FREE_KEYS = 12;
  private static final int USUAL_MODELS = 200;
  static final int MOST_MODELS = 2000;
  private static final int SMALLEST_BATCH = 4;

  /** With fewer keys, full models find their way as cheaply. */
  private static final int KEYS_FOR_SKETCHES = 5;

  private final Path file;
  private final boolean freesKeys;
  private final Map<String, Assignment> given = new LinkedHashMap<>();

  private FitFile(Path file, List<String> settings) {
    this.file = file;
    ParameterFile.read(file).forEach(this::add);
    freesKeys = !those(key -> key.startsWith(FREE)).isEmpty();
    for (String setting : settings) {
      Assignment assignment = Assignment.fromOption(setting).locatedIn(Path.of(""));
      given.keySet().removeIf(key -> subject(key).equals(subject(assignment.key())));
      given.put(assignment.key(), assignment);
    }
  }

  /** Each KEY=VALUE of the settings replaces all that the file says of that key. */
  public static FitPlan read(Path file, List<String> settings) {
    FitFile read = new FitFile(file, settings);
    read.dropOverruledAge();
    read.given.put(
        VERSION,
        new Assignment(VERSION, String.valueOf(ParameterMigration.PLAN_VERSION), file.toString()));
    return read.knownCluster().map(read::standardPlan).orElseGet(read::plan);
  }

  /** The plan of a fit that has begun. */
  static FitPlan readSaved(Path file) {
    return new FitFile(file, List.of()).plan();
  }

  /** The one that is named, if the file leaves it to us what is free in its evolution. */
  private Optional<KnownCluster> knownCluster() {
    return Optional.ofNullable(given.get(Keys.NAME.key()))
        .filter(unused -> !freesKeys && !given.containsKey(Keys.STOP_TIME.key()))
        .flatMap(
            name ->
                TideKeys.named(
                    Parameters.of(
                        List.of(
                            name, new Assignment(Keys.SOLAR_MASSES.key(), "1e6", name.origin())))));
  }

  /** Without a table of rotation the models are spheres, which cost far less. */
  private FitPlan standardPlan(KnownCluster cluster) {
    Set<String> settled = given.keySet().stream().map(FitFile::subject).collect(toSet());
    StandardKeys.beside(settled, cluster).forEach(this::add);
    if (!plan().measuresRotation()) {
      dropStandard(StandardKeys.SPIN);
    }
    if (!Keys.turns(plan().typical()) && dropStandard(View.INCLINATION)) {
      add(StandardKeys.fixedInclination());
    }
    return plan();
  }

  private boolean dropStandard(String key) {
    return given.values().removeIf(one -> one.key().equals(FREE + key) && StandardKeys.isOne(one));
  }

  /** {@code --set stop.time_trh=0} asks for the initial model, whatever age the file has. */
  private void dropOverruledAge() {
    Assignment time = given.get(Keys.STOP_TIME.key());
    if (time != null
        && time.origin().equals("--set")
        && Parameters.of(List.of(time)).find(Keys.STOP_TIME).orElse(1.0) == 0) {
      given.computeIfPresent(
          Keys.STOP_AGE.key(), (key, age) -> age.origin().equals("--set") ? age : null);
    }
  }

  private void add(Assignment assignment) {
    for (Assignment earlier : given.values()) {
      if (subject(earlier.key()).equals(subject(assignment.key()))) {
        throw new InputException(
            "%s is about the same key as %s; give it a value or a range, not both"
                .formatted(assignment, earlier.origin()));
      }
    }
    given.put(assignment.key(), assignment);
  }

  /** The key that an assignment fixes or frees. */
  private static String subject(String key) {
    String name = key.startsWith(FREE) ? key.substring(FREE.length()) : key;
    return key.startsWith(FREE) && View.KEYS.contains("view." + name) ? "view." + name : name;
  }

  private FitPlan plan() {
    Map<String, Double> view = new HashMap<>();
    those(key -> key.startsWith("view.") && !View.OF_TABLES.contains(key))
        .forEach(each -> view.put(each.key(), View.read(each)));
    List<Assignment> common = those(key -> !key.startsWith("view.") && !key.startsWith("fit."));
    those(key -> key.startsWith("fit.") && !key.startsWith(FREE) && !DataEntry.owns(key)).stream()
        .filter(each -> !each.key().equals(VERSION))
        .forEach(FitFile::requireOfBudget);
    PlanMigration stored =
        new PlanMigration(whole(VERSION, 1, ParameterMigration.PLAN_VERSION).orElse(1));
    Family family = stored.upgraded(new Family(common, view, freeKeys())).atKnownDistance();
    family.requireSense();
    List<DataEntry> entries =
        DataEntry.all(those(DataEntry::owns), those(View.OF_TABLES::contains), file);
    Map<List<?>, Band> bands = new HashMap<>();
    List<Dataset> tables =
        entries.stream().map(entry -> stored.read(entry, family, bands)).toList();
    String toml =
        those(key -> !DataEntry.owns(key) && !View.OF_TABLES.contains(key)).stream()
                .map(each -> line(each.key(), each.value()))
                .collect(joining())
            + entries.stream()
                .map(entry -> entry.savedToml(tables.get(entry.number() - 1)))
                .collect(joining());
    List<Path> inputs =
        Stream.concat(Stream.of(file), entries.stream().flatMap(DataEntry::inputs)).toList();
    return new FitPlan(toml, inputs, family, tables, budget(family));
  }

  private List<FreeKey> freeKeys() {
    List<FreeKey> keys = those(key -> key.startsWith(FREE)).stream().map(FitFile::freeKey).toList();
    if (keys.isEmpty() || keys.size() > MOST_FREE_KEYS) {
      throw new InputException(
          "%s must have from 1 to %s keys in [fit.free], as in \"model.w0\" = [3, 9], not %s; with cluster.name it may have none"
              .formatted(file, MOST_FREE_KEYS, keys.size()));
    }
    return keys;
  }

  private static FreeKey freeKey(Assignment range) {
    List<Double> ends = range.numbers(2, -1e30, 1e30);
    FreeKey free =
        new FreeKey(
            range.key().substring(FREE.length()), subject(range.key()), ends.get(0), ends.get(1));
    if (free.upper() - free.lower() <= 1e-6 * Math.abs(free.upper())) {
      throw new InputException(range + " must go from a lower to a higher value");
    }
    for (double end : ends) {
      requireAllowed(new Assignment(free.key(), Decimals.exact(end), range.origin()));
    }
    try {
      requireAllowed(free.assignedAt(Family.TYPICAL));
    } catch (InputException e) {
      throw new InputException(range + " cannot be fitted, as the key takes only whole numbers");
    }
    return free;
  }

  private static void requireAllowed(Assignment assignment) {
    if (assignment.key().startsWith("view.")) {
      View.read(assignment);
    } else {
      Parameters.requireAllowed(assignment);
    }
  }

  private static void requireOfBudget(Assignment assignment) {
    if (assignment.key().matches("fit\\.data(\\..*)?")) {
      throw new InputException(
          assignment.origin()
              + ": each table needs a heading [[fit.data]] and a file; --set names its keys as in fit.data[1].file");
    }
    assignment.requireAmong(List.of(MODELS, BATCH, SEED, SKETCHES, CHECK));
  }

  private SearchBudget budget(Family family) {
    int modelKeys = family.modelKeys().length;
    boolean sketches =
        flag(SKETCHES)
                .orElse(modelKeys >= KEYS_FOR_SKETCHES && family.typical().get(MassKeys.EVOLUTION))
            && !family.isStatic()
            && modelKeys > 0;
    int smallest = Math.max(SMALLEST_BATCH, modelKeys + 1);
    int batch = whole(BATCH, smallest, MOST_MODELS / 4).orElse(2 * modelKeys + 2);
    int models =
        whole(MODELS, SearchBudget.fewest(batch), MOST_MODELS)
            .orElse(Math.max(USUAL_MODELS, 4 * batch));
    int seed = whole(SEED, 0, Integer.MAX_VALUE).orElse(0);
    return new SearchBudget(models, batch, seed, sketches, flag(CHECK).orElse(true));
  }

  private Optional<Boolean> flag(String key) {
    return Optional.ofNullable(given.get(key))
        .map(one -> one.choice("true", "false").equals("true"));
  }

  private Optional<Integer> whole(String key, int least, int most) {
    return Optional.ofNullable(given.get(key)).map(assignment -> assignment.whole(least, most));
  }

  private List<Assignment> those(Predicate<String> key) {
    return given.values().stream().filter(assignment -> key.test(assignment.key())).toList();
  }

  /** Every key reads its value from a string as well, so none needs its own spelling. */
  static String line(String key, String value) {
    return key + " = " + Text.quoted(value) + "\n";
  }
}
