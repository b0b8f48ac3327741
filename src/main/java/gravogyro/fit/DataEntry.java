package gravogyro.fit;

import static java.util.stream.Collectors.joining;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.ParameterMigration;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.likelihood.Likelihood;
import gravogyro.fit.likelihood.Likelihood.Nuisance;
import gravogyro.fit.likelihood.View;
import gravogyro.measured.Band;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.TableReader;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.TableOption;
import gravogyro.measured.compare.TableRequest;
import gravogyro.measured.compare.TableRequest.BandReader;
import gravogyro.measured.units.Naming;
import gravogyro.measured.units.TableUnit;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import gravogyro.stars.Stars;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys under one [[fit.data]]: the file, the {@link TableOption}s, and those of the errors. */
record DataEntry(int number, Path fitFile, Map<String, Assignment> given) {
  private static final int MOST_TABLES = 32;
  private static final Pattern KEY = Pattern.compile("fit\\.data\\[([1-9]\\d{0,5})]\\.(.*)");

  private static final List<String> NAMES =
      Stream.concat(
              Stream.of("file", "error_floor", "scatter"),
              Stream.of(TableOption.values()).map(TableOption::key))
          .toList();

  static boolean owns(String key) {
    return KEY.matcher(key).matches();
  }

  static List<DataEntry> all(List<Assignment> assignments, List<Assignment> shared, Path fitFile) {
    Map<Integer, DataEntry> entries = new TreeMap<>();
    for (Assignment assignment : assignments) {
      MatchResult parts = KEY.matcher(assignment.key()).results().findFirst().orElseThrow();
      int number = Integer.parseInt(parts.group(1));
      new Assignment(parts.group(2), assignment.value(), assignment.origin()).requireAmong(NAMES);
      entries
          .computeIfAbsent(number, n -> new DataEntry(n, fitFile, new LinkedHashMap<>()))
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
    for (Assignment each : shared) {
      entries
          .values()
          .forEach(entry -> entry.given.putIfAbsent(each.key().replace("view.", ""), each));
    }
    return List.copyOf(entries.values());
  }

  /** Tables with the same band share it, through {@code bands}. */
  Dataset read(Family family, Map<List<?>, Band> bands) {
    Path path = path();
    byte[] bytes = TableReader.bytes(path);
    OptionalDouble distance = family.value(View.DISTANCE, new double[family.free().size()]);
    Units units = new Units(Optional.of(new Scale(1, 1)), distance);
    try {
      MeasuredProfile measured =
          MeasuredProfile.parse(bytes, path.toString(), request().options(), units);
      if (Stream.of(measured.radiusUnit(), measured.valueUnit())
          .anyMatch(unit -> unit.kind() == TableUnit.UnitKind.MODEL)) {
        throw new InputException(
            path + " is in the model's units, which change from model to model");
      }
      BandReader shared =
          (file, name, dimming) ->
              bands.computeIfAbsent(
                  List.of(path(file), name, dimming),
                  unused -> Band.read(path(file), name, dimming));
      Optional<Band> band = request().band(shared);
      Observed stars = stars(measured.quantity(), family.typical(), band);
      boolean calibrated = stars.calibrates(measured);
      MeasuredProfile taken = calibrated ? measured.calibrated(band.orElseThrow()) : measured;
      return new Dataset(
          number,
          name(),
          bytes,
          taken,
          request().track(measured.quantity()),
          calibrated ? stars.asLight() : stars,
          new Likelihood(taken, nuisance(measured)));
    } catch (InputException e) {
      throw new InputException("table " + number + ": " + e.getMessage());
    }
  }

  /** This entry, for the copy of its table in the fit's folder. */
  String savedToml(Dataset table) {
    return "\n[[fit.data]]\n"
        + FitFile.line("file", FitFolder.tableName(number, name()))
        + table
            .stars()
            .band()
            .map(band -> FitFile.line("isochrone", FitFolder.isochroneName(band)))
            .orElse("")
        + given.entrySet().stream()
            .filter(entry -> !entry.getKey().matches("file|isochrone"))
            .map(entry -> FitFile.line(entry.getKey(), entry.getValue().value()))
            .collect(joining());
  }

  /** The same, with a value for a key that it lacks. */
  DataEntry byDefault(String name, String value) {
    Map<String, Assignment> more = new LinkedHashMap<>(given);
    more.putIfAbsent(name, ParameterMigration.was(name, value));
    return new DataEntry(number, fitFile, more);
  }

  private String name() {
    return String.valueOf(path().getFileName());
  }

  /** The table and any isochrone. */
  Stream<Path> inputs() {
    return Stream.concat(Stream.of(path()), find("isochrone").map(this::path).stream());
  }

  private Path path() {
    return path(
        find("file")
            .filter(assignment -> !assignment.value().isBlank())
            .orElseThrow(
                () -> new InputException(fitFile + ": table " + number + " needs a file")));
  }

  /** A path from the command line starts where the user is. */
  private Path path(Assignment file) {
    try {
      return file.origin().equals("--set")
          ? Path.of(file.value())
          : fitFile.resolveSibling(file.value());
    } catch (InvalidPathException e) {
      throw new InputException(file + " is not the name of a file");
    }
  }

  private TableRequest request() {
    return new TableRequest(this::values, Naming.KEYS);
  }

  private List<Assignment> values(TableOption option) {
    Assignment value = given.get(option.key());
    if (value == null || (option == TableOption.BACKGROUND && fitsBackground())) {
      return List.of();
    } else if (option == TableOption.SELECT && value.value().startsWith("[")) {
      return TableRequest.items(value).stream()
          .map(item -> new Assignment(value.key(), item, value.origin()))
          .toList();
    }
    return List.of(value);
  }

  private Observed stars(MeasuredQuantity quantity, Parameters model, Optional<Band> band) {
    if (model.get(MassKeys.EVOLUTION) && request().has(TableOption.COMPONENT)) {
      throw new InputException(
          "components come and go as stars evolve; give tracer_mass_msun instead");
    }
    Stars stars = model.setup().stars();
    quantity.requireIn(stars.livingAt(model.find(Keys.STOP_AGE).orElse(0.0)));
    return request().observed(quantity, model, () -> stars.atBirth().size(), band);
  }

  private Nuisance nuisance(MeasuredProfile measured) {
    if (fitsBackground() && !measured.quantity().isDensity()) {
      throw new InputException("a background suits only number_density and surface_brightness");
    }
    return new Nuisance(
        find("error_floor").map(floor -> floor.number(0, 1)).orElse(0.0),
        find("scatter").map(flag -> flag.choice("true", "false").equals("true")).orElse(true),
        fitsBackground());
  }

  private boolean fitsBackground() {
    return find("background")
        .filter(level -> level.value().strip().equalsIgnoreCase("fit"))
        .isPresent();
  }

  private Optional<Assignment> find(String name) {
    return Optional.ofNullable(given.get(name));
  }
}
