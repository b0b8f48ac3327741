package gravogyro.store;

import gravogyro.numerics.Quantity;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.table.ArrayColumn;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.ColumnStarTable;

/** Columns of numbers as a binary table of FITS. */
final class FitsTable {
  private FitsTable() {}

  static void write(Path file, List<Quantity> columns) {
    ColumnStarTable table = ColumnStarTable.makeTableWithRows(columns.get(0).values().length);
    for (Quantity column : columns) {
      ColumnInfo info = new ColumnInfo(column.name(), Double.class, column.description());
      if (column.units().matches("Msun|pc|km/s|arcsec|mas/yr|mag")) {
        info.setUnitString(column.units().replace("Msun", "solMass"));
      }
      table.addColumn(ArrayColumn.makeColumn(info, column.values()));
    }
    FitsTableWriter writer = new FitsTableWriter();
    writer.setWriteDate(false);
    AtomicFile.write(
        file,
        temporary -> {
          try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(temporary))) {
            writer.writeStarTable(table, bytes);
          }
        });
  }
}
