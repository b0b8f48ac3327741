package gravogyro.store;

import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.ProjectionArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The numbers of a projection: all in one HDF5 file, and each of its groups as CSV. */
public final class ProjectionFiles {
  public static final List<String> NAMES =
      List.of(
          "projection.h5",
          "summary.csv",
          "major_axis.csv",
          "minor_axis.csv",
          "map.csv",
          "observed.csv",
          "light.csv");

  private final Path folder;
  private final List<ProjectionArrays> projections;
  private final List<Quantity> datasets = new ArrayList<>();

  /** The projections are all stars, and then any mass components. */
  public ProjectionFiles(Path folder, List<ProjectionArrays> projections) {
    this.folder = folder;
    this.projections = projections;
  }

  /**
   * Writes every file.
   *
   * @param general scalars that do not depend on which stars are taken
   * @param observed the columns of a comparison, or none
   * @param light the profiles of the light, or none
   */
  public void write(
      Provenance provenance,
      Map<String, String> notes,
      List<Quantity> general,
      List<Quantity> observed,
      List<Quantity> light) {
    datasets.addAll(general);
    group("summary", ProjectionArrays::summary);
    group("major_axis", ProjectionArrays::majorAxis);
    group("minor_axis", ProjectionArrays::minorAxis);
    group("map", ProjectionArrays::map);
    table("observed", observed);
    table("light", light);
    Hdf5.write(
        folder.resolve("projection.h5"), Document.of("projection", provenance, notes, datasets));
  }

  private void table(String name, List<Quantity> columns) {
    if (!columns.isEmpty()) {
      datasets.addAll(Document.inGroup(name, columns));
      ColumnFile.writeCsv(folder.resolve(name + ".csv"), List.of(columns));
    }
  }

  private void group(String name, Function<ProjectionArrays, List<Quantity>> part) {
    List<List<Quantity>> tables = new ArrayList<>();
    for (int component = 0; component < projections.size(); component++) {
      List<Quantity> arrays = part.apply(projections.get(component));
      datasets.addAll(
          Document.inGroup(component == 0 ? name : "component_" + component + "/" + name, arrays));
      tables.add(columns(component, arrays));
    }
    ColumnFile.writeCsv(folder.resolve(name + ".csv"), tables);
  }

  private static List<Quantity> columns(int component, List<Quantity> arrays) {
    int rows = arrays.stream().mapToInt(array -> array.values().length).max().orElseThrow();
    double[] labels = new double[rows];
    Arrays.fill(labels, component);
    List<Quantity> columns =
        new ArrayList<>(List.of(Quantity.vector("component", "1", "", labels)));
    arrays.forEach(array -> columns.add(array.values().length < rows ? perPixel(array) : array));
    return columns;
  }

  /** A map's x or y axis, repeated for each pixel of the image [y, x]. */
  private static Quantity perPixel(Quantity axis) {
    int side = axis.values().length;
    boolean isX = axis.name().startsWith("x");
    double[] values = new double[side * side];
    Arrays.setAll(values, i -> axis.values()[isX ? i % side : i / side]);
    return Quantity.vector(axis.name(), axis.units(), axis.description(), values);
  }
}
