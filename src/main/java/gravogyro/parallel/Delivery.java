package gravogyro.parallel;

/** The results that each rank gets only in part. Each kind has its own memory, which is reused. */
public enum Delivery {
  SITES(Phase.BACKGROUND),
  KEY_LEVELS(Phase.ORBITS),
  LEVELS(Phase.ORBITS),
  MATRICES(Phase.ASSEMBLY);

  final Phase phase;

  Delivery(Phase phase) {
    this.phase = phase;
  }
}
