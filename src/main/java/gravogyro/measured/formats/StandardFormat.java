package gravogyro.measured.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.xml.sax.SAXException;
import uk.ac.starlink.ecsv.EcsvTableBuilder;
import uk.ac.starlink.ecsv.MessagePolicy;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.fits.WideFits;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;
import uk.ac.starlink.util.ByteArrayDataSource;

/**
 * The formats that declare their columns, which STIL reads. It is only ever given bytes, never a
 * location, since it would also take a URL or a command for one.
 */
public enum StandardFormat {
  FITS("\\ASIMPLE  ="),
  VOTABLE("\\A\\s*+<(\\?xml|!DOCTYPE|!--|(\\w++:)?VOTABLE)"),
  ECSV("\\A\\s*+# %ECSV"),

  /** A line of names between bars, and below it a line of types. */
  IPAC(
      "(?im)^\\|.*+\\n\\|[ -]*+(d|do[uble]*+|f|float|r|real|i|in[teger]*+|l|long|c|char|date)[ -]*+\\|"),
  MRT("(?im)^Byte-by-byte Description");

  /** A format's signature must stand within so many characters of the start. */
  private static final int SIGNATURE_WITHIN = 1 << 20;

  /** Kept here, as a logger that nothing refers to is collected and forgets its level. */
  private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

  private final Pattern signature;

  StandardFormat(String signature) {
    this.signature = Pattern.compile(signature);
  }

  /** Nothing for plain text. */
  public static Optional<StandardFormat> of(String text) {
    String start = text.substring(0, Math.min(text.length(), SIGNATURE_WITHIN));
    return Arrays.stream(values())
        .filter(format -> format.signature.matcher(start).find())
        .findFirst();
  }

  /** Every table of a file, which is given both as it is and decoded. */
  public List<RawTable> read(byte[] bytes, String text, String source) {
    STIL_LOG.setLevel(Level.OFF);
    List<String> ipacHeader = this == IPAC ? TextForStil.ipacHeader(text) : List.of();
    StilTables tables =
        new StilTables(
            source,
            this == ECSV ? UTF_8 : ISO_8859_1,
            (column, place) ->
                switch (this) {
                  case FITS, ECSV -> Declaration.of(column);
                  case VOTABLE -> Declaration.ofVoTable(column);
                  case IPAC -> Declaration.ofIpac(ipacHeader, place);
                  case MRT -> Declaration.ofCds(column);
                });
    try {
      switch (this) {
        case FITS -> readFits(bytes, tables);
        case VOTABLE -> VoTableReader.read(bytes, tables);
        case ECSV -> {
          EcsvTableBuilder builder = new EcsvTableBuilder();
          // STIL would find σ in the line of names unlike the σ in the header.
          boolean ascii = text.chars().allMatch(letter -> letter < 128);
          builder.setColcheck(ascii ? MessagePolicy.FAIL : MessagePolicy.IGNORE);
          builder.streamStarTable(TextForStil.ecsv(text), tables, null);
        }
        case IPAC -> new IpacTableBuilder().streamStarTable(TextForStil.ipac(text), tables, null);
        case MRT ->
            new MrtTableBuilder(ErrorMode.FAIL, false, false)
                .streamStarTable(TextForStil.mrt(text), tables, null);
      }
    } catch (IOException | SAXException | RuntimeException | AssertionError e) {
      // STIL answers damage with many kinds of exception.
      throw new InputException("cannot read " + source + " as " + this, e);
    } catch (OutOfMemoryError | StackOverflowError e) {
      throw new InputException(
          "cannot read " + source + " as " + this + ": it declares absurd sizes");
    }
    return tables.all();
  }

  private static void readFits(byte[] bytes, StilTables tables) throws IOException {
    ByteArrayDataSource file = new ByteArrayDataSource("the file", bytes);
    InputStream stream = new ByteArrayInputStream(bytes);
    long[] position = {0};
    do {
      StarTable table =
          FitsTableBuilder.attemptReadTable(
              stream, false, file, WideFits.DEFAULT, position, StoragePolicy.PREFER_MEMORY);
      if (table != null) {
        Tables.streamStarTable(table, tables);
      }
    } while (startsExtension(bytes, position[0]));
  }

  private static boolean startsExtension(byte[] bytes, long position) {
    String keyword = "XTENSION";
    return position + keyword.length() <= bytes.length
        && new String(bytes, (int) position, keyword.length(), ISO_8859_1).equals(keyword);
  }
}
