package gravogyro.collision;

import gravogyro.collision.capture.LossCone;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.LocalRate;
import java.util.Optional;

/**
 * Heating or escape, at a local rate times a weight for each component.
 *
 * @param budget the name under which its effects are counted
 * @param heats whether the rate is the energy that a star gains per unit of mass and time, at fixed
 *     Jz; if not, it is the share of the stars that leaves the cluster per unit of time
 * @param weights one for each component, or none if it acts on all alike
 * @param cone if there is one, the rate is only the deflection that feeds it
 */
public record Source(
    String budget, boolean heats, LocalRate rate, double[] weights, Optional<LossCone> cone) {
  public static Source heating(String budget, LocalRate rate, double... weights) {
    return new Source(budget, true, rate, weights, Optional.empty());
  }

  public static Source escape(String budget, LocalRate rate, double... weights) {
    return new Source(budget, false, rate, weights, Optional.empty());
  }

  public static Source capture(
      String budget, AngularBasis angular, LossCone cone, double... weights) {
    return new Source(budget, false, angular.deflection(), weights, Optional.of(cone));
  }

  boolean isUniform() {
    return weights.length == 0;
  }

  double weight(int component) {
    return isUniform() ? 1 : weights[component];
  }
}
