package gravogyro.measured.columns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.Specimens;
import gravogyro.measured.Typed;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookalikesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eccentricity;Ecc;isophote_eccentricity | ellipticity         | 1 − sqrt(1 − e²)
          axis_ratio;b/a;q;a/b;elongation        | ellipticity         | an axis ratio
          beta;anisotropy_beta;β                 | pm_anisotropy       | sqrt(1 − β)
          sigma_r/sigma_t;sigma_t/sigma_r-1      | pm_anisotropy       | another measure of anisotropy
          v/sigma                                | los_velocity        | V/σ
          v_circ [km/s];vesc [km/s]              | los_velocity        | a speed of the potential
          sigma^2;sigma2;variance                | los_dispersion      | a variance
          v_rms [km/s];Vrms [km/s]               | los_dispersion      | sqrt(V² + σ²)
          FWHM [km/s]                            | los_dispersion      | FWHM/2.355
          sigma_3D [km/s];sigma3d [km/s]         | los_dispersion      | a value in space
          Gamma;Γ                                | mass_function_slope | the slope of dN/d ln m
          cumulative_counts;density_enclosed     | number_density      | a sum within each radius
          """)
  void anotherQuantityIsRefusedEvenIfPicked(String names, String quantity, String cause) {
    for (String name : names.split(";", -1)) {
      for (String picks : List.of("", "; columns 1,2,3")) {
        assertRefused(table("R [arcsec]", name), "quantity " + quantity + picks, cause);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "diameter [arcsec], a diameter",
    "r_3D [pc], a radius in space",
    "R_out [arcsec], the edge of a bin"
  })
  void anotherRadiusIsRefused(String name, String cause) {
    assertRefused(table(name, "sigma [km/s]"), "", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ellipticity, ellipticity",
    "1-b/a, ellipticity",
    "e, ellipticity",
    "sigma_t/sigma_r, pm_anisotropy",
    "alpha, mass_function_slope"
  })
  void theQuantityItselfIsRead(String name, String quantity) {
    MeasuredProfile profile = read(table("R [arcsec]", name), "quantity " + quantity);
    assertArrayEquals(new double[] {10, 0.4, 0.1, 0.1}, Typed.numbers(profile));
  }

  @Test
  void aColumnOfUnknownMeaningIsNotTakenForADispersion() {
    assertRefused(table("R [arcsec]", "v [km/s]"), "", "say what was measured with --quantity");
  }

  @Test
  void theRowsOfSeveralClustersAreNeverMixed() {
    String rows = "%s,R [arcsec],sigma [km/s],error\n%s,10,9,1\n%s,20,8,1\n";
    String picks = "columns 2,3,4";
    assertRefused(rows.formatted("Cluster", "Alpha", "Beta"), picks, "--select NAME");
    assertRefused(rows.formatted("Name", "NGC 104", "Pal 5"), picks, "--select NAME");
    assertArrayEquals(
        new double[] {10, 9, 1, 1, 20, 8, 1, 1},
        Typed.numbers(read(rows.formatted("Source", "MUSE", "Gaia"), picks)));
  }

  private static String table(String radius, String value) {
    return radius + "," + value + ",error\n10,0.4,0.1\n";
  }

  private static MeasuredProfile read(String text, String options) {
    return Typed.read(text.getBytes(UTF_8), options, Specimens.UNITS);
  }

  private static void assertRefused(String text, String options, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(text, options), text).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
