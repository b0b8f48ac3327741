package gravogyro.fit.report;

/**
 * A reason not to take a fit at face value.
 *
 * @param subject the free key or the table that it is about; empty for the whole fit
 */
public record Verdict(Fault kind, String subject, String message) {
  /** fit.json has their names in lower case. */
  enum Fault {
    POOR_FIT,
    EXTRA_SCATTER,
    COMPARISON,
    ARTEFACT,

    UNMEASURED,
    UNCONSTRAINED,
    ON_BOUND,
    NEAR_BAD_MODELS,
    NOT_CONVERGED,
    COARSE_GRIDS
  }
}
