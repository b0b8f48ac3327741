package gravogyro.orbit;

import gravogyro.numerics.GaussRule;

/** Chooses between two and three integrals. */
public final class Bases {
  private Bases() {}

  public static Basis of(Resolution resolution) {
    GaussRule directions = GaussRule.between(-1, 1, resolution.directions());
    AngularBasis angular =
        resolution.hasThirdIntegral()
            ? ThreeIntegralBasis.of(resolution)
            : new TwoIntegralBasis(resolution.y(), directions);
    return new Basis(
        resolution,
        new Splines(resolution.x()),
        angular,
        GaussRule.even(resolution.rays()),
        GaussRule.towardsTurningPoint(resolution.rayPoints()),
        GaussRule.even(resolution.speeds()),
        directions);
  }
}
