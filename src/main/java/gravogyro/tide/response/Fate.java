package gravogyro.tide.response;

/**
 * What became of a test star. Its changes are scaled so that their products are coefficients of
 * diffusion, and angular momenta are in units of that of a circular orbit.
 *
 * @param jacobi K = E + Φ_tide − Ω·J at the start
 * @param momentum J at the start
 * @param exposure the time for which it was at risk of escape, ∫ w dt
 * @param loss w at its escape, or 0 if it stayed
 * @param gain the change of K
 * @param turn the change of |J|
 * @param torque the change of J, without precession
 */
record Fate(
    double weight,
    double jacobi,
    double[] momentum,
    double exposure,
    double loss,
    boolean stayed,
    double gain,
    double turn,
    double[] torque) {}
