package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.gravity.Ray;
import gravogyro.orbit.Cluster;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;

/** What papers on rotation plot, for a slowly turning King model, where it is known exactly. */
class VisibleMeasurementsTest {
  private static final double G = 4.30091e-3;
  private static final double MYR_PER_PC_PER_KM_S = 0.977792;

  /** σ over King's parameter, where the scaled potential is W. */
  private static double dispersion(double w) {
    return Math.sqrt(Gamma.regularizedGammaP(3.5, w) / Gamma.regularizedGammaP(2.5, w));
  }

  @Test
  void theyFollowFromKingsFormulas() {
    SolverState born =
        Trajectories.history(
                "preset=idealised model.integrals=2 model.w0=6 model.omega0=0.01 cluster.mass_msun=1e5"
                    + "  cluster.half_mass_radius_pc=4 tide.boundary=roche tide.escape=immediate",
                now -> true)
            .get(0);
    double radius = measured(born, "half_mass_radius");
    double kingSpeed =
        Math.sqrt(4 * Math.PI / 9 * measured(born, "central_density") * G * 1e5 * radius / 4);
    assertEquals(1, measured(born, "central_dispersion_km_s") / (kingSpeed * dispersion(6)), 1e-3);

    Cluster cluster = born.cluster();
    Ray equator = cluster.equator();
    double edge = cluster.grid().boundary();
    double w =
        6
            * (edge - equator.potential(equator.positionOfRadius(radius)))
            / (edge - cluster.potential().central());
    assertEquals(
        1, measured(born, "rotation_over_dispersion") / (0.01 * radius * dispersion(w)), 2e-3);

    double stars = 1e5 / measured(born, "mean_stellar_mass_msun");
    double spitzer = 0.138 * stars * Math.sqrt(64 / (G * 1e5)) / Math.log(0.11 * stars);
    assertEquals(
        1, measured(born, "half_mass_relaxation_time_myr") / (spitzer * MYR_PER_PC_PER_KM_S), 2e-3);
  }
}
