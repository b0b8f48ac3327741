package gravogyro.orbit;

/** A rate that is zero up to some energy, and above it depends on a star's angular momentum. */
public interface OrbitRate extends LocalRate {
  boolean actsAt(double energy);

  /**
   * The J² at which the rate has fallen to zero, for a star at a radius. It falls as the square of
   * 1 − J²/that, with J² = Jz² + I3. f(E,Jz) takes the whole rate.
   */
  double squareMomentumLimit(double energy, double radius);
}
