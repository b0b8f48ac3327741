package gravogyro.store;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a {@link Table}, atomically. */
public final class TableFile {
  private TableFile() {}

  public static void writeCsv(Path file, Table table) {
    AtomicFile.write(
        file,
        temporary -> {
          try (Writer text = Files.newBufferedWriter(temporary)) {
            text.write(Csv.row(table.names()));
            Iterator<Map<String, Optional<?>>> rows = table.rows().iterator();
            while (rows.hasNext()) {
              text.write(Csv.row(rows.next().values()));
            }
          }
        });
  }

  /** A dataset for each column. An empty cell is NaN among numbers, and "" among texts. */
  public static void writeHdf5(Path file, String kind, Provenance provenance, Table table) {
    Document head = Document.of(kind, provenance, Map.of(), List.of());
    AtomicFile.write(
        file,
        temporary ->
            Hdf5.create(
                temporary,
                head,
                root -> {
                  for (String name : table.names()) {
                    root.putDataset(
                        name, table.holdsText(name) ? table.texts(name) : table.numbers(name));
                  }
                }));
  }
}
