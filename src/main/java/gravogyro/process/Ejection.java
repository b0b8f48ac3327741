package gravogyro.process;

import gravogyro.orbit.Cluster;
import java.util.Arrays;

/**
 * The stars that binaries throw out, and at last the binaries themselves. Where they supply the
 * power H per unit volume, mass leaves at the rate
 *
 * <pre>  H/(κ |φ_c|)</pre>
 *
 * (Breen & Heggie 2013). Each component gives in proportion to ρ m^(5/2), which in equipartition is
 * its share in making the binaries. The loss of bound stars is itself a part of H, so only the rest
 * is given to the stars that stay.
 *
 * @param heatPerMass κ; at least 1, so that the rest is never negative
 */
public record Ejection(double heatPerMass) {
  /** The name of its budget. */
  public static final String BUDGET = "ejection";

  static double[] weights(double[] masses) {
    return Arrays.stream(masses).map(mass -> mass * mass * Math.sqrt(mass)).toArray();
  }

  /** The mass that leaves per unit of heat. */
  double massPerHeat(Cluster cluster) {
    return -1 / (heatPerMass * cluster.potential().central());
  }
}
