package gravogyro.galaxy;

import java.util.List;
import org.hipparchus.special.Erf;

/** Chandrasekhar's drag on a cluster, which its orbit here leaves out. */
public final class DynamicalFriction {
  /** A cluster's size in kpc, below which no star passes it closer. */
  private static final double SIZE = 0.005;

  private DynamicalFriction() {}

  /**
   * The mean rate at which the logarithm of an orbit's size would fall, per Gyr and per M☉ of the
   * cluster. The field stars are taken to be isothermal, with the dispersion v_c/√2.
   */
  public static double shrinking(GalacticOrbit orbit) {
    List<GalacticOrbit.Point> points = orbit.sample();
    double sum = 0;
    for (int i = 1; i < points.size(); i++) {
      sum +=
          (points.get(i).time() - points.get(i - 1).time()) * rate(orbit.galaxy(), points.get(i));
    }
    return sum / -points.get(0).time();
  }

  /** |dE/dt|/v_c². The tensor's trace is −4πGρ. */
  private static double rate(GalacticPotential galaxy, GalacticOrbit.Point at) {
    double circular = at.circularSpeed(galaxy);
    double x = Math.max(1e-6, at.speed() / circular);
    double slower = Erf.erf(x) - 2 * x / Math.sqrt(Math.PI) * StrictMath.exp(-x * x);
    double density = -(at.tensor().xx() + at.tensor().yy() + at.tensor().zz());
    double logarithm = StrictMath.log1p(at.radius() / SIZE);
    return GalacticPotential.G
        * density
        * logarithm
        * slower
        / (x * circular * circular * circular);
  }
}
