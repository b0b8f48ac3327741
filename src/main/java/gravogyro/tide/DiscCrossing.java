package gravogyro.tide;

/**
 * A cluster's passage through the galaxy's disc, which squeezes it.
 *
 * @param impulse the speed that a free star gains per unit of its height in the cluster, 4πGΣ/V_z
 * @param duration the disc's scale height over V_z
 * @param interval from one passage to the next
 */
public record DiscCrossing(double impulse, double duration, double interval) {
  /** The same with another unit of time, which is so many of the present one. */
  public DiscCrossing inUnitsOf(double time) {
    return new DiscCrossing(impulse * time, duration / time, interval / time);
  }

  /**
   * The energy that stars at a radius gain per unit of mass and time, on average over the sphere.
   * Those that orbit faster than the disc passes are shielded, as Gnedin & Ostriker (1999) found
   * for slow shocks.
   */
  public double heating(double radius, double squareFrequency) {
    double slowness = 1 + squareFrequency * duration * duration;
    return impulse * impulse * radius * radius / (6 * interval * slowness * Math.sqrt(slowness));
  }
}
