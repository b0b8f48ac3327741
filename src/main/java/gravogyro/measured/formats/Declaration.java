package gravogyro.measured.formats;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.Tables;

/**
 * What a standard format declares of a column, with the parts that STIL misses.
 *
 * @param blank the value that stands for a missing one; may be empty
 */
record Declaration(Heading heading, String blank) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** Before the CDS's explanation may stand a star, a range, a null value and a sort order. */
  private static final Pattern CDS_MARKS =
      Pattern.compile(
          "[* ]*+([\\[\\]][^\\[\\]]*+[\\[\\]])?[* ]*+(\\?(=(?<blank>%s|\\S*+))?)?[+=-]*+"
              .formatted(NUMBER));

  static Declaration of(ColumnInfo column) {
    return new Declaration(
        new Heading(
            requireNonNullElse(column.getName(), ""),
            requireNonNullElse(column.getUnitString(), ""),
            requireNonNullElse(column.getDescription(), "")),
        "");
  }

  /** STIL applies {@code <VALUES null>} only to integers. */
  static Declaration ofVoTable(ColumnInfo column) {
    DescribedValue blank = column.getAuxDatumByName(Tables.NULL_VALUE_INFO.getName());
    return new Declaration(
        of(column).heading, blank == null ? "" : String.valueOf(blank.getValue()).strip());
  }

  static Declaration ofCds(ColumnInfo column) {
    Heading heading = of(column).heading;
    Matcher marks = CDS_MARKS.matcher(heading.description());
    String explanation = heading.description().substring(marks.lookingAt() ? marks.end() : 0);
    return new Declaration(
        new Heading(heading.label(), heading.unit(), explanation),
        requireNonNullElse(marks.group("blank"), ""));
  }

  /** STIL blanks every minus sign in the header's lines of names, types, units and null values. */
  static Declaration ofIpac(List<String> header, int column) {
    return new Declaration(
        new Heading(ipacCell(header, 0, column), ipacCell(header, 2, column), ""),
        ipacCell(header, 3, column));
  }

  /** Dashes may pad a cell as spaces do; the last before a digit is a sign. */
  private static String ipacCell(List<String> header, int line, int column) {
    String[] cells = line < header.size() ? header.get(line).split("\\|", -1) : new String[0];
    return column + 1 < cells.length
        ? cells[column + 1].replaceAll("^(?:[ -](?![\\d.]))++|(?<![ -])[ -]++$", "").strip()
        : "";
  }

  /** Numbers are compared as such, in the precision of the column. */
  boolean isBlank(Object value) {
    if (value instanceof Number number && NUMBER.matcher(blank).matches()) {
      return value instanceof Float single
          ? single == Float.parseFloat(blank)
          : number.doubleValue() == Double.parseDouble(blank);
    }
    return value instanceof String text && text.strip().equals(blank);
  }
}
