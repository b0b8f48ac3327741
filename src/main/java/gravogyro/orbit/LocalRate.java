package gravogyro.orbit;

/** A rate that depends on a star's place and energy, and perhaps on its angular momentum. */
@FunctionalInterface
public interface LocalRate {
  /** Adds the rate at every point to one of the terms. */
  void addTo(OrbitPoints points, int term);

  /** Whether f(E,Jz,I3) takes a {@link #share} of the rate at an energy. */
  default boolean dependsOnOrbit(double energy) {
    return false;
  }

  /** The share of the rate that holds for a star at a radius, with J² = Jz² + I3. */
  default double share(double energy, double radius, double squareMomentum) {
    return 1;
  }
}
