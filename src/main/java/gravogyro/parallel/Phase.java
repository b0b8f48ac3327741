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
  /** One item per mass component, so it counts as serial time. */
  HENYEY
}
