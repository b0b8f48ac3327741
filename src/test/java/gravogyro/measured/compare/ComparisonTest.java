package gravogyro.measured.compare;

import static gravogyro.measured.Specimens.SKY;
import static gravogyro.measured.Specimens.UNITS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.Specimens;
import gravogyro.measured.Typed;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.observe.sky.Dimension;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final double[] PARSECS = {0.5, 3, 10, 25, 1000};

  /** The mean Σ around a ring, in M☉/pc², by a finer rule than the product's. */
  private static double density(double parsecs) {
    double radius = parsecs / UNITS.linear(Dimension.LENGTH).perModelUnit();
    double sum = 0;
    for (int i = 0; i < 40; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / 40;
      sum += SKY.at(radius * Math.cos(angle), radius * Math.sin(angle)).density();
    }
    return sum / 40 * UNITS.linear(Dimension.SURFACE_DENSITY).perModelUnit();
  }

  private static Comparison compare(
      String unit, DoubleUnaryOperator ofDensity, double error, String options) {
    StringBuilder text = new StringBuilder("R[pc] y[" + unit + "] err\n");
    for (double radius : PARSECS) {
      text.append(radius + " " + ofDensity.applyAsDouble(density(radius)) + " " + error + "\n");
    }
    return Specimens.compare(Typed.read(text.toString().getBytes(UTF_8), options, UNITS));
  }

  private static double normalisation(Comparison comparison) {
    return comparison.summary().stream()
        .filter(q -> q.name().equals("normalisation"))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void starCountsGiveBackTheirNormalisation() {
    Comparison counts = compare("1/arcmin2", sigma -> 0.3 * sigma + 20, 1, "background 20");
    assertEquals(0.3, normalisation(counts), 1e-5);
    assertEquals(0, counts.chiSquared(), 0.01);
    assertEquals(List.of(), counts.warnings());
    assertTrue(
        compare("1/arcmin2", sigma -> 0.3 * sigma + 20, 1, null)
            .warnings()
            .get(0)
            .contains("--background"));
  }

  @Test
  void magnitudesGiveBackTheirZeroPoint() {
    DoubleUnaryOperator magnitudes = sigma -> 27 - 2.5 * Math.log10(sigma + 10);
    Comparison light = compare("mag/arcsec2", magnitudes, 0.05, "background 24.5");
    assertEquals(27, normalisation(light), 1e-3);
    assertEquals(0, light.chiSquared(), 0.01);
    assertTrue(Double.isFinite(compare("mag/arcsec2", magnitudes, 0.05, null).chiSquared()));
  }

  @Test
  void noOtherNormalisationFitsRealCountsBetter() {
    MeasuredProfile measured =
        Specimens.read(Path.of("jobs/47-tuc/number-density.csv"), "background 0.075");
    Comparison best = Specimens.compare(measured);
    double[] model = best.model(measured.column(Point::radius));
    for (double change : List.of(0.9999, 1.0001)) {
      double chiSquared = 0;
      for (int i = 0; i < model.length; i++) {
        chiSquared +=
            Math.pow(measured.points().get(i).residual(0.075 + change * (model[i] - 0.075)), 2);
      }
      assertTrue(chiSquared > best.chiSquared());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          47-tuc/los-dispersion-centre.csv    |                                   | LOS_DISPERSION           | 4.2 12.37 0.89 1.05
          47-tuc/number-density.csv           |                                   | NUMBER_DENSITY           | 0.016476 27255 1515.7 1515.7
          47-tuc/pm-dispersion-gaia.csv       | quantity pm_dispersion_tangential | PM_DISPERSION_TANGENTIAL | 6.3417 0.36038 0.0048817 0.0048817
          47-tuc/pm-dispersion-gaia.csv       | columns radius,radial,radial_error | PM_DISPERSION_RADIAL    | 6.3417 0.40455 0.0053529 0.0053529
          47-tuc/pm-rotation.csv              |                                   | PM_ROTATION              | 120 -0.1128 0.0044 0.0047
          omega-cen/pm-dispersion-hubble.csv |                                   | PM_DISPERSION            | 2.283 0.7154 0.0774 0.0774
          """)
  void publishedTablesReadAsTheyAre(
      String name, String options, MeasuredQuantity quantity, String firstPoint) {
    MeasuredProfile measured = Specimens.read(Path.of("jobs", name), options);
    assertEquals(quantity, measured.quantity());
    assertArrayEquals(
        Arrays.stream(firstPoint.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        Arrays.copyOf(Typed.numbers(measured), 4),
        1e-12);
    assertEquals(List.of(), measured.warnings());
  }
}
