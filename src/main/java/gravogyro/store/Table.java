package gravogyro.store;

import gravogyro.config.Decimals;
import io.jhdf.api.WritableGroup;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Named columns of numbers or texts, in the order of their first use. Any cell may be empty. */
public final class Table {
  private final int rows;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  public Table(int rows) {
    this.rows = rows;
  }

  public int size() {
    return rows;
  }

  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  public void set(int row, String name, Optional<?> value) {
    Column column = columns.computeIfAbsent(name, unused -> new Column(rows));
    value.ifPresent(present -> column.set(row, present));
  }

  /** Each with every column. They are made as they are read. */
  public Stream<Map<String, Optional<?>>> rows() {
    return IntStream.range(0, rows).mapToObj(this::row);
  }

  public boolean holdsText(String name) {
    return column(name).texts != null;
  }

  /** NaN where a cell holds no number. */
  public double[] numbers(String name) {
    return column(name).numbers.clone();
  }

  /** Numbers too, with every digit. */
  public String[] texts(String name) {
    return IntStream.range(0, rows)
        .mapToObj(row -> column(name).get(row).map(Object.class::cast).orElse(""))
        .map(cell -> cell instanceof Double x ? Decimals.exact(x) : cell.toString())
        .toArray(String[]::new);
  }

  public void writeCsv(Path file) {
    AtomicFile.write(
        file,
        temporary -> {
          try (Writer text = Files.newBufferedWriter(temporary)) {
            text.write(Csv.row(names()));
            for (int row = 0; row < rows; row++) {
              text.write(Csv.row(row(row).values()));
            }
          }
        });
  }

  /** A dataset for each column. An empty cell is NaN among numbers, and "" among texts. */
  public void writeHdf5(Path file, String kind, Provenance provenance) {
    Document head = Document.of(kind, provenance, Map.of(), List.of());
    AtomicFile.write(file, temporary -> Hdf5.create(temporary, head, this::putColumns));
  }

  private void putColumns(WritableGroup root) {
    names().forEach(name -> root.putDataset(name, holdsText(name) ? texts(name) : numbers(name)));
  }

  private Map<String, Optional<?>> row(int row) {
    Map<String, Optional<?>> cells = new LinkedHashMap<>();
    columns.forEach((name, column) -> cells.put(name, column.get(row)));
    return cells;
  }

  private Column column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  private static final class Column {
    private final double[] numbers;
    private @Nullable String @Nullable [] texts;

    Column(int rows) {
      numbers = new double[rows];
      Arrays.fill(numbers, Double.NaN);
    }

    void set(int row, Object value) {
      if (value instanceof Number number) {
        numbers[row] = Double.isFinite(number.doubleValue()) ? number.doubleValue() : Double.NaN;
        return;
      }
      if (texts == null) {
        texts = new String[numbers.length];
      }
      texts[row] = value.toString().intern();
    }

    Optional<?> get(int row) {
      if (Double.isNaN(numbers[row])) {
        return Optional.ofNullable(texts == null ? null : texts[row]);
      }
      return Optional.of(numbers[row]);
    }
  }
}
