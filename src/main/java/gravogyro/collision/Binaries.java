package gravogyro.collision;

import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;

/**
 * How three-body binaries heat the cluster.
 *
 * @param strength C_b/(16π² N² lnΛ), or 0 for no heating
 * @param averaged whether a {@link Thermostat} keeps the core from oscillating
 */
public record Binaries(double strength, boolean averaged) {
  /** The binaries' own intensity, as a thermostat measures it; 0 if none needs it. Collective. */
  public double intensity(Cluster cluster, Ranks ranks) {
    return averaged ? strength * BinaryHeating.intensityPerStrength(cluster, ranks) : 0;
  }
}
