package gravogyro.observe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Parameters;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.parallel.Ranks;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeridionalSectionTest {
  private static final double[] RADII = {0.3, 1, 3, 7};

  private static Cluster king(String... settings) {
    Parameters parameters = Clusters.PAPER.with(List.of(settings));
    return new Evolution(parameters.setup(), Ranks.alone()).start().cluster();
  }

  @Test
  void aClusterAtRestIsRound() {
    MeridionalSection section = MeridionalSection.of(king("model.omega0=0"));
    for (double radius : RADII) {
      assertEquals(0, section.ellipticity(radius), 1e-4); // The error of the potential.
      assertEquals(0, section.rotation(radius), 1e-8);
    }
    assertEquals(Moments.NONE, section.at(30, 0));
    assertEquals(Double.NaN, section.ellipticity(30));
  }

  @Test
  void aRotatingClusterHasOblateIsodensitySurfaces() {
    MeridionalSection section = MeridionalSection.of(king("model.omega0=0.6"));
    for (double a : RADII) {
      double ellipticity = section.ellipticity(a);
      assertTrue(ellipticity > 0.05, "e = " + ellipticity);
      double b = a * (1 - ellipticity);
      assertEquals(1, section.at(0, b).density() / section.at(a, 0).density(), 1e-7);
    }
  }

  /** For f = g(E) exp(Jz Ω0/s²), parts give ⟨v_φ⟩ = R Ω0 σ_z²/s², and Ω0 = ω0 s/r_K. */
  @Test
  void rotationFollowsTheKingModelsExactRelation() {
    MeridionalSection section = MeridionalSection.of(king("model.omega0=0.6"));
    double s = Math.sqrt(4 * Math.PI * section.at(0, 0).density() / 9);
    for (double radius : RADII) {
      double dispersion = section.at(radius, 0).meridionalDispersion();
      double exact = radius * 0.6 * dispersion * dispersion / s;
      assertEquals(1, section.rotation(radius) / exact, 5e-3); // The error of f along Y.
    }
  }
}
