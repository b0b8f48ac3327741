package gravogyro.measured.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gravogyro.measured.units.Naming;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableSink;

/** Collects the tables that STIL finds in a file. */
final class StilTables implements TableSink {
  private static final int MOST_CELLS = 1_000_000;

  private final String source;
  private final Charset encoding;
  private final BiFunction<ColumnInfo, Integer, Declaration> declaration;
  private final List<RawTable> tables = new ArrayList<>();
  private List<Declaration> columns = List.of();
  private final List<Cells> rows = new ArrayList<>();
  private long cells;

  /** STIL takes each byte of a text for a character, so it is decoded again in this encoding. */
  StilTables(
      String source, Charset encoding, BiFunction<ColumnInfo, Integer, Declaration> declaration) {
    this.declaration = declaration;
    this.source = source;
    this.encoding = encoding;
  }

  List<RawTable> all() {
    return List.copyOf(tables);
  }

  @Override
  public void acceptMetadata(StarTable table) {
    columns =
        IntStream.range(0, table.getColumnCount())
            .mapToObj(column -> declaration.apply(table.getColumnInfo(column), column))
            .toList();
  }

  @Override
  public void acceptRow(@Nullable Object[] row) throws IOException {
    cells += Math.max(1, row.length);
    if (cells > MOST_CELLS) {
      throw new IOException("it has more than " + MOST_CELLS + " cells");
    }
    rows.add(
        new Cells(
            "row " + (rows.size() + 1),
            IntStream.range(0, row.length).mapToObj(i -> cell(row[i], columns.get(i))).toList()));
  }

  @Override
  public void endRows() {
    List<Heading> headings = columns.stream().map(Declaration::heading).toList();
    tables.add(new RawTable(source, "", "", headings, List.copyOf(rows), Naming.FLAGS));
    rows.clear();
  }

  private String cell(@Nullable Object value, Declaration column) {
    if (value == null
        || column.isBlank(value)
        || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
      return "";
    } else if (value instanceof Float single && Float.isFinite(single)) {
      return new BigDecimal(single, MathContext.DECIMAL32).toString();
    } else if (value.getClass().isArray()) {
      return "(an array)";
    }
    String text = value.toString().strip();
    return encoding.equals(ISO_8859_1) ? text : new String(text.getBytes(ISO_8859_1), encoding);
  }
}
