package gravogyro.cli;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.measured.Band;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.TableOption;
import gravogyro.measured.compare.TableRequest;
import gravogyro.measured.compare.Track;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The table of {@code project --observed}, and what it is to be compared with. */
record ObservedTable(MeasuredProfile measured, Track track, Observed stars) {
  /** These apply to a projection too. */
  static final List<TableOption> OF_STARS =
      List.of(
          TableOption.WEIGHT,
          TableOption.TRACER_MASS_MSUN,
          TableOption.POPULATION,
          TableOption.ISOCHRONE,
          TableOption.BAND,
          TableOption.EXTINCTION);

  /** Gives a command a flag for each option. */
  static void addFlags(CommandLine command, List<TableOption> options) {
    for (TableOption option : options) {
      OptionSpec.Builder flag = OptionSpec.builder(option.flag).paramLabel(option.label);
      flag.description(option.help)
          .type(option == TableOption.SELECT ? String[].class : String.class);
      command.getCommandSpec().addOption(flag.build());
    }
  }

  /** What those flags say. */
  static TableRequest request(CommandSpec command) {
    return new TableRequest(option -> values(command, option), Naming.FLAGS);
  }

  static Optional<Band> band(TableRequest request) {
    return request.band(
        (file, name, extinction) -> Band.read(Path.of(file.value()), name, extinction));
  }

  /** The snapshot, and the isochrone if one is given. */
  static List<Path> inputs(Path snapshot, TableRequest request) {
    List<Path> inputs = new ArrayList<>(List.of(snapshot));
    request.given().apply(TableOption.ISOCHRONE).forEach(file -> inputs.add(Path.of(file.value())));
    return inputs;
  }

  /** Refuses stars that are picked by what the snapshot does not know. */
  static void requireKnown(Tracer tracer, SavedCluster saved) {
    Tracer stars = tracer.ofAnyPopulation();
    if ((stars instanceof Tracer.Near || stars == Tracer.Weight.LIGHT)
        && saved.components().isEmpty()) {
      throw new InputException(
          "this snapshot does not know its stars' masses and light, as its run had no cluster.mass_msun");
    }
  }

  static void requireNoFlags(TableRequest request) {
    for (TableOption option : TableOption.values()) {
      if (request.has(option) && !OF_STARS.contains(option)) {
        throw new InputException(
            option.flag + " and the other flags of a table need --observed FILE");
      }
    }
  }

  static ObservedTable read(
      Path file, TableRequest request, Optional<Band> band, SavedCluster saved, Units units) {
    MeasuredProfile measured = MeasuredProfile.read(file, request.options(), units);
    MeasuredQuantity quantity = measured.quantity();
    quantity.requireIn(saved.components());
    Observed stars =
        request.observed(quantity, saved.parameters(), saved.census().cluster()::components, band);
    return stars.calibrates(measured)
        ? new ObservedTable(
            measured.calibrated(band.orElseThrow()), request.track(quantity), stars.asLight())
        : new ObservedTable(measured, request.track(quantity), stars);
  }

  Comparison compare(SavedCluster saved, double inclination, Units units) {
    return new Comparison(measured, stars.scene(saved, inclination), units, track);
  }

  Map<String, String> notes() {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("observed_quantity", measured.quantity().key());
    notes.put("observed_along", Flags.word(track));
    notes.put(
        "observed_units", measured.radiusUnit().symbol() + "," + measured.valueUnit().symbol());
    notes.put(
        "observed_component",
        stars.tracer() instanceof Tracer.One one ? String.valueOf(one.component()) : "all");
    notes.put("observed_stars", stars.tracer().description());
    return notes;
  }

  /** Unlike a key, a flag takes a list without brackets, and a quantity with hyphens too. */
  private static List<Assignment> values(CommandSpec command, TableOption option) {
    return Stream.ofNullable(command.findOption(option.flag))
        .flatMap(flag -> flag.stringValues().stream())
        .map(
            text ->
                switch (option) {
                  case COLUMNS, OBSERVED_UNITS, RADII -> "[" + text + "]";
                  case QUANTITY -> text.replace('-', '_');
                  default -> text;
                })
        .map(value -> new Assignment(option.key(), value, option.flag))
        .toList();
  }
}
