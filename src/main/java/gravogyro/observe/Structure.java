package gravogyro.observe;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A cluster's sizes and shape. Lagrange radii and the tidal radius lie along θ = 54.74°, where
 * flattening has the least effect.
 *
 * @param halfMassRadius the radius of the sphere that holds half the mass
 * @param outerRadius the largest radius of the boundary
 * @param rotationalEnergy the kinetic energy of the mean rotation
 * @param lagrangeRadii the radii that hold {@link Diagnostics#LAGRANGE_FRACTIONS} of the present
 *     mass
 * @param anisotropies β at those radii
 * @param shellRadii the Lagrange radii of the initial mass, or the tidal radius once a shell is
 *     lost
 * @param kappa 2 T_radial/T_tangential, with rotation
 * @param halfMassDispersion σ over the half-mass sphere
 */
public record Structure(
    Core core,
    double halfMassRadius,
    double tidalRadius,
    double equatorialRadius,
    double outerRadius,
    double rotationalEnergy,
    double ellipticity,
    double[] lagrangeRadii,
    double[] anisotropies,
    double[] shellRadii,
    Outside outside,
    List<PerComponent> components,
    double kappa,
    double halfMassDispersion,
    List<PerPopulation> populations) {

  /**
   * One stellar population.
   *
   * @param energyShare T_rot/T_kin
   * @param rotation its mean v_φ over the half-mass sphere of all stars
   */
  public record PerPopulation(
      double halfMassRadius,
      double angularMomentum,
      double energyShare,
      double rotation,
      double kappa) {}

  /** The same for one mass component. */
  public record PerComponent(Core core, double[] lagrangeRadii, double massOutside) {}

  /** The stars that are still on the grid, but beyond the radius within which they are members. */
  public record Outside(double radius, double mass, double angularMomentum) {}

  /** One value for each component. */
  public double[] ofCores(ToDoubleFunction<Core> quantity) {
    return components.stream().map(PerComponent::core).mapToDouble(quantity).toArray();
  }

  /** t_rh in units of t0, for stars of the initial mean mass. */
  public double relaxationTime(double mass) {
    return 0.138 * 16 * Math.PI * Math.PI * halfMassRadius * Math.sqrt(halfMassRadius * mass);
  }
}
