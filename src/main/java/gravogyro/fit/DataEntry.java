package gravogyro.fit;

import static java.util.stream.Collectors.joining;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.fit.Likelihood.Nuisance;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredQuantity;
import gravogyro.measured.TableOptions;
import gravogyro.measured.TableUnit;
import gravogyro.measured.Track;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys under one [[fit.data]], which are mostly the flags of {@code project --observed}. */
final class DataEntry {
  private static final int MOST_TABLES = 32;
  private static final Pattern KEY = Pattern.compile("fit\\.data\\[([1-9]\\d{0,5})]\\.(.*)");
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<=[ ,:])--(quantity|columns|observed-units|select|table|background|radii|along)\\b");
  private static final List<String> NAMES =
      List.of(
          "file",
          "quantity",
          "columns",
          "observed_units",
          "select",
          "table",
          "radii",
          "background",
          "along",
          "component",
          "weight",
          "tracer_mass_msun",
          "error_floor",
          "scatter");

  private final int number;
  private final Path fitFile;
  private final Map<String, Assignment> given = new LinkedHashMap<>();

  private DataEntry(int number, Path fitFile) {
    this.number = number;
    this.fitFile = fitFile;
  }

  static boolean owns(String key) {
    return KEY.matcher(key).matches();
  }

  static List<DataEntry> all(List<Assignment> assignments, Path fitFile) {
    Map<Integer, DataEntry> entries = new TreeMap<>();
    for (Assignment assignment : assignments) {
      MatchResult parts = KEY.matcher(assignment.key()).results().findFirst().orElseThrow();
      int number = Integer.parseInt(parts.group(1));
      new Assignment(parts.group(2), assignment.value(), assignment.origin()).requireAmong(NAMES);
      entries
          .computeIfAbsent(number, n -> new DataEntry(n, fitFile))
          .given
          .put(parts.group(2), assignment);
    }
    if (entries.isEmpty() || entries.size() > MOST_TABLES) {
      throw new InputException(
          "%s must have from 1 to %s tables, each under [[fit.data]], not %s"
              .formatted(fitFile, MOST_TABLES, entries.size()));
    }
    for (int number = 1; number <= entries.size(); number++) {
      if (!entries.containsKey(number)) {
        throw new InputException("fit.data[" + number + "] is missing; tables count from 1");
      }
    }
    return List.copyOf(entries.values());
  }

  Dataset read(Family family) {
    Path path = path();
    byte[] bytes = MeasuredProfile.bytes(path);
    OptionalDouble distance = family.value(View.DISTANCE, new double[family.free().size()]);
    Units units = new Units(Optional.of(new Scale(1, 1)), distance);
    try {
      MeasuredProfile measured = MeasuredProfile.parse(bytes, path.toString(), options(), units);
      if (Stream.of(measured.radiusUnit(), measured.valueUnit())
          .anyMatch(unit -> unit.kind() == TableUnit.Kind.MODEL)) {
        throw new InputException(
            path + " is in the model's units, which change from model to model");
      }
      return new Dataset(
          number,
          name(),
          bytes,
          measured,
          Track.of(measured.quantity(), choice("along", Track.values())),
          tracer(measured.quantity(), family.typical()),
          new Likelihood(measured, nuisance(measured)));
    } catch (InputException e) {
      throw new InputException("table " + number + ": " + withKeys(String.valueOf(e.getMessage())));
    }
  }

  /** This entry, for the copy of its table in the fit's folder. */
  String savedToml() {
    return "\n[[fit.data]]\n"
        + FitFile.line("file", FitFolder.tableName(number, name()))
        + given.entrySet().stream()
            .filter(entry -> !entry.getKey().equals("file"))
            .map(entry -> FitFile.line(entry.getKey(), entry.getValue().value()))
            .collect(joining());
  }

  /** Advice about a flag, as it applies to a fit file. */
  static String withKeys(String message) {
    return FLAG.matcher(message)
        .replaceAll(flag -> "the key " + flag.group(1).replace('-', '_'))
        .replace("the physical scale: --distance", View.DISTANCE)
        .replace("--inclination", View.INCLINATION + " =");
  }

  private String name() {
    return String.valueOf(path().getFileName());
  }

  /** A path from the command line starts where the user is. */
  Path path() {
    Assignment file =
        find("file")
            .filter(assignment -> !assignment.value().isBlank())
            .orElseThrow(() -> new InputException(fitFile + ": table " + number + " needs a file"));
    try {
      return file.origin().equals("--set")
          ? Path.of(file.value())
          : fitFile.resolveSibling(file.value());
    } catch (InvalidPathException e) {
      throw new InputException(file + " is not the name of a file");
    }
  }

  private TableOptions options() {
    return new TableOptions(
        choice("quantity", MeasuredQuantity.values()),
        items("columns"),
        items("observed_units"),
        find("select")
            .filter(one -> !one.value().startsWith("["))
            .map(one -> List.of(one.value()))
            .orElseGet(() -> items("select")),
        find("table").stream().mapToInt(table -> table.whole(1, 10_000)).findFirst(),
        find("background").filter(unused -> !fitsBackground()).stream()
            .mapToDouble(level -> level.number(0, 1e30))
            .findFirst(),
        find("radii").map(range -> range.numbers(2, 0, 1e30)).orElse(List.of()));
  }

  private Tracer tracer(MeasuredQuantity quantity, Parameters model) {
    boolean evolve = model.get(MassKeys.EVOLUTION);
    if (evolve && given.containsKey("component")) {
      throw new InputException(
          "components come and go as stars evolve; give tracer_mass_msun instead");
    }
    List<Tracer> chosen =
        Stream.<Optional<? extends Tracer>>of(
                choice("weight", Tracer.Weight.values()),
                find("tracer_mass_msun").map(mass -> new Tracer.Near(mass.number(1e-3, 1e3))),
                find("component")
                    .map(
                        one ->
                            new Tracer.One(one.whole(1, model.setup().stars().atBirth().size()))))
            .<Tracer>flatMap(Optional::stream)
            .toList();
    if (chosen.size() > 1) {
      throw new InputException("give only one of weight, tracer_mass_msun and component");
    }
    return chosen.isEmpty() ? quantity.usualTracer(true, evolve) : chosen.get(0);
  }

  private Nuisance nuisance(MeasuredProfile measured) {
    if (fitsBackground() && !measured.quantity().isDensity()) {
      throw new InputException("a background suits only number_density and surface_brightness");
    }
    return new Nuisance(
        find("error_floor").map(floor -> floor.number(0, 1)).orElse(0.0),
        find("scatter").map(flag -> flag.choice("true", "false").equals("true")).orElse(false),
        fitsBackground());
  }

  private boolean fitsBackground() {
    return find("background")
        .filter(level -> level.value().strip().equalsIgnoreCase("fit"))
        .isPresent();
  }

  /** From "a,b" or from a list. */
  private List<String> items(String name) {
    return find(name).stream()
        .map(list -> list.value().strip().replaceFirst("(?s)^\\[(.*)]$", "$1"))
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  private <T extends Enum<T>> Optional<T> choice(String name, T[] choices) {
    List<String> words =
        Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return find(name)
        .map(word -> choices[words.indexOf(word.choice(words.toArray(String[]::new)))]);
  }

  private Optional<Assignment> find(String name) {
    return Optional.ofNullable(given.get(name));
  }
}
