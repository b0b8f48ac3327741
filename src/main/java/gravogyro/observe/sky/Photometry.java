package gravogyro.observe.sky;

import gravogyro.stars.Component;
import gravogyro.stars.Isochrone;
import gravogyro.stars.Kind;
import gravogyro.stars.MassFunction;
import gravogyro.stars.MassRange;
import java.util.List;
import java.util.Optional;

/**
 * Gives a cluster's living stars the light of an isochrone. The isochrone's own lifetimes decide
 * where the giants are, so the heaviest living bin reaches as far as it does.
 *
 * @param function that of the masses within a bin; without one, a component's stars are all alike
 * @param extinction in the band, in magnitudes
 */
public record Photometry(
    Isochrone isochrone,
    List<Component> stars,
    Optional<MassFunction> function,
    double extinction) {
  /** The surface brightness, in mag/arcsec², of one star of absolute magnitude 0 per pc². */
  private static final double UNIT_BRIGHTNESS = 5 * StrictMath.log10(648_000 / Math.PI / 10);

  /** Stands for the magnitude of what does not shine. */
  public static final double DARK = 99;

  /** The stars with their bolometric luminosities, or else with 10^(−0.4 M) in the band. */
  public List<Component> components(boolean bolometric) {
    return stars.stream()
        .map(one -> new Component(one.kind(), one.births(), one.mass(), light(one, bolometric)))
        .toList();
  }

  /** The masses at birth of a living component's stars, according to the isochrone. */
  public MassRange births(Component one) {
    double heaviest = one.births().heaviest();
    boolean isLast =
        stars.stream()
            .noneMatch(
                other -> other.kind() == Kind.LIVING && other.births().heaviest() > heaviest);
    boolean isEaten = isLast && stars.stream().anyMatch(other -> other.kind() != Kind.LIVING);
    return isEaten && isochrone.heaviest() > one.births().lightest()
        ? new MassRange(one.births().lightest(), isochrone.heaviest())
        : one.births();
  }

  /** The cluster with as many stars in each bin as {@link #births} gives it. */
  public Census counted(Census census) {
    double[] masses = census.masses().clone();
    for (int c = 0; c < masses.length && function.isPresent(); c++) {
      Component one = stars.get(c);
      masses[c] *=
          one.kind() == Kind.LIVING
              ? function.get().number(births(one)) / function.get().number(one.births())
              : 1;
    }
    return new Census(census.cluster(), census.structure(), masses, census.energy());
  }

  /** The apparent magnitude of a living star. */
  public double magnitude(double mass, double kiloparsecs) {
    return Math.min(DARK, isochrone.magnitude(mass) + modulus(kiloparsecs));
  }

  /** Apparent less absolute magnitude. */
  public double modulus(double kiloparsecs) {
    return 5 * StrictMath.log10(100 * kiloparsecs) + extinction;
  }

  /** What turns the band's light per pc² into 10^(−0.4 μ), with μ in mag/arcsec². */
  public static double intensityPerLight(double extinction) {
    return StrictMath.pow(10, -0.4 * (UNIT_BRIGHTNESS + extinction));
  }

  /** −2.5 log₁₀ of some light. */
  public static double magnitudeOf(double light) {
    return light > 0 ? Math.min(DARK, -2.5 * StrictMath.log10(light)) : DARK;
  }

  private double light(Component one, boolean bolometric) {
    if (one.kind() != Kind.LIVING) {
      return 0;
    }
    return function
        .map(known -> isochrone.light(known, births(one), bolometric) / known.number(one.births()))
        .orElseGet(() -> isochrone.light(one.mass(), bolometric));
  }
}
