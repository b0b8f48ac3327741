package gravogyro.store;

import gravogyro.config.InputException;
import gravogyro.numerics.Quantity;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a sample of stars is written to. */
public enum StarFormat {
  /** NBODY6's dat.10: mass, x, y, z, vx, vy, vz on each line, and nothing else. */
  NBODY6,
  CSV,
  HDF5,
  FITS;

  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "\\.(fz|vot|votable|xml|ecsv|ipac|tbl|mrt|tsv|json|ya?ml|toml|html?|tex|xlsx?|ods"
              + "|parquet|feather|np[yz]|pkl|mat|asdf|nc|hdf|hdf4|he5|h5part|amuse|nemo|gadget|tipsy"
              + "|bin|gz|bz2|xz|zst|zip|tar|png|pdf)$");

  /** Refuses a name that promises another format. */
  public static StarFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Matcher other = OTHER_FORMAT.matcher(name);
    if (other.find()) {
      throw new InputException(
          "stars cannot be written as %s; name the file *.csv, *.h5, *.fits, or dat.10 for NBODY6's text"
              .formatted(other.group()));
    } else if (name.endsWith(".h5") || name.endsWith(".hdf5")) {
      return HDF5;
    } else if (name.matches("(?s).*\\.(fits?|fts)")) {
      return FITS;
    }
    return name.endsWith(".csv") ? CSV : NBODY6;
  }

  /** NBODY6's text has no room for the labels, and CSV none for what follows them. */
  public void write(
      Path file,
      List<Quantity> columns,
      List<Quantity> labels,
      Provenance provenance,
      Map<String, String> notes,
      List<Quantity> scalars) {
    List<Quantity> labelled = Stream.concat(columns.stream(), labels.stream()).toList();
    List<Quantity> all = Stream.concat(labelled.stream(), scalars.stream()).toList();
    switch (this) {
      case NBODY6 -> ColumnFile.writePlain(file, columns);
      case CSV -> ColumnFile.writeCsv(file, List.of(labelled));
      case FITS -> FitsTable.write(file, columns, labels, notes, scalars);
      case HDF5 -> Hdf5.write(file, Document.of("sample", provenance, notes, all));
    }
  }
}
