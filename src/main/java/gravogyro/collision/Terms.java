package gravogyro.collision;

import gravogyro.orbit.LocalTerms;
import java.util.List;
import java.util.stream.Stream;

/** What processes add to the Fokker-Planck equation. */
public record Terms(List<LocalTerms> scattering, List<Source> sources, List<Limiter> limiters) {
  /** Those of a collisionless cluster. */
  public static final Terms NONE = new Terms(List.of(), List.of(), List.of());

  public static Terms ofScattering(LocalTerms coefficients) {
    return new Terms(List.of(coefficients), List.of(), List.of());
  }

  public static Terms ofSources(Source... sources) {
    return new Terms(List.of(), List.of(sources), List.of());
  }

  public static Terms ofLimiter(Limiter limiter) {
    return new Terms(List.of(), List.of(), List.of(limiter));
  }

  public Terms and(Terms others) {
    return new Terms(
        both(scattering, others.scattering),
        both(sources, others.sources),
        both(limiters, others.limiters));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
