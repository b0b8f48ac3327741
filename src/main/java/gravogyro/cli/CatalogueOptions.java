package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.measured.Band;
import gravogyro.observe.nbody.Catalogue;
import gravogyro.observe.sky.Scale;
import gravogyro.store.SavedCluster;
import gravogyro.store.StarFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags with which {@code sample} gives stars as they are observed. */
final class CatalogueOptions {
  @Option(
      names = "--catalogue",
      description =
          "Give stars as observed: true masses, places on the sky, velocities and proper motions.")
  private boolean wanted;

  @Option(names = "--inclination", paramLabel = "DEG", description = "For a catalogue: 0 to 180.")
  private @Nullable String inclination;

  @Option(names = "--distance", paramLabel = "KPC", description = "For a catalogue.")
  private @Nullable String distance;

  Optional<Catalogue> of(
      SavedCluster saved, Optional<Scale> scale, Optional<Band> band, StarFormat format) {
    if (!wanted) {
      if (inclination != null || distance != null || band.isPresent()) {
        throw new InputException("--inclination, --distance and --isochrone need --catalogue");
      }
      return Optional.empty();
    } else if (inclination == null || distance == null) {
      throw new InputException("--catalogue needs --inclination and --distance");
    } else if (saved.components().isEmpty()) {
      throw new InputException(
          "a catalogue needs stellar masses in Msun, but this snapshot's run had no cluster.mass_msun");
    } else if (format == StarFormat.NBODY6) {
      throw new InputException("name a catalogue *.csv, *.fits or *.h5");
    }
    return Optional.of(
        new Catalogue(
            saved.components(),
            saved.parameters().setup().stars().function(),
            band.map(known -> known.of(saved)),
            scale.orElseThrow(),
            Flags.number("--inclination", inclination, 0, 180),
            Flags.number("--distance", distance, 1e-3, 1e6)));
  }
}
