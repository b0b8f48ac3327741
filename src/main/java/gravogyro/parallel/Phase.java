package gravogyro.parallel;

/** The kinds of work that ranks share out, each timed apart. */
public enum Phase {
  MODEL,
  DENSITY,
  POISSON,
  BACKGROUND,
  ORBITS,
  ASSEMBLY,
  MIXING,
  DIAGNOSTICS,
  /** Votes, timings and checkpoints. */
  CONTROL,
  /** Few ranks have a part in it, so it counts as serial time. */
  HENYEY
}
