package gravogyro.evolution;

/**
 * How time advances.
 *
 * @param size the change of ln ρ_c aimed at per step; the limits on other changes scale with it
 * @param order the order of the backward differences
 * @param tolerance the relative correction at which a step's iteration ends
 * @param longest the longest step, in initial half-mass relaxation times; may be infinite
 * @param energyTolerance the change of the energy error at which a step is too long; may be
 *     infinite
 */
public record Stepping(
    double size, int order, double tolerance, double longest, double energyTolerance) {}
