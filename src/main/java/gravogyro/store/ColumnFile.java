package gravogyro.store;

import static java.util.stream.Collectors.joining;

import gravogyro.numerics.Quantity;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Long columns of numbers as text, with every digit, written as they are formatted. */
public final class ColumnFile {
  private static final int ROWS_AT_ONCE = 4096;

  /**
   * Spelling a number is slow, and a map has each of its sizes four times. Threads may share it.
   */
  private static final class Spellings {
    private record Known(double size, String text) {}

    private final @Nullable Known[] recent = new Known[1 << 16];

    String of(double size) {
      int place = Double.hashCode(size) & (recent.length - 1);
      Known known = recent[place];
      if (known == null || known.size != size) {
        known = new Known(size, Double.toString(size));
        recent[place] = known;
      }
      return known.text;
    }
  }

  private ColumnFile() {}

  /** Tables with the same columns, one below the other, under a header of the columns' names. */
  public static void writeCsv(Path file, List<List<Quantity>> tables) {
    write(file, Csv.row(tables.get(0).stream().map(Quantity::name).toList()), tables, ',');
  }

  /** No header and a space between numbers, as Fortran's list-directed input wants them. */
  public static void writePlain(Path file, List<Quantity> columns) {
    write(file, "", List.of(columns), ' ');
  }

  private static void write(Path file, String header, List<List<Quantity>> tables, char separator) {
    AtomicFile.write(
        file,
        temporary -> {
          try (Writer text = Files.newBufferedWriter(temporary)) {
            text.write(header);
            for (List<Quantity> columns : tables) {
              writeRows(text, columns, separator);
            }
          }
        });
  }

  private static void writeRows(Writer text, List<Quantity> columns, char separator)
      throws IOException {
    Spellings spellings = new Spellings();
    int rows = columns.get(0).values().length;
    for (int first = 0; first < rows; first += ROWS_AT_ONCE) {
      text.write(
          IntStream.range(first, Math.min(first + ROWS_AT_ONCE, rows))
              .parallel()
              .mapToObj(row -> line(columns, row, separator, spellings))
              .collect(joining()));
    }
  }

  private static StringBuilder line(
      List<Quantity> columns, int row, char separator, Spellings spellings) {
    StringBuilder line = new StringBuilder(24 * columns.size());
    for (Quantity column : columns) {
      double value = column.values()[row];
      if (value == (int) value) {
        line.append((int) value);
      } else {
        line.append(value < 0 ? "-" : "").append(spellings.of(Math.abs(value)));
      }
      line.append(separator);
    }
    line.setCharAt(line.length() - 1, '\n');
    return line;
  }
}
