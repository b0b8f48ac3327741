package gravogyro.collision;

import gravogyro.orbit.LocalRate;

/**
 * Heating or escape, at a local rate times a weight for each component.
 *
 * @param budget the name under which its effects are counted
 * @param heats whether the rate is the energy that a star gains per unit of mass and time, at fixed
 *     Jz; if not, it is the share of the stars that leaves the cluster per unit of time
 * @param weights one for each component, or none if it acts on all alike
 */
public record Source(String budget, boolean heats, LocalRate rate, double[] weights) {
  public static Source heating(String budget, LocalRate rate, double... weights) {
    return new Source(budget, true, rate, weights);
  }

  public static Source escape(String budget, LocalRate rate, double... weights) {
    return new Source(budget, false, rate, weights);
  }

  boolean isUniform() {
    return weights.length == 0;
  }

  double weight(int component) {
    return isUniform() ? 1 : weights[component];
  }
}
