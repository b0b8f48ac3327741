package gravogyro.galaxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/**
 * A globular cluster of the Milky Way, as the catalogue lists it.
 *
 * @param names one or two
 * @param distance from the Sun, in kpc
 * @param position R and z, in kpc
 * @param velocity v_R, v_φ and v_z, in km/s
 * @param age in Gyr
 * @param iron [Fe/H]
 * @param mass today, in M☉
 * @param halfMassRadius today, in pc
 * @param initialMass an estimate of the mass at birth
 */
public record KnownCluster(
    List<String> names,
    double distance,
    List<Double> position,
    List<Double> velocity,
    Optional<Double> age,
    Optional<Double> iron,
    double mass,
    double halfMassRadius,
    double initialMass) {
  public static final List<KnownCluster> ALL = read();

  private static List<KnownCluster> read() {
    try {
      return IOUtils.resourceToString("/gravogyro/galaxy/clusters.csv", UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> of(Arrays.asList(line.split(",", -1))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KnownCluster of(List<String> cells) {
    return new KnownCluster(
        cells.subList(0, 2).stream().filter(name -> !name.isEmpty()).toList(),
        Double.parseDouble(cells.get(2)),
        cells.subList(3, 5).stream().map(Double::valueOf).toList(),
        cells.subList(5, 8).stream().map(Double::valueOf).toList(),
        number(cells.get(8)),
        number(cells.get(9)),
        Double.parseDouble(cells.get(10)),
        Double.parseDouble(cells.get(11)),
        Double.parseDouble(cells.get(12)));
  }

  private static Optional<Double> number(String cell) {
    return Optional.of(cell).filter(text -> !text.isEmpty()).map(Double::valueOf);
  }
}
