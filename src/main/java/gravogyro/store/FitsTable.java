package gravogyro.store;

import gravogyro.numerics.Quantity;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import uk.ac.starlink.fits.CardFactory;
import uk.ac.starlink.fits.CardImage;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.table.ArrayColumn;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.ColumnStarTable;

/** A sample of stars as a binary table of FITS. */
final class FitsTable {
  /** The names that are too long for a keyword. Other long ones are left out of the header. */
  private static final Map<String, String> KEYWORDS =
      Map.of("inclination", "INCLIN", "distance_kpc", "DISTANCE", "extinction", "EXTINCT");

  private static final int LONGEST_KEYWORD = 8;

  private FitsTable() {}

  /** The labels are whole numbers. Notes and scalars go into the table's header. */
  static void write(
      Path file,
      List<Quantity> columns,
      List<Quantity> labels,
      Map<String, String> notes,
      List<Quantity> scalars) {
    ColumnStarTable table = ColumnStarTable.makeTableWithRows(columns.get(0).values().length);
    for (Quantity column : columns) {
      table.addColumn(ArrayColumn.makeColumn(info(column, Double.class), column.values()));
    }
    for (Quantity label : labels) {
      int[] values = Arrays.stream(label.values()).mapToInt(value -> (int) value).toArray();
      table.addColumn(ArrayColumn.makeColumn(info(label, Integer.class), values));
    }
    FitsTableWriter writer =
        new FitsTableWriter() {
          @Override
          protected List<CardImage> getMetadataCards() {
            return cards(notes, scalars);
          }
        };
    AtomicFile.write(
        file,
        temporary -> {
          try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(temporary))) {
            writer.writeStarTable(table, bytes);
          }
        });
  }

  private static ColumnInfo info(Quantity column, Class<?> type) {
    ColumnInfo info = new ColumnInfo(column.name(), type, column.description());
    info.setNullable(false);
    if (column.units().matches("Msun|pc|km/s|arcsec|mas/yr|mag")) {
      info.setUnitString(column.units().replace("Msun", "solMass"));
    }
    return info;
  }

  private static List<CardImage> cards(Map<String, String> notes, List<Quantity> scalars) {
    CardFactory factory = CardFactory.DEFAULT;
    List<CardImage> cards = new ArrayList<>();
    for (Map.Entry<String, String> note : notes.entrySet()) {
      String keyword = keyword(note.getKey());
      if (keyword.equals("SEED")) {
        cards.add(factory.createIntegerCard(keyword, Long.parseLong(note.getValue()), null));
      } else if (keyword.length() <= LONGEST_KEYWORD) {
        cards.add(factory.createStringCard(keyword, note.getValue(), null));
      }
    }
    for (Quantity scalar : scalars) {
      String keyword = keyword(scalar.name());
      if (keyword.length() <= LONGEST_KEYWORD) {
        String comment = "[" + scalar.units() + "] " + scalar.description();
        cards.add(factory.createRealCard(keyword, scalar.value(), comment));
      }
    }
    return cards;
  }

  private static String keyword(String name) {
    return KEYWORDS.getOrDefault(name, name.toUpperCase(Locale.ROOT));
  }
}
