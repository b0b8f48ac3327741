package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import gravogyro.store.SavedCluster;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a snapshot a physical size, or another than its own. */
final class ScaleOptions {
  static final String NEEDED = " needs the physical scale: give --mass and --half-mass-radius";

  @Option(
      names = "--mass",
      paramLabel = "MSUN",
      description =
          "The cluster's mass at the snapshot's time, in solar masses. Default: the snapshot's own, if it has one.")
  private @Nullable String mass;

  @Option(
      names = "--half-mass-radius",
      paramLabel = "PC",
      description = "Its three-dimensional half-mass radius then, in parsecs.")
  private @Nullable String radius;

  Optional<Scale> of(SavedCluster saved) {
    if (mass == null && radius == null) {
      return saved.scale();
    } else if (mass == null || radius == null) {
      throw new InputException(
          "physical units need both --mass and --half-mass-radius, but %s is missing"
              .formatted(mass == null ? "--mass" : "--half-mass-radius"));
    }
    return Optional.of(
        Scale.of(
            saved.census(),
            Flags.number("--mass", mass, 1, 1e15),
            Flags.number("--half-mass-radius", radius, 1e-4, 1e6)));
  }

  /**
   * The number of stars at the start. Stars that have masses in M☉ keep them at any scale.
   *
   * @param stars the value of a flag that gives their present number
   */
  Optional<Double> initialStars(SavedCluster saved, @Nullable String stars) {
    if (stars != null) {
      return Optional.of(Flags.number("--stars", stars, 10, 1e12) / saved.census().survivors());
    }
    double factor =
        saved
            .scale()
            .map(own -> of(saved).orElse(own).solarMasses() / own.solarMasses())
            .orElse(1.0);
    return saved.parameters().stars().map(number -> factor * number);
  }

  /** With the value of --distance, if it is given. */
  Units units(SavedCluster saved, @Nullable String distance) {
    Optional<Scale> scale = of(saved);
    if (scale.isEmpty() && distance != null) {
      throw new InputException("--distance" + NEEDED);
    }
    return new Units(scale, Flags.optional("--distance", distance, 1e-3, 1e6));
  }
}
