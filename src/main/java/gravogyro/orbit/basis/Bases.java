package gravogyro.orbit.basis;

import gravogyro.numerics.GaussRule;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.Speeds;
import gravogyro.orbit.Splines;
import gravogyro.orbit.threeintegral.ThreeIntegralBasis;
import gravogyro.orbit.twointegral.TwoIntegralBasis;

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
        Speeds.of(resolution.speeds(), resolution.cusp()),
        directions);
  }
}
