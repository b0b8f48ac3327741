package gravogyro.orbit;

/**
 * Integrals of f over the velocities at one place. Where there are no stars, all that is derived
 * from them is zero.
 *
 * @param momentum ∫ f v_φ d³v
 * @param squareSpeed ∫ f v² d³v
 * @param squareAzimuthal ∫ f v_φ² d³v
 * @param radialExcess ∫ f (v_r² − v_θ²) d³v
 * @param shear ∫ f v_r v_θ d³v, above the equator
 */
public record Moments(
    double density,
    double momentum,
    double squareSpeed,
    double squareAzimuthal,
    double radialExcess,
    double shear) {
  public static final Moments NONE = new Moments(0, 0, 0, 0);

  /** Of f(E,Jz), whose velocities are isotropic in the meridional plane. */
  public Moments(double density, double momentum, double squareSpeed, double squareAzimuthal) {
    this(density, momentum, squareSpeed, squareAzimuthal, 0, 0);
  }

  /** These stars together with {@code share} times the others. */
  public Moments plus(double share, Moments other) {
    return new Moments(
        density + share * other.density,
        momentum + share * other.momentum,
        squareSpeed + share * other.squareSpeed,
        squareAzimuthal + share * other.squareAzimuthal,
        radialExcess + share * other.radialExcess,
        shear + share * other.shear);
  }

  /** The mean v_φ. */
  public double rotation() {
    return perMass(momentum);
  }

  /** The one-dimensional dispersion, averaged over the three directions. */
  public double dispersion() {
    return root(perMass(squareSpeed - momentum * rotation()) / 3);
  }

  /** The root mean square of the radial and the polar dispersion. */
  public double meridionalDispersion() {
    return root(perMass(squareSpeed - squareAzimuthal) / 2);
  }

  public double radialDispersion() {
    return root(perMass(squareMeridional(1, 0)));
  }

  public double polarDispersion() {
    return root(perMass(squareMeridional(0, 1)));
  }

  /** ∫ f (a v_r + b v_θ)² d³v. */
  public double squareMeridional(double a, double b) {
    return ((squareSpeed - squareAzimuthal) * (a * a + b * b) + radialExcess * (a * a - b * b)) / 2
        + 2 * a * b * shear;
  }

  /** β = 1 − (σ_θ² + σ_φ²)/(2σ_r²). */
  public double anisotropy() {
    double radial = squareMeridional(1, 0);
    return radial > 0 ? 1 - (squareSpeed - momentum * rotation() - radial) / (2 * radial) : 0;
  }

  public double azimuthalDispersion() {
    return root(perMass(squareAzimuthal - momentum * rotation()));
  }

  private double perMass(double moment) {
    return density > 0 ? moment / density : 0;
  }

  private static double root(double square) {
    return Math.sqrt(Math.max(0, square));
  }
}
