package gravogyro.observe.sky;

/**
 * Integrals of f along a line of sight, or their mean over a patch of sky. Where there are no
 * stars, all that is derived from them is zero.
 *
 * @param density the surface density Σ
 * @param lineOfSight the velocity away from the observer
 * @param radial the velocity on the sky, away from the centre
 * @param tangential the velocity on the sky, turning from x towards y
 */
public record SkyMoments(double density, Sums lineOfSight, Sums radial, Sums tangential) {
  static final SkyMoments NONE = new SkyMoments(0, Sums.NONE, Sums.NONE, Sums.NONE);

  /** Σ⟨v⟩ and Σ⟨v²⟩ of one component of the velocity. */
  public record Sums(double first, double second) {
    static final Sums NONE = new Sums(0, 0);

    Sums plus(double share, Sums other) {
      return new Sums(first + share * other.first, second + share * other.second);
    }
  }

  /** These stars together with {@code share} times the others. */
  SkyMoments plus(double share, SkyMoments other) {
    return new SkyMoments(
        density + share * other.density,
        lineOfSight.plus(share, other.lineOfSight),
        radial.plus(share, other.radial),
        tangential.plus(share, other.tangential));
  }

  /** Those at the mirror image in x, in y or in both. */
  SkyMoments mirrored(boolean inX, boolean inY) {
    return new SkyMoments(
        density,
        inX ? new Sums(-lineOfSight.first, lineOfSight.second) : lineOfSight,
        inX == inY ? radial : new Sums(-radial.first, radial.second),
        tangential);
  }

  double mean(Sums velocity) {
    return density > 0 ? velocity.first / density : 0;
  }

  double variance(Sums velocity) {
    double mean = mean(velocity);
    return density > 0 ? Math.max(0, velocity.second / density - mean * mean) : 0;
  }
}
