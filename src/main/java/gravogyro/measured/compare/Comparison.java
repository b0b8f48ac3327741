package gravogyro.measured.compare;

import gravogyro.config.Decimals;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.StarCounts;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A measured profile beside one model's. At most the normalisation of a density is fitted. */
public final class Comparison {
  /** A rotation is called opposite when reversing it lowers χ² by this much. */
  private static final double SIGNIFICANT = 4;

  /** In magnitudes. */
  private static final double FAR_OFF = 2;

  private final MeasuredProfile measured;
  private final Scene scene;
  private final Units units;
  private final Track track;
  private final Unit radiusUnit;
  private final Unit valueUnit;
  private final double[] unscaled;
  private final Optional<Normalisation> normalisation;

  /** The scene is that of the measured stars. */
  public Comparison(MeasuredProfile measured, Scene scene, Units units, Track track) {
    this.measured = measured;
    this.scene = scene;
    this.units = units;
    this.track = track;
    radiusUnit = measured.radiusUnit(units);
    valueUnit = measured.valueUnit(units);
    unscaled =
        measured.quantity() == MeasuredQuantity.STAR_COUNTS
            ? counts()
            : inModelUnits(measured.column(Point::radius));
    normalisation =
        measured.quantity().isDensity()
            ? Optional.of(Normalisation.fitted(measured, unscaled, measured.knownFactor(units)))
            : Optional.empty();
  }

  public MeasuredProfile measured() {
    return measured;
  }

  public Track track() {
    return track;
  }

  public Unit radiusUnit() {
    return radiusUnit;
  }

  public Unit valueUnit() {
    return valueUnit;
  }

  /** The model's value for each point. */
  public double[] model() {
    return inTableUnits(unscaled);
  }

  /** The model's profile, with radii and values in the table's units. */
  public double[] model(double[] radii) {
    return inTableUnits(inModelUnits(radii));
  }

  /**
   * (observed − model)/error for each point, with the error on the model's side. All are finite.
   */
  public double[] residuals() {
    return residuals(1);
  }

  public double chiSquared() {
    return sumOfSquares(residuals());
  }

  /** What may make χ² mislead. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double reversed = sumOfSquares(residuals(-1));
    if (measured.quantity().isRotation() && reversed < chiSquared() - SIGNIFICANT) {
      String cure =
          measured.quantity() == MeasuredQuantity.PM_ROTATION
              ? measured.naming().inclination(Decimals.rounded(180 - scene.inclination(), 12))
              : "its radii reversed, so that the positive side recedes";
      warnings.add(
          "the table's rotation has the opposite sign to the model's; χ² is %s with %s"
              .formatted(Decimals.rounded(reversed, 5), cure));
    }
    if (measured.quantity() == MeasuredQuantity.MASS_FUNCTION_SLOPE
        && reversed < chiSquared() / 2) {
      warnings.add(
          "the table's slopes have the opposite sign to the model's, in which Salpeter's is -2.35");
    }
    double offset =
        (Dense.sum(measured.column(Point::value)) - Dense.sum(inTableUnits(unscaled)))
            / unscaled.length;
    if (measured.extinction().isPresent() && Math.abs(offset) > FAR_OFF) {
      warnings.add(
          "the table is %s mag fainter than the model; with a band it must be in mag/arcsec2, in the isochrone's system"
              .formatted(Decimals.rounded(offset, 2)));
    }
    long outside = Arrays.stream(unscaled).filter(value -> value == 0).count();
    if (outside > 0 && !measured.quantity().isRotation() && measured.background().isEmpty()) {
      String advice =
          normalisation.isPresent()
              ? "; if the table has a background, give " + measured.naming().of("background")
              : "";
      warnings.add(
          "the model has no stars at %s of the %s radii%s"
              .formatted(outside, unscaled.length, advice));
    }
    return warnings;
  }

  public List<Quantity> summary() {
    List<Quantity> all = new ArrayList<>();
    all.add(Quantity.scalar("points", "1", "rows of the measured table", unscaled.length));
    all.add(Quantity.scalar("chi_squared", "1", "the sum of the squared residuals", chiSquared()));
    if (normalisation.isPresent() && measured.extinction().isEmpty()) {
      Unit density = units.linear(Dimension.SURFACE_DENSITY);
      String meaning = "the fitted value at a surface density of 1 " + density.symbol();
      double fitted = normalisation.get().reported(density.perModelUnit());
      all.add(Quantity.scalar("normalisation", valueUnit.symbol(), meaning, fitted));
    }
    if (measured.background().isPresent()) {
      double level = measured.background().getAsDouble();
      all.add(Quantity.scalar("background", valueUnit.symbol(), "added to the model", level));
    }
    return all;
  }

  public List<Quantity> table() {
    String observed = "measured " + measured.quantity().description();
    return List.of(
        vector("radius", radiusUnit, "measured radius", measured.column(Point::radius)),
        vector("observed", valueUnit, observed, measured.column(Point::value)),
        vector(
            "lower_error", valueUnit, "error towards lower values", measured.column(Point::lower)),
        vector(
            "upper_error", valueUnit, "error towards higher values", measured.column(Point::upper)),
        vector("model", valueUnit, "the model at this radius", inTableUnits(unscaled)),
        Quantity.vector("residual", "1", "(observed - model)/error", residuals()));
  }

  private double[] counts() {
    StarCounts counts = measured.counts();
    double length = radiusUnit.perModelUnit();
    double[][] densities =
        scene.starsByMass(counts.masses(), Dense.scaled(1 / length, counts.radii()));
    return counts.expected(
        node -> densities[node], units.scale().orElseThrow().solarMasses() / (length * length));
  }

  private double[] inModelUnits(double[] radii) {
    return Arrays.stream(radii)
        .map(radius -> radius / radiusUnit.perModelUnit())
        .map(radius -> scene.value(measured.quantity(), track, radius))
        .toArray();
  }

  private double[] inTableUnits(double[] values) {
    return normalisation
        .map(fitted -> Arrays.stream(values).map(fitted::apply).toArray())
        .orElseGet(() -> valueUnit.convert(values));
  }

  private double[] residuals(int sign) {
    double[] model = inTableUnits(unscaled);
    return IntStream.range(0, model.length)
        .mapToDouble(i -> measured.points().get(i).residual(sign * model[i]))
        .toArray();
  }

  private static double sumOfSquares(double[] values) {
    return Arrays.stream(values).reduce(0, (sum, value) -> sum + value * value);
  }

  private static Quantity vector(String name, Unit unit, String description, double[] values) {
    return Quantity.vector(name + unit.suffix(), unit.symbol(), description, values);
  }
}
