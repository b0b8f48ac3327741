package gravogyro.store;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Snapshot;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Scale;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.basis.ClusterArrays;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.MassRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a snapshot file holds, ready to be projected or sampled.
 *
 * @param time in units of t0
 * @param timeTrh in initial half-mass relaxation times
 * @param age in Myr, or 0 without physical units
 * @param scale that of a run with physical units
 * @param components the stars of each in such a run; otherwise empty
 * @param indices the place of each of those in the history
 */
public record SavedCluster(
    Census census,
    Parameters parameters,
    double time,
    double timeTrh,
    double age,
    Optional<Scale> scale,
    List<Component> components,
    double[] indices) {
  public static SavedCluster read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(
          file + " is a folder; give one snapshot, such as DIR/snapshots/0000.h5");
    }
    Document document = Hdf5.read(file, Document.SNAPSHOT);
    try {
      return of(document.datasets(), document.parameters());
    } catch (RuntimeException e) {
      // Altered arrays fail in many places, from their lengths to the search for an orbit.
      throw new InputException(file + " is a damaged snapshot", e);
    }
  }

  /** The same with another description of its stars. */
  public SavedCluster with(List<Component> stars) {
    return new SavedCluster(census, parameters, time, timeTrh, age, scale, stars, indices);
  }

  /** The time, in a snapshot and in the files that are made from it. */
  public static Quantity timeDataset(double timeTrh) {
    return Quantity.scalar(
        "time_trh", "t_rh(0)", "time in initial half-mass relaxation times", timeTrh);
  }

  private static SavedCluster of(Map<String, Quantity> arrays, Parameters parameters) {
    for (String name :
        List.of("potential", "f_coefficients", "stellar_masses", "time", "time_trh")) {
      Quantity array = Quantity.require(arrays, name);
      require(
          Arrays.stream(array.values()).allMatch(Double::isFinite),
          array.name() + " is not finite");
    }
    require(
        ClusterArrays.resolution(arrays).equals(parameters.setup().resolution()),
        "its grid is not that of its parameters");
    Cluster cluster = Snapshot.restore(arrays);
    requireSameEnergies(cluster, arrays);

    Census census =
        arrays.containsKey("jacobi_radius")
            ? Census.of(cluster, positive(arrays, "jacobi_radius"))
            : Census.of(cluster);
    require(
        census.mass() > 0
            && census.energy() < 0
            && Arrays.stream(census.cluster().masses()).allMatch(m -> m > 0),
        "it holds no bound cluster");
    double time = Quantity.require(arrays, "time", 1)[0];
    double timeTrh = Quantity.require(arrays, "time_trh", 1)[0];
    if (!arrays.containsKey("mass_unit_msun")) {
      return new SavedCluster(
          census, parameters, time, timeTrh, 0, Optional.empty(), List.of(), new double[0]);
    }
    double age = Quantity.require(arrays, "age_myr", 1)[0];
    Scale scale = new Scale(positive(arrays, "mass_unit_msun"), positive(arrays, "length_unit_pc"));
    List<Component> stars = components(arrays, cluster.components());
    double[] indices = Quantity.require(arrays, "component_index", cluster.components());
    return new SavedCluster(
        census, parameters, time, timeTrh, age, Optional.of(scale), stars, indices);
  }

  private static List<Component> components(Map<String, Quantity> arrays, int count) {
    double[] kinds = Quantity.require(arrays, "component_kind", count);
    double[] births = Quantity.require(arrays, "component_birth_masses_msun", 2 * count);
    double[] masses = Quantity.require(arrays, "component_stellar_mass_msun", count);
    double[] light = Quantity.require(arrays, "component_luminosity_lsun", count);
    List<Component> stars = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      MassRange atBirth = new MassRange(births[2 * c], births[2 * c + 1]);
      stars.add(new Component(Kind.of(kinds[c]), atBirth, masses[c], light[c]));
    }
    return List.copyOf(stars);
  }

  private static double positive(Map<String, Quantity> arrays, String name) {
    double value = Quantity.require(arrays, name, 1)[0];
    require(value > 0 && Double.isFinite(value), name + " is not a positive number");
    return value;
  }

  /** On other energies than they were saved for, f's coefficients would give another cluster. */
  private static void requireSameEnergies(Cluster cluster, Map<String, Quantity> arrays) {
    double[] saved = Quantity.require(arrays, "energy", cluster.basis().splines().elements() + 1);
    for (int knot = 0; knot < saved.length; knot++) {
      require(
          Math.abs(cluster.grid().map().energy(knot) / saved[knot] - 1) < 1e-9,
          "its energies are not those of its grid");
    }
  }

  private static void require(boolean sound, String defect) {
    if (!sound) {
      throw new IllegalArgumentException(defect);
    }
  }
}
