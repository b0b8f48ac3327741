package gravogyro.orbit;

/** A rate that depends on a star's place and energy. */
@FunctionalInterface
public interface LocalRate {
  /** Adds the rate at every point to one of the terms. */
  void addTo(OrbitPoints points, int term);
}
