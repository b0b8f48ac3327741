package gravogyro.measured;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.measured.columns.FlagColumns;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.formats.QueryStatus;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.formats.Selection;
import gravogyro.measured.formats.StandardFormat;
import gravogyro.measured.formats.TextTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Opens a local file, tells its format by its contents, and gives the rows that are asked for. */
public final class TableReader {
  /** The most rows of a kind of table, and the most MiB if it is plain text. */
  record Limits(int rows, int plainText) {}

  private static final Limits PROFILE = new Limits(5000, 1);
  private static final int LARGEST_FILE = 16 << 20;

  private static final Pattern MARKUP =
      Pattern.compile("(?im)^\\\\begin\\{(tabular|deluxetable)|\\A\\s*+(<(html|table)|\\[?\\{\")");

  private TableReader() {}

  /** The contents of a table's file, unpacked. */
  public static byte[] bytes(Path file) {
    return bytes(file, LARGEST_FILE);
  }

  static byte[] bytes(Path file, int most) {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = limited(stream, file, most);
      boolean gzip = bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
      return gzip
          ? limited(new GZIPInputStream(new ByteArrayInputStream(bytes)), file, most)
          : bytes;
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  static RawTable parse(byte[] bytes, String source, TableOptions options) {
    return parse(bytes, source, options, PROFILE);
  }

  static RawTable parse(byte[] bytes, String source, TableOptions options, Limits limits) {
    List<Selection> selections =
        options.select().stream().map(each -> Selection.parse(each, options.naming())).toList();
    String text = Text.decode(bytes);
    Optional<String> fault = QueryStatus.faultIn(text);
    if (fault.isPresent()) {
      throw new InputException(source + ": " + fault.get());
    }
    Optional<StandardFormat> format = StandardFormat.of(text);
    List<RawTable> tables =
        format.isPresent()
            ? format.get().read(bytes, text, source)
            : List.of(
                TextTable.parse(plain(text, source, limits), source, selections, options.naming()));
    RawTable table =
        FlagColumns.masked(chosen(tables, source, options).withNaming(options.naming()));
    for (Selection selection : selections) {
      table = selection.apply(table);
    }
    if (table.rows().isEmpty() || table.rows().size() > limits.rows) {
      throw new InputException(
          "%s must have from 1 to %s rows of numbers, not %s"
              .formatted(source, limits.rows, table.rows().size()));
    }
    return table;
  }

  private static byte[] limited(InputStream stream, Path file, int most) throws IOException {
    byte[] bytes = stream.readNBytes(most + 1);
    if (bytes.length > most) {
      throw new InputException(
          file + " is larger than " + (most >> 20) + " MiB, the limit for such a table");
    }
    return bytes;
  }

  private static String plain(String text, String source, Limits limits) {
    if (text.indexOf('\0') >= 0) {
      throw new InputException(source + " is not FITS, a VOTable or " + Text.ENCODINGS);
    } else if (MARKUP.matcher(text).find()) {
      throw new InputException(
          source + " is LaTeX, HTML or JSON, which are not read; save the table as CSV or ECSV");
    } else if (text.length() > limits.plainText << 20) {
      throw new InputException(
          source + " is larger than " + limits.plainText + " MiB, the limit for plain text");
    }
    return text;
  }

  private static RawTable chosen(List<RawTable> tables, String source, TableOptions options) {
    int number = options.table().orElse(1);
    if (tables.isEmpty()) {
      throw new InputException(source + " holds no table");
    } else if (number > tables.size() || (tables.size() > 1 && options.table().isEmpty())) {
      throw new InputException(
          "%s holds %s %s; give %s, from 1 to %2$s"
              .formatted(
                  source,
                  tables.size(),
                  tables.size() == 1 ? "table" : "tables",
                  options.naming().of("table")));
    }
    return tables.get(number - 1);
  }
}
