package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.measured.Comparison;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredQuantity;
import gravogyro.measured.TableOptions;
import gravogyro.measured.Track;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code project} that compare the model with a measured table. */
final class ObservedOptions {
  /** A table that has been read, and what it is to be compared with. */
  record Request(Path file, MeasuredProfile measured, Track track, Tracer tracer) {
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
  }

  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description =
          "Overlay a measured profile (text, FITS, VOTable, ECSV, IPAC or MRT) and print chi-squared.")
  private @Nullable Path file;

  @Option(
      names = "--quantity",
      paramLabel = "NAME",
      description =
          "What was measured: los_dispersion, los_velocity, pm_rotation, pm_dispersion, pm_dispersion_radial, pm_dispersion_tangential, number_density or surface_brightness. Default: what the header says, or else los_dispersion.")
  private @Nullable String quantity;

  @Option(
      names = "--columns",
      paramLabel = "R,V,E[,E]",
      description = "The columns to read, by name or by number from 1; the lower error first.")
  private @Nullable String columns;

  @Option(
      names = "--observed-units",
      paramLabel = "R,V",
      description = "The table's units, such as arcsec,km/s, if it does not state them.")
  private @Nullable String units;

  @Option(
      names = "--select",
      paramLabel = "[COLUMN=]NAME",
      description = "Take only the rows with this name. May be repeated.")
  private List<String> select = new ArrayList<>();

  @Option(names = "--table", paramLabel = "K", description = "Which of the file's tables, from 1.")
  private @Nullable String table;

  @Option(
      names = "--radii",
      paramLabel = "FROM,TO",
      description = "Take only the rows within these, in the table's unit.")
  private @Nullable String radii;

  @Option(
      names = "--background",
      paramLabel = "VALUE",
      description =
          "What is left in star counts or a brightness, in the table's unit. Default: none.")
  private @Nullable String background;

  @Option(
      names = "--along",
      paramLabel = "WHERE",
      description = "major, minor or ring. Default: major for los_velocity, else ring.")
  private @Nullable String along;

  @Option(
      names = "--component",
      paramLabel = "K",
      description = "Compare with this mass component, from 1. Default: all stars.")
  private @Nullable String component;

  /** The tracer is the one that the user has picked for the whole projection. */
  Optional<Request> read(Units results, SavedCluster saved, Optional<Tracer> tracer) {
    if (file == null) {
      if (Stream.of(quantity, columns, units, along, component, table, background, radii)
              .anyMatch(Objects::nonNull)
          || !select.isEmpty()) {
        throw new InputException(
            "--quantity, --columns, --observed-units, --select, --table, --radii, --background, --along and --component need --observed FILE");
      }
      return Optional.empty();
    }
    Path path = file;
    MeasuredProfile measured = MeasuredProfile.read(path, tableOptions(), results);
    Optional<Track> track =
        Optional.ofNullable(along)
            .map(word -> Flags.choice("--along", word, List.of(Track.values())));
    MeasuredQuantity found = measured.quantity();
    if (component != null && tracer.isPresent()) {
      throw new InputException("give only one of --component, --weight and --tracer-mass");
    }
    Tracer stars =
        component != null
            ? new Tracer.One(
                Flags.count("--component", component, 1, saved.census().cluster().components()))
            : tracer.orElse(
                found.usualTracer(
                    !saved.components().isEmpty(), saved.parameters().get(MassKeys.EVOLUTION)));
    return Optional.of(new Request(path, measured, Track.of(found, track), stars));
  }

  private TableOptions tableOptions() {
    return new TableOptions(
        Optional.ofNullable(quantity)
            .map(name -> Flags.choice("--quantity", name, List.of(MeasuredQuantity.values()))),
        list(columns),
        list(units),
        select,
        table == null
            ? OptionalInt.empty()
            : OptionalInt.of(Flags.count("--table", table, 1, 10_000)),
        background == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Flags.number("--background", background, 0, 1e30)),
        list(radii).stream().map(end -> Flags.number("--radii", end, 0, 1e30)).toList());
  }

  private static List<String> list(@Nullable String text) {
    return text == null ? List.of() : List.of(text.split(",", -1));
  }
}
