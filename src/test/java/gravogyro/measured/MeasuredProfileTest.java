package gravogyro.measured;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.units.Naming;
import gravogyro.measured.units.TableUnit;
import gravogyro.measured.units.UnitSpelling;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuredProfileTest {
  private static final Optional<Scale> SCALE = Optional.of(new Scale(1e5, 2));
  private static final Units PHYSICAL = new Units(SCALE, OptionalDouble.empty());
  private static final Units ON_THE_SKY = new Units(SCALE, OptionalDouble.of(5));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 9.25 0.5\n4 7 0.25",
        "  1.5   9.25\t0.5  \n\n 4 7 0.25 # outer bin\n\n",
        "R\tsigma\terr\n1.5\t9.25\t0.5\n\t\t\n4\t7\t0.25\n",
        "1.5\t\t9.25\t0.5\n4\t7\t0.25\n",
        "R, sigma, err\n1.5, 9.25, 0.5\n4, 7, 0.25\n",
        "sep=;\nR;sigma;err\n1,5;9,25;0,5\n4;7;0,25\n;;\n",
        "1,5 9,25 0,5\n4 7 0,25\n",
        "\"R\",\"sigma\",\"err\"\n\"1,5\",\"9,25\",\"0,5\"\n\"4\",\"7\",\"0,25\"\n",
        "47 Tuc dispersion\n\n# R sigma err\n1.5 9.25 0.5\n% 2 8 1\n4 7 0.25\n",
        "NGC 5139 as seen from 2015 to 2018\n1.5 9.25 0.5\n4 7 0.25\n",
        "Table 2,,,,\n,R,sigma,err,\n,1.5,9.25,0.5,\n,4,7,0.25,\n",
        "R (pc)  sigma (km s^-1)  error (km/s)\n------ ----- ---\n1.5 9.25 0.5\n4 7 0.25\n",
        "| R | sigma | err |\n|---|---|---|\n| 1.5 | 9.25 | 0.5 |\n| 4 | 7 | 0.25 |\n",
        "1.5D0 9.25 ± 5e-1\n4.\u00a07 +/- .25\n",
        "error,sigma,R\n0.5,9.25,1.5\n0.25,7,4\n",
        "1.5 9.25 0.5 0.5\n4 7 0.25 0.25\n"
      })
  void aTableIsReadHoweverItWasSaved(String text) {
    assertEquals(
        List.of(new Point(1.5, 9.25, 0.5, 0.5), new Point(4, 7, 0.25, 0.25)),
        read(text, PHYSICAL).points());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R sigma err_lo err_hi~2 9 0.3 0.4                    |
          R sigma ERR+ ERR-~2 9 0.4 0.3                        |
          R,sigma,upper error,lower error~2,9,0.4,0.3          |
          2 9 +0.4 -0.3                                        |
          2 9 −0.3 +0.4                                        |
          2 9 0.4 0.3                                          | 1,2,4,3
          Name N R sigma up down~NGC104 nan 2 9 0.4 0.3        | r,SIGMA,up,down
          Name,r (pc),note,s,a,b~"47 Tuc, core",2,,9,0.3,0.4   | r,s,a,6
          """)
  void columnsAndTheSidesOfErrorsAreFound(String text, String picks) {
    MeasuredProfile profile = read(text, picks == null ? null : "columns " + picks, PHYSICAL);
    assertEquals(List.of(new Point(2, 9, 0.3, 0.4)), profile.points());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 9~2 8                                  | line 2: no row has three numbers
          1 nan 0.5~2 8 0.5                        | line 1: the value "nan" in column 2 is not a number
          nan nan 0.5~2 8 0.5                      | line 1: the radius "nan"
          1,9,0.5~#DIV/0!,8,0.5                    | line 2: the radius "#DIV/0!"
          1 abc 0.5~2 8 0.5                        | line 1: the value "abc"
          1 9~2 8 0.5~3 7 0.5                      | line 1: has 2 cells
          1,9,0.5~2,,0.5                           | line 2: the value is missing
          1 9 0.5~2 <8 0.5                         | line 2: the value "<8"
          1 9 0.5~2 8 0                            | line 2: the error "0" in column 3 is not positive
          1 9 0.5~2 8 -99                          | line 2: the error "-99"
          1 9 0.5~2 -8 1                           | line 2: the dispersion "-8"
          -1 9 0.5                                 | line 1: the radius "-1"
          1 9 0.5~2 8 1e999                        | line 2: the error "1e999"
          1 9 0.5~2 8 0.5~From a paper of 2020     | line 3: has 5 cells
          1,200;9;1~2,400;8;1                      | line 1: the radius "1,200" in column 1 has a comma
          1.5;9;1~2,5;8;1                          | line 2: the radius "2,5"
          1 9 0.5 0.6                              | line 1: nothing says that the last two columns
          R sigma err N~1 9 0.5 120                | line 1: the header does not read as
          sigma R R_err~9 1 0.5                    | line 1: the header does not read as
          a b c d e~1 2 3 4 5                      | line 1: the table has 5 columns; give --columns
          0,1,2~1,9,0.5                            | line 1: may be column numbers
          R vrot err~1 9 0.5                       | line 1: column 2 "vrot" may be los_velocity or pm_rotation
          logR sigma err~1 9 0.5                   | line 1: column 1 holds logarithms
          R[px] sigma err~1 9 0.5                  | line 1: the unit in "R[px]" is not known
          R sigma err(%)~1 9 5                     | line 1: column 3 "err(%)" reads as percentages
          R sigma(km/s) err(pc)~1 9 500            | line 1: in column 3, "pc" is not a unit of errors
          R(km/s) sigma err~1 9 0.5                | line 1: in column 1, "km/s" is not a unit of radius
          All radii are given in arcmin~1 9 0.5    | line 2: the unit of column 1 is not certain
          R_arcsec sigma err~1 9 0.5               | needs the physical scale: --distance
          """)
  void whatIsUncertainIsRefusedWithItsLineAndCause(String text, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(text.replace('~', '\n'), PHYSICAL))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void unitsComeFromTheHeaderOrTheUser() {
    double arcminutes = 206.264806 * 2 / 5 / 60;
    for (String header :
        List.of(
            "R_arcmin s e",
            "R(') s e",
            "# R s e\n# [arcmin] [km/s] [km/s]",
            "R s e\narcmin km/s km/s")) {
      assertEquals(
          arcminutes,
          read(header + "\n1 9 1", ON_THE_SKY)
              .radiusUnit()
              .resolve(Dimension.LENGTH, ON_THE_SKY, Naming.FLAGS)
              .perModelUnit(),
          1e-8,
          header);
    }
    assertThrows(InputException.class, () -> read("1 9 1", ON_THE_SKY));
    MeasuredProfile profile = read("1 -9 1", "quantity pm_rotation; units kpc,mas/yr", ON_THE_SKY);
    assertEquals(
        0.002,
        profile.radiusUnit().resolve(Dimension.LENGTH, ON_THE_SKY, Naming.FLAGS).perModelUnit(),
        1e-15);
    assertEquals(
        SCALE.orElseThrow().milliarcsecondsPerYear(5),
        profile
            .valueUnit()
            .resolve(Dimension.PROPER_MOTION, ON_THE_SKY, Naming.FLAGS)
            .perModelUnit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          R[pc] sigma[km/s] err_lo[m/s] err_hi[cm/s]~2 9 300 4e4~4 7 200 1e4           |
          R[0.1pc] sigma[10^2 m s^-1] e_sigma E_sigma~20 90 3 4~40 70 2 1              |
          R[pc] sigma[km/s] err_lo err_hi~2 9 0.3 0.4~4 7 0.2 0.1                      | units parsec,km s-1
          R sigma sigma_lo sigma_hi~2 9 8.7 9.4~4 7 6.8 7.1                            |
          R sigma p84 p16~2 9 9.4 8.7~4 7 7.1 6.8                                      |
          R sigma b_sigma B_sigma~2 9 8.7 9.4~4 7 6.8 7.1                              | columns 1,2,3,4
          R sigma(km/s) min(m/s) max(m/s)~2 9 8700 9400~4 7 6800 7100                  |
          2 9 8.7 9.4~4 7 6.8 7.1                                                      |
          R;sigma;E_sigma;e_sigma~pc;km/s;km/s;km/s~-;-;-;-~2;9;.4;.3~4;7;.1;.2        |
          R sigma E_sigma e_sigma~2 9 .4 .3~4 7 .1 .2                                  | columns R,sigma,E_sigma,e_sigma
          recno;R;sigma;e_sigma;E_sigma;N~ ;pc;km/s;m/s;m/s; ~1;2;9;300;400;50~2;4;7;200;100;60 |
          R v e_v sigma sigma_err_lo sigma_err_hi~2 1 1 9 .3 .4~4 1 1 7 .2 .1          |
          Alpha 1 2 9 -.3 +.4~Beta 3 4 -1 +1~Alpha 1 4 7 -.2 +.1                       | select Alpha 1
          Name R sigma lo hi~NGC 104 2 9 .3 .4~NGC 104 4 7 .2 .1~NGC 1045 3 4 1 1      | select ngc_104
          Pal 5 1 1 1 1~47 Tuc 2 9 .3 .4~47 Tuc 4 7 .2 .1~M4 1 1 1 1                   | select 47 Tuc; columns 2,3,4,5
          Name,Type,R,s,lo,hi~ω Cen,RV,2,9,.3,.4~ω Cen,PM,3,1,1,1~M 4,RV,,,,~ω Cen,RV,4,7,.2,.1 | select ωCen; select type=RV
          """)
  void publishedFormsGiveTheSamePoints(String text, String options) {
    assertArrayEquals(
        new double[] {2, 9, 0.3, 0.4, 4, 7, 0.2, 0.1},
        Typed.numbers(read(text, options, PHYSICAL)),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R[arcmin] sigma[km/s] err~1 9 1           | units arcsec,km/s     | is in arcmin, which contradicts the arcsec
          R[pc] sigma_m_s err~1 9 1                 | units pc,km/s         | is in m/s, which contradicts the km/s
          R[pc] sigma err[%]~1 9 1                  | units pc,km/s         | "err[%]" reads as percentages
          R[pc] sigma err[px]~1 9 1                 | units pc,km/s         | the unit in "err[px]" is not known
          R[pc] sigma[km/s/pc] err~1 9 1            |                       | nothing that can be compared
          R[pc] vrot sigma~30 1.1 17.1              | quantity los_velocity | "sigma" may be a quantity of its own
          R[pc] v sigma_v~30 1.1 17.1               | quantity los_velocity | "sigma_v" may be a quantity of its own
          R[pc] sigma_los sigma_pm~30 9 8           |                       | "sigma_pm" may be a quantity of its own
          R[pc] sigma err~30 9 1                    | quantity los_velocity | does not read as los_velocity
          R[pc] density err~30 170 8                |                       | may be number_density or surface_brightness
          R[pc] metallicity err~30 0.1 0.01         |                       | nothing that can be compared
          R[pc] mu err~30 17 0.1                    |                       | whether the brightness is in magnitudes
          R[pc] s[mag] err~30 17 0.1                | quantity number_density | "mag" is not a unit of number_density
          R[pc] sigma err~30 9 1                    | background 1          | a background suits number_density
          R_in[pc] R_out[pc] sigma~1 2 9            |                       | the header does not read as
          R[pc] sigma sigma_p84~1 9 10              |                       | only one end of an interval
          R[pc] s err_lo err_hi~1 9 8 10~2 8 7 9    | quantity los_dispersion | errors or the ends of an interval
          R[pc] v lo hi~1 0.1 -1 1~2 0.2 -1 1       | quantity los_velocity | errors or the ends of an interval
          R[pc] s lo hi~1 9 8 10~2 8 7 9~3 7 7.5 8  | quantity los_dispersion | line 4: the value "7" in column 2 is not inside
          R;s;e~pc;[km/s];km/s~1;1;1                |                       | column 2 holds logarithms
          Alpha 1 2 9 1~Alpha 1 3 8 1~Beta 3 4 1    | units pc,km/s         | choose one with --select NAME
          Alpha 1 2 9 1~Alpha 2 3 8 1~Beta 3 4 1    | select Alpha          | give --select the whole name
          Name,R,s,e~M 4,1,,1~M 4,2,8,1~M 4,3,7,1   |                       | line 2: the value is missing
          Name,R,s,e~M4,1,,~M4,2,8,1                |                       | line 2: the value is missing
          Omega Cen 1.0     0.5~Omega Cen 2.0 8.0 0.5~Omega Cen 3.0 7.0 0.5 |   | line 1: has 4 cells
          1 arcmin 9 km/s 0.5 km/s                  |                       | taken to be in pc, but "arcmin" follows it
          {"R":{"0":1},"sigma":{"0":9}}             |                       | is LaTeX, HTML or JSON
          Alpha 2 9 1~Beta 3 4 1                    | units pc,km/s         | has several names, "Alpha", "Beta"
          Alpha,2,9,1~Beta,3,4,1                    | select Gamma          | no row has the name "Gamma", only "Alpha", "Beta"
          """)
  void aRoleOrUnitInDoubtIsRefused(String text, String options, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(text, options, PHYSICAL)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          sigma[km/s],          LOS_DISPERSION
          Sigma[km/s],          LOS_DISPERSION
          sigma[mas/yr],        PM_DISPERSION
          sigma_R[mas/yr],      PM_DISPERSION_RADIAL
          sigma_tan[km/s],      PM_DISPERSION_TANGENTIAL
          vrot[mas/yr],         PM_ROTATION
          v_los[km/s],          LOS_VELOCITY
          los_velocity[km/s],   LOS_VELOCITY
          los_velocity_km_s,    LOS_VELOCITY
          Sigma[1/arcmin2],     NUMBER_DENSITY
          N[stars/arcmin^2],    NUMBER_DENSITY
          muV[mag/arcsec2],     SURFACE_BRIGHTNESS
          I[Lsun/pc2],          SURFACE_BRIGHTNESS
          """)
  void aHeaderThatLeavesNoDoubtGivesTheQuantity(String label, MeasuredQuantity expected) {
    assertEquals(expected, read("R[pc] " + label + " err~1 9 1", ON_THE_SKY).quantity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          km s-1                 | SPEED                   | 1
          km.s**-1               | SPEED                   | 1
          km s⁻¹                 | SPEED                   | 1
          km\\,s$^{-1}$          | SPEED                   | 1
          KM/S                   | SPEED                   | 1
          kms-1                  | SPEED                   | 1
          10+3cm/s               | SPEED                   | 0.01
          Myr-1 pc               | SPEED                   | 0.977792222
          10**-6 arcsec yr-1     | ANGULAR_SPEED           | 0.001
          µas/yr                 | ANGULAR_SPEED           | 0.001
          mas/a                  | ANGULAR_SPEED           | 1
          rad                    | ANGLE                   | 206264.806
          0.1arcmin              | ANGLE                   | 6
          lyr                    | LENGTH                  | 0.306601394
          1 / arcmin2            | STARS_PER_ANGLE_SQUARED | 2.77777778e-4
          arcmin 2               | STARS_PER_ANGLE_SQUARED | 2.77777778e-4
          arcsec-2 mag           | MAGNITUDE               | 1
          0.01mag/arcsec2        | MAGNITUDE               | 0.01
          10**-2 arcsec-2 mag    | MAGNITUDE               | 0.01
          10-3mag                | MAGNITUDE               | 0.001
          0.1mmag                | MAGNITUDE               | 1e-4
          cmag                   | MAGNITUDE               | 0.01
          mag(AB)                | MAGNITUDE               | 1
          km2/s2                 | OTHER                   | 1
          """)
  void unitsAreUnderstoodInEveryNotation(String text, TableUnit.UnitKind kind, double size) {
    TableUnit unit = UnitSpelling.exactly(text).orElseThrow();
    assertEquals(kind, unit.kind());
    assertEquals(1, unit.size() / size, 1e-8);
  }

  @Test
  @Timeout(10)
  void hugeHeadersAreRefusedAtOnce() {
    for (String word : List.of("name ", "(", " #", "\"a ", "x")) {
      String text = word.repeat(400_000 / word.length()) + "~1 9 1";
      String message = assertThrows(InputException.class, () -> read(text, PHYSICAL)).getMessage();
      assertTrue(message.contains("line 1: is longer than 20000"), message);
    }
  }

  @Property(seed = "1", tries = 200)
  void anyNumbersSurviveAnySeparator(
      @ForAll @Size(min = 1, max = 20) List<@DoubleRange(min = 0.01, max = 1e9) Double> values,
      @ForAll @IntRange(max = 5) int style) {
    String separator = List.of(" ", "\t", ",", ";", " , ", "   ").get(style);
    String text =
        values.stream().map(v -> v + separator + 2 * v + separator + v / 4).collect(joining("\n"));
    assertEquals(
        values.stream().map(v -> new Point(v, 2 * v, v / 4, v / 4)).toList(),
        read(text, Units.MODEL).points());
  }

  @Property(seed = "2", tries = 2000)
  void anyTextIsReadOrExplained(
      @ForAll
          @StringLength(max = 30)
          @Chars({'1', '2', '0', ' ', '\t', '\n', ',', ';', '.', '-', 'e', '"', '#', '(', ')', 'R'})
          String noise,
      @ForAll @IntRange(max = 16) int place) {
    try {
      String text = new StringBuilder("1 9 0.5\n2 8 0.5\n").insert(place, noise).toString();
      assertTrue(
          read(text, PHYSICAL).points().stream().allMatch(p -> p.lower() > 0 && p.upper() > 0));
    } catch (InputException explained) {
      assertTrue(explained.getMessage().startsWith("table "), explained.getMessage());
    }
  }

  private static MeasuredProfile read(String text, Units units) {
    return read(text, "", units);
  }

  private static MeasuredProfile read(String text, String options, Units units) {
    return Typed.read(text.replace('~', '\n').getBytes(UTF_8), options, units);
  }
}
