package gravogyro.measured;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.units.Naming;
import gravogyro.measured.units.TableUnit;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Photometry;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A radial profile from a user's table. It is read once, and holds nothing of any model, so that it
 * can enter any number of {@link Comparison}s.
 *
 * @param background of a density, in {@code valueUnit}
 * @param extinction if there is one, the values are magnitudes in a known band, and the model's
 *     light is compared with them as it is
 * @param warnings what the user should know of how the table was taken
 * @param counts where each point's stars were counted, if they are counts by mass
 */
public record MeasuredProfile(
    MeasuredQuantity quantity,
    TableUnit radiusUnit,
    TableUnit valueUnit,
    List<Point> points,
    OptionalDouble background,
    OptionalDouble extinction,
    List<String> warnings,
    Naming naming,
    StarCounts counts) {

  /** The errors are the distances from the value down and up, both positive. */
  public record Point(double radius, double value, double lower, double upper) {
    /** In units of the error on the model's side. */
    public double residual(double model) {
      return (value - model) / errorTowards(model);
    }

    public double errorTowards(double model) {
      return value > model ? lower : upper;
    }
  }

  /**
   * Refuses, with the place and the cause, whatever cannot be read for certain.
   *
   * @param units of the results; only whether they have a scale and a distance matters
   */
  public static MeasuredProfile read(Path file, TableOptions options, Units units) {
    return parse(TableReader.bytes(file), file.toString(), options, units);
  }

  public static MeasuredProfile parse(
      byte[] bytes, String source, TableOptions options, Units units) {
    RawTable table = TableReader.parse(bytes, source, options);
    return StarCountReader.suits(table, options)
        ? new StarCountReader(table, options).read(units)
        : new ProfileReader(table, options, units).read();
  }

  public double[] column(ToDoubleFunction<Point> part) {
    return points.stream().mapToDouble(part).toArray();
  }

  public boolean inMagnitudes() {
    return valueUnit.kind() == TableUnit.UnitKind.MAGNITUDE;
  }

  /** Whether the values are known only up to a factor. */
  public boolean fitsFactor() {
    return quantity.isDensity() && extinction.isEmpty();
  }

  /** The unit of the radii in terms of a model's. */
  public Unit radiusUnit(Units units) {
    return radiusUnit.resolve(Dimension.LENGTH, units, naming);
  }

  public Unit valueUnit(Units units) {
    return valueUnit.resolve(quantity.dimension(), units, naming);
  }

  public MeasuredProfile with(List<Point> otherPoints, OptionalDouble otherBackground) {
    return with(otherPoints, otherBackground, extinction);
  }

  public MeasuredProfile calibrated(Band band) {
    return with(points, background, OptionalDouble.of(band.extinction()));
  }

  private MeasuredProfile with(List<Point> rows, OptionalDouble level, OptionalDouble dimming) {
    return new MeasuredProfile(
        quantity, radiusUnit, valueUnit, rows, level, dimming, warnings, naming, counts);
  }

  /** What turns the model's light into 10^(−0.4 μ), unless that is to be fitted. */
  public OptionalDouble knownFactor(Units units) {
    return extinction.stream()
        .map(
            dimming ->
                Photometry.intensityPerLight(dimming)
                    * units.linear(Dimension.SURFACE_DENSITY).perModelUnit())
        .findFirst();
  }
}
