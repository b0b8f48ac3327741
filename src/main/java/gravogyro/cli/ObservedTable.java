package gravogyro.cli;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.fit.TableOption;
import gravogyro.fit.TableRequest;
import gravogyro.measured.Comparison;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredQuantity;
import gravogyro.measured.Naming;
import gravogyro.measured.Track;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The table of {@code project --observed}, and what it is to be compared with. */
record ObservedTable(MeasuredProfile measured, Track track, Tracer tracer) {
  /** Gives {@code project} a flag for each {@link TableOption}. */
  static void addFlags(CommandLine project) {
    for (TableOption option : TableOption.values()) {
      OptionSpec.Builder flag = OptionSpec.builder(option.flag).paramLabel(option.label);
      flag.description(option.help)
          .type(option == TableOption.SELECT ? String[].class : String.class);
      project.getCommandSpec().addOption(flag.build());
    }
  }

  /** What those flags say. Without a table, they can only pick the stars of the projection. */
  static TableRequest request(CommandSpec command, boolean hasTable) {
    TableRequest request = new TableRequest(option -> values(command, option), Naming.FLAGS);
    for (TableOption option : TableOption.values()) {
      boolean picksStars =
          List.of(TableOption.WEIGHT, TableOption.TRACER_MASS_MSUN, TableOption.POPULATION)
              .contains(option);
      if (request.has(option) && !hasTable && !picksStars) {
        throw new InputException(
            option.flag + " and the other flags of a table need --observed FILE");
      }
    }
    return request;
  }

  static ObservedTable read(Path file, TableRequest request, SavedCluster saved, Units units) {
    MeasuredProfile measured = MeasuredProfile.read(file, request.options(), units);
    MeasuredQuantity quantity = measured.quantity();
    Tracer usual =
        quantity.usualTracer(
            !saved.components().isEmpty(), saved.parameters().get(MassKeys.EVOLUTION));
    Tracer tracer = request.tracer(saved.census().cluster()::components).orElse(usual);
    return new ObservedTable(
        measured, request.track(quantity), request.ofPopulation(tracer, saved.parameters()));
  }

  Comparison compare(SavedCluster saved, double inclination, Units units) {
    return new Comparison(
        measured, tracer.sky(saved.census(), saved.components(), inclination), units, track);
  }

  Map<String, String> notes() {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("observed_quantity", measured.quantity().key());
    notes.put("observed_along", Flags.word(track));
    notes.put(
        "observed_units", measured.radiusUnit().symbol() + "," + measured.valueUnit().symbol());
    notes.put(
        "observed_component",
        tracer instanceof Tracer.One one ? String.valueOf(one.component()) : "all");
    notes.put("observed_stars", tracer.description());
    return notes;
  }

  /** Unlike a key, a flag takes a list without brackets, and a quantity with hyphens too. */
  private static List<Assignment> values(CommandSpec command, TableOption option) {
    return command.findOption(option.flag).stringValues().stream()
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
