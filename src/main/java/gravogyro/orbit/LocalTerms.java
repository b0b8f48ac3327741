package gravogyro.orbit;

/** Coefficients that are to be averaged over orbits. */
@FunctionalInterface
public interface LocalTerms {
  /** Adds them at every point. */
  void addTo(OrbitPoints points);

  /** With three integrals, the order of the series of tensors that they add to. */
  default int order() {
    return 0;
  }

  /** The same for one thread. Terms that need scratch return a copy with its own. */
  default LocalTerms forWorker() {
    return this;
  }
}
