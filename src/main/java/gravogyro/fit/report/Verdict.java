package gravogyro.fit.report;

/**
 * A reason not to take a fit at face value. Its components are its keys in fit.json.
 *
 * @param kind the name of a {@link Fault}, in lower case
 * @param subject the free key or the table that it is about; empty for the whole fit
 */
public record Verdict(String kind, String subject, String message) {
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
