package gravogyro.orbit;

/** Coefficients that are to be averaged over orbits. An instance serves one thread. */
@FunctionalInterface
public interface LocalTerms {
  /** Adds them at every point. */
  void addTo(OrbitPoints points);

  /** With three integrals, the order of the {@link TensorSeries} that they add to. */
  default int order() {
    return 0;
  }
}
