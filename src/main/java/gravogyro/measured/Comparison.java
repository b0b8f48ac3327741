package gravogyro.measured;

import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A measured profile beside the model's. Nothing is fitted. */
public final class Comparison {
  private final MeasuredProfile measured;
  private final Sky sky;
  private final Track track;
  private final double[] predicted;

  public Comparison(MeasuredProfile measured, Sky sky, Track track) {
    this.measured = measured;
    this.sky = sky;
    this.track = track;
    predicted = model(column(Point::radius));
  }

  public MeasuredProfile measured() {
    return measured;
  }

  public Track track() {
    return track;
  }

  /** The model's profile, with radii and values in the table's units. */
  public double[] model(double[] radii) {
    return measured
        .valueUnit()
        .convert(
            Arrays.stream(radii)
                .map(radius -> radius / measured.radiusUnit().perModelUnit())
                .map(radius -> track.value(sky, measured.quantity(), radius))
                .toArray());
  }

  public double[] column(ToDoubleFunction<Point> part) {
    return measured.points().stream().mapToDouble(part).toArray();
  }

  public double chiSquared() {
    return Arrays.stream(residuals()).map(residual -> residual * residual).reduce(0, Double::sum);
  }

  public List<Quantity> summary() {
    return List.of(
        Quantity.scalar("points", "1", "rows of the measured table", predicted.length),
        Quantity.scalar("chi_squared", "1", "the sum of the squared residuals", chiSquared()));
  }

  public List<Quantity> table() {
    Unit unit = measured.valueUnit();
    return List.of(
        vector("radius", measured.radiusUnit(), "measured radius", column(Point::radius)),
        vector(
            "observed",
            unit,
            "measured " + measured.quantity().description(),
            column(Point::value)),
        vector("lower_error", unit, "error towards lower values", column(Point::lower)),
        vector("upper_error", unit, "error towards higher values", column(Point::upper)),
        vector("model", unit, "the model at this radius", predicted),
        Quantity.vector("residual", "1", "(observed - model)/error", residuals()));
  }

  /** Each in units of the error on the model's side of the point. */
  private double[] residuals() {
    double[] residuals = new double[predicted.length];
    for (int i = 0; i < residuals.length; i++) {
      Point point = measured.points().get(i);
      double excess = point.value() - predicted[i];
      residuals[i] = excess / (excess > 0 ? point.lower() : point.upper());
    }
    return residuals;
  }

  private static Quantity vector(String name, Unit unit, String description, double[] values) {
    return Quantity.vector(name + unit.suffix(), unit.symbol(), description, values);
  }
}
