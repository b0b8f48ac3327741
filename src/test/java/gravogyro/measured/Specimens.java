package gravogyro.measured;

import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.Scene;
import gravogyro.measured.compare.Track;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/** Small tables, and a model of the size of ω Cen for which their dispersions give one χ². */
public final class Specimens {
  static final Path FOLDER = Path.of("src/test/resources/tables");
  static final double CHI_SQUARED = 11.781;

  private static final SavedCluster KING = SavedCluster.read(FOLDER.resolve("coarse-king.h5"));

  public static final Units UNITS =
      new Units(Optional.of(Scale.of(KING.census(), 3.5e6, 10)), OptionalDouble.of(5.4));
  public static final Sky SKY = new Sky(KING.census(), KING.census().cluster().total(), 50);
  private static final Scene SCENE = new Scene(KING, Tracer.Weight.MASS, 50);

  private Specimens() {}

  public static MeasuredProfile read(Path file, String options) {
    return MeasuredProfile.read(file, Typed.options(options), UNITS);
  }

  public static Comparison compare(MeasuredProfile measured) {
    return new Comparison(
        measured, SCENE, UNITS, Track.of(measured.quantity(), Optional.empty(), Naming.FLAGS));
  }
}
