package gravogyro.stars;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Properties of stars against their mass at birth, between the two nearest metallicities. Beyond
 * the table they are those at its end, as the remnants are too irregular to extrapolate.
 */
final class StellarTable {
  /** The rows of a table, or those of one metallicity. */
  record Sheet(List<String> names, List<double[]> rows) {
    double[] column(String name) {
      int index = names.indexOf(name);
      return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
  }

  private final Sheet poorer;
  private final Sheet richer;
  private final double share;

  /** Takes a table whose first column is the metallicity, in rising order. */
  StellarTable(Sheet table, double metallicity) {
    List<double[]> rows = table.rows();
    double[] known = rows.stream().mapToDouble(row -> row[0]).distinct().toArray();
    int upper = 1;
    while (upper < known.length - 1 && known[upper] < metallicity) {
      upper++;
    }
    double low = known[upper - 1];
    double high = known[upper];
    List<String> names = table.names();
    poorer = new Sheet(names, rows.stream().filter(row -> row[0] == low).toList());
    richer = new Sheet(names, rows.stream().filter(row -> row[0] == high).toList());
    share =
        StrictMath.log(Math.max(low, Math.min(metallicity, high)) / low)
            / StrictMath.log(high / low);
  }

  /** Interpolates in ln Z something that each sheet gives. */
  double blend(ToDoubleFunction<Sheet> property) {
    return (1 - share) * property.applyAsDouble(poorer) + share * property.applyAsDouble(richer);
  }

  /** A column against the mass at birth, of which the two metallicities may have different ones. */
  Polyline curve(String name) {
    return new Polyline(poorer.column("mass"), poorer.column(name))
        .towards(new Polyline(richer.column("mass"), richer.column(name)), share);
  }

  double[] logarithms(String name) {
    return blend(
        Arrays.stream(poorer.column(name)).map(StrictMath::log).toArray(),
        Arrays.stream(richer.column(name)).map(StrictMath::log).toArray());
  }

  private double[] blend(double[] low, double[] high) {
    double[] values = new double[low.length];
    Arrays.setAll(values, i -> low[i] + share * (high[i] - low[i]));
    return values;
  }

  static Sheet read(String resource) {
    try (InputStream in =
        Objects.requireNonNull(StellarTable.class.getResourceAsStream(resource))) {
      List<String[]> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split(",", -1))
              .toList();
      return new Sheet(
          List.of(lines.get(0)),
          lines.stream()
              .skip(1)
              .map(cells -> Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray())
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
