package gravogyro.collision;

import gravogyro.orbit.LocalRate;

/**
 * Heating or escape, at a local rate times a weight for each component.
 *
 * @param budget the name under which its effects are counted
 * @param weights one for each component, or none if it acts on all alike
 */
public record Source(String budget, Kind kind, LocalRate rate, double[] weights) {
  /** What the rate means. */
  public enum Kind {
    /** The energy that a star gains per unit of mass and time, at fixed Jz. */
    HEATING,
    /** The share of the stars that leaves the cluster per unit of time. */
    ESCAPE
  }

  public static Source heating(String budget, LocalRate rate, double... weights) {
    return new Source(budget, Kind.HEATING, rate, weights);
  }

  public static Source escape(String budget, LocalRate rate, double... weights) {
    return new Source(budget, Kind.ESCAPE, rate, weights);
  }

  boolean heats() {
    return kind == Kind.HEATING;
  }

  boolean isUniform() {
    return weights.length == 0;
  }

  double weight(int component) {
    return isUniform() ? 1 : weights[component];
  }
}
