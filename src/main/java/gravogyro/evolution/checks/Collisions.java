package gravogyro.evolution.checks;

import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.observe.sky.Scale;
import gravogyro.stars.Kind;
import gravogyro.stars.Population;

/**
 * How often the stars at the centre would hit one another, if they were not points. A star of mass
 * m and radius R meets those of component j at the rate (Binney & Tremaine 2008, section 7.5.8)
 *
 * <pre>  √(8π) n_j σ d² (1 + G (m + m_j)/(σ² d)),    d = R + R_j,    σ² = σ_m² + σ_j².</pre>
 */
public final class Collisions {
  private static final double SOLAR_RADIUS_PC = 2.2546e-8;

  private Collisions() {}

  /**
   * The mean time in Myr until a living star at the centre is hit; infinite without physical units.
   */
  public static double centralTime(SolverState state) {
    return state.units().map(units -> 1 / rate(state, units)).orElse(Double.POSITIVE_INFINITY);
  }

  private static double rate(SolverState state, PhysicalUnits units) {
    Scale scale = units.scale();
    Population population = state.latest().population();
    double[] masses = population.presentMasses();
    double[] radii = new double[masses.length];
    double[] densities = state.latest().centralDensities();
    double[] dispersions = state.latest().centralDispersions();
    for (int c = 0; c < masses.length; c++) {
      if (state.setup().stars().kind(population.present()[c]) == Kind.LIVING) {
        radii[c] = radius(masses[c] * state.setup().stars().meanMass()) / scale.parsecs();
      }
      densities[c] = densities[c] * units.stars() / masses[c];
    }
    double hits = 0;
    double living = 0;
    for (int i = 0; i < masses.length; i++) {
      if (radii[i] > 0 && densities[i] > 0) {
        living += densities[i];
        for (int j = 0; j < masses.length; j++) {
          double speed = StrictMath.hypot(dispersions[i], dispersions[j]);
          double reach = radii[i] + radii[j];
          double focusing = (masses[i] + masses[j]) / (units.stars() * speed);
          hits +=
              densities[j] > 0
                  ? densities[i] * densities[j] * reach * (speed * reach + focusing)
                  : 0;
        }
      }
    }
    return hits > 0 ? Math.sqrt(8 * Math.PI) * hits / (living * scale.megayears()) : 0;
  }

  /** Of the main sequence, in pc, from the mass in M☉. */
  private static double radius(double mass) {
    return SOLAR_RADIUS_PC * StrictMath.pow(mass, mass < 1 ? 0.8 : 0.57);
  }
}
