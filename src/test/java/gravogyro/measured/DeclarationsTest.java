package gravogyro.measured;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Null values, limits, factors of units and the status of a query, as each format declares them.
 */
class DeclarationsTest {
  private static final String MISSING = "has only missing values";
  private static final String MRT =
      """
      Byte-by-byte Description of file: t.dat
      ----------------------------------------
         Bytes Format Units Label Explanations
      ----------------------------------------
         1-  4 F4.1 arcsec r Radius
             6 A1 --- l_y Limit flag on y
         7- 11 F5.2 %s y %s
        13- 14 I2 %s e_y %s
      ----------------------------------------
      10.0 %s  5
      """;
  private static final String IPAC =
      """
      |r     |v_los |e_v_los |
      |double|double|double  |
      |arcsec|km/s  |10-1km/s|
      |null  |%6s|null    |
         10.0 %6s        5
      """;
  private static final String VOTABLE =
      """
      <VOTABLE><RESOURCE>%s<TABLE><FIELD name="R" datatype="double" unit="pc"/>
      <FIELD name="sigma" datatype="%s" unit="km/s"><VALUES null="99.9"/></FIELD>
      <FIELD name="err" datatype="double"/>
      <DATA><TABLEDATA><TR><TD>1</TD><TD>%s</TD><TD>2</TD></TR></TABLEDATA></DATA>
      </TABLE>%s</RESOURCE></VOTABLE>
      """;
  private static final String ECSV =
      """
      # %%ECSV 1.0
      # ---
      # datatype:
      # - {name: R, unit: pc, datatype: float64}
      # - {name: sigma, unit: km / s, datatype: float64}
      # - {name: err, datatype: float64}
      %s
      R sigma err
      1 9 2
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?=99.99 Dispersion",
        "?=99.99",
        "[0/99.99]?=99.99 Dispersion",
        "*?=99.990 Dispersion",
        "*]0,100[?=99.99+ Dispersion"
      })
  void aCdsNullValueIsMissing(String explanation) {
    assertRefused(dispersion(explanation, " 99.99"), MISSING);
    byte[] table = dispersion(explanation, " 99.98").getBytes(UTF_8);
    assertEquals(
        99.98, Typed.numbers(Typed.read(table, "quantity los_dispersion", Specimens.UNITS))[1]);
  }

  @Test
  void aNumberThatOnlyResemblesTheNullValueIsRead() {
    assertEquals(0.5, numbers(dispersion("?=0 Dispersion", "  0.50"))[1]);
    assertArrayEquals(new double[] {10, 999, 0.5, 0.5}, numbers(IPAC.formatted(-999, 999)), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"-999, -999", "-999, -999.0", "-9.9e9, -9.9e9", "99, 99", "--null, null"})
  void anIpacNullValueIsMissing(String declared, String cell) {
    assertRefused(IPAC.formatted(declared, cell), MISSING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"float", "double"})
  void aVoTablesNullValueIsMissing(String type) {
    assertRefused(VOTABLE.formatted("", type, "99.90", ""), MISSING);
    assertEquals(99.8, numbers(VOTABLE.formatted("", type, "99.8", ""))[1]);
  }

  @Test
  void magnitudesKeepTheFactorOfTheirUnit() {
    String cds = MRT.formatted("mag/arcsec2", "Brightness", "0.01mag", "Error", " 16.00");
    assertArrayEquals(new double[] {10, 16, 0.05, 0.05}, numbers(cds), 1e-12);
    assertArrayEquals(
        new double[] {10, 16, 0.05, 0.05}, numbers("r_pc mu_mag e_mu_0.01mag\n10 16 5"), 1e-12);
  }

  @Test
  void anExplanationTellsWhatIsNoPlainError() {
    assertRefused(
        MRT.formatted("km/s", "Dispersion", "---", "[0/9]? Relative error on y", " 16.00"),
        "reads as relative errors");
    assertEquals(
        5,
        numbers(MRT.formatted("km/s", "Dispersion", "---", "Error, from the variance", " 16.00"))[
            2]);
  }

  @Test
  void aLimitIsNoMeasurement() {
    assertRefused(
        dispersion("Dispersion", "<12.00"), "row 1: \"<\" in column 2 \"l_y\" marks a limit");
    assertRefused(dispersion("Dispersion", ">12.00"), "marks a limit");
    String header = "R[pc],sigma[km/s],e_sigma,N,";
    for (String flagged :
        new String[] {"flag\n1,9,2,5,≤", "uplim\n1,9,2,5,1", "sigma_lolim\n1,9,2,5,True"}) {
      assertRefused(header + flagged, "line 2: ");
      assertRefused(header + flagged, "marks a limit");
    }
    assertEquals(9, numbers(header + "uplim\n1,9,2,5,False")[1]);
    assertEquals(9, numbers(header + "l_N\n1,9,2,5,>")[1]);
  }

  @ParameterizedTest
  @CsvSource({"OVERFLOW, cut off rows", "ERROR, the query failed"})
  void anIncompleteAnswerToAQueryIsRefused(String status, String cause) {
    String info = "<INFO name='QUERY_STATUS' value='%s'/>";
    String ok = info.formatted("OK");
    assertRefused(VOTABLE.formatted(ok, "double", 9, info.formatted(status)), cause);
    assertRefused(VOTABLE.formatted(info.formatted(status), "double", 9, ""), cause);
    assertRefused("R[pc] sigma[km/s] err\n1 9 2\n#INFO\tQUERY_STATUS=" + status, cause);
    assertEquals(9, numbers(VOTABLE.formatted(ok, "double", 9, ""))[1]);
  }

  @Test
  @Timeout(10)
  void hugeDeclarationsTakeNoTime() {
    String keys =
        IntStream.range(0, 60_000).mapToObj(i -> "# k" + i % 2 + ": 1").collect(joining("\n"));
    assertRefused(ECSV.formatted(keys), "more than 10000 entries");
    assertEquals(9, numbers(ECSV.formatted("# meta:\n" + keys.replace("# ", "#   ")))[1]);
    String nested =
        VOTABLE.formatted("<RESOURCE>".repeat(60_000), "double", 9, "</RESOURCE>".repeat(60_000));
    assertRefused(nested, "more than 100 levels");
    assertRefused(
        VOTABLE.formatted("<RESOURCE/>".repeat(60_000), "double", 9, ""), "10000 elements");
  }

  private static String dispersion(String explanation, String cell) {
    return MRT.formatted("km/s", explanation, "km/s", "Error", cell);
  }

  private static double[] numbers(String text) {
    return Typed.numbers(Typed.read(text.getBytes(UTF_8), null, Specimens.UNITS));
  }

  private static void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> numbers(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
