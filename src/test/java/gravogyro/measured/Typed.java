package gravogyro.measured;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Units;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads tables with options that are typed as "columns 1,2,3; select M 4", or null for none. */
public final class Typed {
  private Typed() {}

  public static MeasuredProfile read(byte[] bytes, String options, Units units) {
    return MeasuredProfile.parse(bytes, "table", options(options), units);
  }

  static TableOptions options(String text) {
    OptionalInt table = values(text, "table").mapToInt(Integer::parseInt).findFirst();
    OptionalDouble background =
        values(text, "background").mapToDouble(Double::parseDouble).findFirst();
    return new TableOptions(
        values(text, "quantity")
            .map(key -> MeasuredQuantity.valueOf(key.toUpperCase(Locale.ROOT)))
            .findFirst(),
        list(text, "columns"),
        list(text, "units"),
        values(text, "select").toList(),
        table,
        background,
        list(text, "radii").stream().map(Double::valueOf).toList(),
        Naming.FLAGS);
  }

  /** Radius, value, lower and upper error of each point in turn. */
  public static double[] numbers(MeasuredProfile profile) {
    return profile.points().stream()
        .flatMapToDouble(p -> DoubleStream.of(p.radius(), p.value(), p.lower(), p.upper()))
        .toArray();
  }

  private static List<String> list(String text, String option) {
    return values(text, option).flatMap(value -> Stream.of(value.split(","))).toList();
  }

  private static Stream<String> values(String text, String option) {
    return Stream.ofNullable(text)
        .flatMap(all -> Stream.of(all.split("; ")))
        .filter(part -> part.startsWith(option + " "))
        .map(part -> part.substring(option.length() + 1));
  }
}
