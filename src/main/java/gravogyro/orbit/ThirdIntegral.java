package gravogyro.orbit;

import gravogyro.gravity.PointMass;
import gravogyro.gravity.Potential;
import gravogyro.gravity.Ray;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Arrays;
import java.util.List;

/**
 * What defines the third integral at each energy: the focal distance Δ of its spheroidal
 * coordinates, and the scale N = J_c² + 2Δ² (E − φ_c) that it stays below.
 *
 * <p>A potential φ₀(r) + D(r) cos²θ is of Stäckel's form, to first order in D, if r² D = Δ² (φ₀ − r
 * φ₀′/2 − φ_c). That gives Δ at the mean radius of each energy's radial orbits, which are the ones
 * that make f depend on I3. In a sphere it is zero, and I3 = J² − Jz².
 *
 * <p>A black hole is not of Stäckel's form, but it makes the potential round. So Δ is that of the
 * stars alone, and fades out both at the energies and in the places that the hole rules.
 */
public final class ThirdIntegral {
  /** The mean radius of a radial Kepler orbit, over that of the circular one. */
  private static final double RADIAL_MEAN = 1.5;

  private final Splines splines;
  private final double[] foci;
  private final double[] cubics;

  /** Takes the radius of each level's circular orbit, and its {@link #share}. */
  ThirdIntegral(
      Basis basis, List<Ray> rays, Ray equator, Potential whole, double[] radii, double[] shares) {
    double coreRadius = whole.grid().coreRadius();
    splines = basis.splines();
    foci = new double[radii.length];
    if (basis.angular().hasHeadings() && basis.angular().degree() > 0) {
      // Both sides of the condition vanish as r⁴ inside the core, where rounding would rule.
      Arrays.setAll(
          foci,
          level ->
              shares[level]
                  * focus(
                      basis,
                      rays,
                      equator,
                      whole.hole(),
                      StrictMath.hypot(RADIAL_MEAN * radii[level], coreRadius)));
    }
    cubics = splines.interpolate(foci);
  }

  /** How much of Δ² a black hole leaves at an energy. */
  static double share(double energy, EnergyMap.Anchors anchors) {
    if (anchors.knee() == 0) {
      return 1;
    }
    double x = Math.max(0, energy - anchors.central()) / (2 * anchors.knee());
    return x * x * x / (1 + x * x * x);
  }

  /** N, from J_c, Δ² and E − φ_c. */
  public static double scale(double circular, double focus, double height) {
    return circular * circular + 2 * focus * height;
  }

  /** Δ² at each level. */
  public double[] foci() {
    return foci;
  }

  /** Δ² at a position on X. */
  public double focus(double position) {
    int element = splines.element(position);
    return Math.max(0, Splines.cubic(cubics, element * Splines.ORDER, position - element));
  }

  /** The change of Δ² with position, at a level. */
  public double focusSlope(int level) {
    int at = level - level % Splines.ORDER;
    double t = splines.levelPosition(level) % 1;
    return cubics[at + 1] + t * (2 * cubics[at + 2] + 3 * t * cubics[at + 3]);
  }

  private static double focus(
      Basis basis, List<Ray> rays, Ray equator, PointMass hole, double radius) {
    double position = equator.positionOfRadius(radius);
    double potential = equator.potential(position);
    double flattening = 0;
    for (int ray = 0; ray < rays.size(); ray++) {
      flattening +=
          3 * basis.latitudes().weights()[ray] * (rays.get(ray).potential(position) - potential);
    }
    // The mean over latitude keeps this positive in a flattened core.
    double concentration = -equator.stellarPotential(0) - 1.5 * hole.potential(radius);
    for (int ray = 0; ray < rays.size(); ray++) {
      concentration +=
          basis.latitudes().weights()[ray]
              * (2 * rays.get(ray).potential(position) - rays.get(ray).circularEnergy(position));
    }
    return flattening > 0 && concentration > 0
        ? radius * radius * flattening / (concentration + flattening)
        : 0;
  }
}
