package gravogyro.measured;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.observe.sky.Photometry;
import gravogyro.stars.Isochrone;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One column of a user's file of isochrones.
 *
 * @param file the file's name, without its folder
 * @param extinction in magnitudes
 */
public record Band(
    String name, String file, byte[] bytes, List<Isochrone> isochrones, double extinction) {
  /** Differences of ln age and ln Z that change an old cluster's light by about 5 %. */
  private static final double LIKE_AGE = 0.07;

  private static final double LIKE_METALLICITY = 0.5;

  private static final int LARGEST_FILE = 256 << 20;

  public static Band read(Path file, String name, double extinction) {
    byte[] bytes = TableReader.bytes(file, LARGEST_FILE);
    return new Band(
        name,
        String.valueOf(file.getFileName()),
        bytes,
        IsochroneFile.parse(bytes, file.toString(), name),
        extinction);
  }

  /** With the isochrone that is most like the snapshot's stars. */
  public Photometry of(SavedCluster saved) {
    if (saved.components().isEmpty()) {
      throw new InputException(
          "an isochrone needs stellar masses in Msun, but this snapshot's run had no cluster.mass_msun");
    }
    Parameters model = saved.parameters();
    return new Photometry(
        nearest(model, saved.age()),
        saved.components(),
        model.setup().stars().function(),
        extinction);
  }

  /** The snapshot with this band's light for the bolometric one. */
  public SavedCluster lighting(SavedCluster saved) {
    return saved.with(of(saved).components(false));
  }

  /** Where the isochrone does not suit a model of some age in Myr. */
  public List<String> doubts(Parameters model, double age) {
    Isochrone taken = nearest(model, age);
    double metallicity = model.get(MassKeys.METALLICITY);
    List<String> doubts = new ArrayList<>();
    if (!model.get(MassKeys.EVOLUTION)) {
      doubts.add(
          "without stars.evolution, each component shines as one star of its mass at %s Myr, so the giants of %s are missing"
              .formatted(Decimals.rounded(taken.age(), 5), file));
    } else if (distance(taken.age(), age) > LIKE_AGE) {
      doubts.add(
          "the nearest isochrone in %s has an age of %s Myr, but the stars are %s Myr old"
              .formatted(file, Decimals.rounded(taken.age(), 5), Decimals.rounded(age, 5)));
    }
    if (distance(taken.metallicity(), metallicity) > LIKE_METALLICITY) {
      doubts.add(
          "the nearest isochrone in %s has a metallicity of Z = %s, but stars.metallicity = %s"
              .formatted(
                  file, Decimals.rounded(taken.metallicity(), 3), Decimals.exact(metallicity)));
    }
    return doubts;
  }

  /** Stars that do not evolve take the oldest. */
  private Isochrone nearest(Parameters model, double age) {
    double wanted = model.get(MassKeys.EVOLUTION) ? Math.max(age, 1e-3) : 1e5;
    double metallicity = model.get(MassKeys.METALLICITY);
    return Collections.min(
        isochrones,
        Comparator.comparingDouble(
            one ->
                distance(one.age(), wanted) / LIKE_AGE
                    + distance(one.metallicity(), metallicity) / LIKE_METALLICITY));
  }

  private static double distance(double one, double other) {
    return Math.abs(StrictMath.log(one / other));
  }
}
