package gravogyro.evolution;

import gravogyro.collision.Encounters;
import gravogyro.collision.Thermostat;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.stars.Population;
import gravogyro.tide.Leak;
import java.util.List;

/**
 * All that acts on the stars during one step, besides their own potential.
 *
 * @param population what they have become at its end
 */
record Influences(Population population, Encounters encounters) {
  /** Nothing: the cluster only settles into equilibrium. */
  static Influences none(Trajectory past) {
    return new Influences(past.latest().population(), Encounters.NONE);
  }

  /** Those that the set-up asks for, up to the newest of the time levels. */
  static Influences during(Trajectory past, double time, Encounters relaxation) {
    Setup setup = past.setup;
    double[] ahead = past.levelsUpTo(time).extrapolation(2);
    double survivors = past.combine(ahead, 0, epoch -> StrictMath.log(Dense.sum(epoch.numbers())));
    Epoch latest = past.latest();
    Thermostat thermostat =
        new Thermostat(latest.highestIntensity(), latest.logDensity(), time - latest.time());
    return new Influences(
        past.units().map(units -> aged(past, time, units)).orElse(latest.population()),
        relaxation
            .fasterBy(setup.coulombLogarithm().relative(survivors))
            .and(Encounters.heating(setup.binaries().strength(), thermostat))
            .and(
                (cluster, ranks) ->
                    past.leak(cluster).map(List::<LocalTerms>of).orElse(List.of())));
  }

  private static Population aged(Trajectory past, double time, PhysicalUnits units) {
    double[] halfway = past.levelsUpTo((past.time() + time) / 2).extrapolation(1);
    double escape = past.combine(halfway, 0, epoch -> escapeSpeed(past, epoch.cluster()));
    return past.setup
        .stars()
        .aged(
            past.latest().population(),
            time * units.megayears(),
            escape * units.scale().kilometresPerSecond());
  }

  /** From the centre. */
  private static double escapeSpeed(Trajectory past, Cluster cluster) {
    double energy = past.leak(cluster).map(Leak::criticalEnergy).orElse(cluster.grid().boundary());
    return Math.sqrt(2 * Math.max(0, energy - cluster.potential().central()));
  }
}
