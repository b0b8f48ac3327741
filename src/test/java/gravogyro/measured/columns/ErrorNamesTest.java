package gravogyro.measured.columns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.params.provider.ValueSource;

class ErrorNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weight;Weights;w;sigma_wt                             | weights
          ivar;sigma_IVAR;inv_var;inverse variance              | inverse variances
          var;sigma_variance [km2/s2];err^2;err_sq;err²         | variances
          S/N;SNR;sigma_over_error;signal-to-noise              | signal-to-noise ratios
          err%;err [%];pct_err;percent error                    | percentages
          rel_err;relErr;relerr;fracerr;fractional uncertainty  | relative errors
          e_logsigma;err_dex;dln_sigma                          | errors of a logarithm
          """)
  void whatStandsInForAnErrorIsRefusedEvenIfPicked(String names, String meaning) {
    for (String name : names.split(";", -1)) {
      for (String options : List.of("", "columns 1,2,3")) {
        String message =
            assertThrows(InputException.class, () -> read("sigma", name, options), name)
                .getMessage();
        assertTrue(message.contains("reads as " + meaning + ", not as errors"), message);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"error", "e_sigma", "dsigma", "unc", "e", "dy", "±", "err_1sigma", "err68"})
  void anErrorsNameGetsNoWarning(String name) {
    assertEquals(List.of(), read("sigma", name, "").warnings());
  }

  @Test
  void aWordThatTheValueHasTooSaysNothing() {
    assertEquals(List.of(), read("sigma_rel", "e_sigma_rel", "").warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"err_2sigma", "err95"})
  void anotherLevelIsRefused(String name) {
    String message = assertThrows(InputException.class, () -> read("sigma", name, "")).getMessage();
    assertTrue(message.contains("another level than 1σ"), message);
  }

  @Test
  void anotherNameIsReadWithAWarning() {
    MeasuredProfile profile = read("sigma", "quality", "");
    assertArrayEquals(new double[] {10, 12.4, 0.8, 0.8}, Typed.numbers(profile));
    assertEquals(1, profile.warnings().size());
    assertTrue(profile.warnings().get(0).contains("not known"), profile.warnings().get(0));
  }

  private static MeasuredProfile read(String value, String error, String options) {
    String text = "R [arcsec]," + value + " [km/s]," + error + "\n10,12.4,0.8\n";
    return Typed.read(text.getBytes(UTF_8), options, Specimens.UNITS);
  }
}
