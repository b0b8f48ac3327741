package gravogyro.stars;

/**
 * The stars of one component at one time, in the unit of the masses that were given.
 *
 * @param births the masses with which they were born
 * @param mass their mean mass now
 * @param luminosity their mean luminosity, in L☉ if masses are in M☉
 */
public record Component(Kind kind, MassRange births, double mass, double luminosity) {}
