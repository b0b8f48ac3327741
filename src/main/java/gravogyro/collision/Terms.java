package gravogyro.collision;

import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitTerms;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What processes add to the Fokker-Planck equation. */
public record Terms(
    List<LocalTerms> scattering,
    List<Source> sources,
    List<Transport> transports,
    List<Limiter> limiters) {
  /** Those of a collisionless cluster. */
  public static final Terms NONE = new Terms(List.of(), List.of(), List.of(), List.of());

  public static Terms ofScattering(LocalTerms coefficients) {
    return new Terms(List.of(coefficients), List.of(), List.of(), List.of());
  }

  public static Terms ofSources(Source... sources) {
    return new Terms(List.of(), List.of(sources), List.of(), List.of());
  }

  public static Terms ofTransport(Transport transport) {
    return new Terms(List.of(), List.of(), List.of(transport), List.of());
  }

  public static Terms ofLimiter(Limiter limiter) {
    return new Terms(List.of(), List.of(), List.of(), List.of(limiter));
  }

  public Terms and(Terms others) {
    return new Terms(
        both(scattering, others.scattering),
        both(sources, others.sources),
        both(transports, others.transports),
        both(limiters, others.limiters));
  }

  /** The number of effects that are counted: one for a source, and then two for a transport. */
  int effects() {
    return sources.size() + 2 * transports.size();
  }

  /** What must be averaged over orbits, in a potential that moves so. */
  OrbitTerms with(Motion motion) {
    BitSet heats = new BitSet();
    for (int s = 0; s < sources.size(); s++) {
      heats.set(s, sources.get(s).heats() && sources.get(s).isUniform());
    }
    return new OrbitTerms(
        motion,
        both(scattering, List.of(motion)),
        sources.stream().map(Source::rate).toList(),
        heats);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
