package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.observe.sky.Tracer;
import gravogyro.store.SavedCluster;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code project} that pick the stars which an observer sees. */
final class TracerOptions {
  @Option(
      names = "--weight",
      paramLabel = "WHAT",
      description = "Weight the stars by mass, light or number. Default: mass.")
  private @Nullable String weight;

  @Option(
      names = "--tracer-mass",
      paramLabel = "MSUN",
      description = "Take only the living stars near this mass.")
  private @Nullable String mass;

  Optional<Tracer> read(SavedCluster saved) {
    if (weight != null && mass != null) {
      throw new InputException("give either --weight or --tracer-mass");
    }
    Optional<Tracer> tracer =
        Optional.ofNullable(weight)
            .<Tracer>map(word -> Flags.choice("--weight", word, List.of(Tracer.Weight.values())))
            .or(
                () ->
                    Optional.ofNullable(mass)
                        .map(
                            text ->
                                new Tracer.Near(Flags.number("--tracer-mass", text, 1e-3, 1e3))));
    boolean needsStars = mass != null || tracer.equals(Optional.of(Tracer.Weight.LIGHT));
    if (needsStars && saved.components().isEmpty()) {
      throw new InputException(
          "this snapshot does not know its stars' masses and light, as its run had no cluster.mass_msun");
    }
    return tracer;
  }
}
