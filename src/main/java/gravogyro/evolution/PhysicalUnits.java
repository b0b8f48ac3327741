package gravogyro.evolution;

import gravogyro.observe.sky.Scale;

/**
 * A run's units in physical ones.
 *
 * @param megayears t0
 * @param stars the initial number of stars
 */
public record PhysicalUnits(Scale scale, double megayears, double stars) {}
