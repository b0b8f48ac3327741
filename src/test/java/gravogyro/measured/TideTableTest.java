package gravogyro.measured;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.fixture.Errors;
import gravogyro.fixture.Tides;
import gravogyro.galaxy.TidalHistory;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TideTableTest {
  private static final String CLEAN = Tides.circle(300, 2, time -> 30);

  private static TidalHistory read(String text) {
    return TideTable.parse(text.getBytes(UTF_8), "tide.csv");
  }

  private static void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith("tide.csv") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "time [Myr], Txx [1/Gyr2], 1, 1",
    "t_Myr, T_xx_Gyr-2, 1, 1",
    "Age (kyr), T11 (Gyr^-2), 1e-3, 1",
    "TIME[MYR], xx [Myr**-2], 1, 1e6",
    "t [Myr], txx [(km/s/kpc)^2], 1, 1.045940",
    "t [Myr], Txx [km2/s2/kpc2], 1, 1.045940"
  })
  void namesAndUnitsAreThoseOfTheHeader(String time, String xx, double span, double size) {
    TidalHistory history =
        read(
            CLEAN
                .replace("time [Myr]", time)
                .replace("Txx [1/Gyr2]", xx)
                .replaceAll("(?m)^(\\d[^,]*),[^,]*", "$1,-0.001"));
    assertEquals(0.3 * span, history.end(), 1e-12);
    assertEquals(-0.001 * size, history.at(0).xx(), 1e-9 * size);
  }

  @Test
  void theWaysOfSavingItReadAlike() {
    double[] expected = read(CLEAN).asArray().values();
    for (String text :
        new String[] {
          "\uFEFF" + CLEAN.replace("\n", "\r\n"),
          CLEAN.replace(',', ';').replace('.', ','),
          "# " + CLEAN.replace(" ", "").replace(',', ' '),
          CLEAN.replaceAll("(?m)^t", "id,t").replaceAll("(?m)^(\\d)", "7,$1")
        }) {
      Errors.assertBelow("table", 0, Errors.relative(expected, read(text).asArray().values()));
    }
  }

  @Test
  void whatWouldMisleadIsRefused() {
    assertRefused(CLEAN.replace(" [Myr]", ""), "needs its unit, as in time [Myr]");
    assertRefused(CLEAN.replace("Tyz [1/Gyr2]", "Tyz [km/s]"), "needs its unit");
    assertRefused(CLEAN.replace("Txz", "Txy"), "more than one column is called Txy");
    assertRefused(CLEAN.substring(CLEAN.indexOf('\n') + 1), "no column is called time");
    assertRefused(CLEAN.replace("\n4.0,", "\n2.0,"), "line 4: the time");
    assertRefused(CLEAN.replace("[Myr]", "[Gyr]"), "check the unit of time");
    assertRefused(CLEAN.replace("1/Gyr2", "1/yr2"), "check its unit");
    assertRefused(
        CLEAN.replace(",-", ";").replaceAll(",(?=\\d)", ",-").replace(';', ','),
        "reverse its sign");
    assertRefused(Tides.circle(3000, 30, time -> 30), "jumps from row to row");
    assertRefused(Tides.circle(0, 2, time -> 30), "at least two rows");
  }

  @Test
  void aDamagedTableIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text = new StringBuilder(Tides.circle(20, 2, time -> 30));
      text.setCharAt(random.nextInt(text.length()), ",;-e9x \n[".charAt(random.nextInt(9)));
      try {
        assertTrue(Double.isFinite(read(text.toString()).phase()));
      } catch (InputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 30, refused + " refused");
  }
}
