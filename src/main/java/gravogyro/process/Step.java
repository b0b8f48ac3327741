package gravogyro.process;

import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.stars.Population;
import java.util.Map;
import java.util.Optional;

/**
 * What a process may know of the step that is being taken.
 *
 * @param time at its end, in units of t0
 * @param length in the same
 * @param first the cluster at t = 0
 * @param population what the stars have become at the end of the step
 * @param logSurvivors ln(N/N(0)) at its end, extrapolated
 * @param logDensity ln ρ_c at its start
 * @param state what all processes remember at its start, by name
 * @param parsecs the unit of length, if it is known
 */
public record Step(
    double time,
    double length,
    Cluster first,
    Population population,
    double logSurvivors,
    double logDensity,
    Map<String, Quantity> state,
    Optional<Double> parsecs) {}
