package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * −2 ln L of one table, for the values y_i and a model's m_i:
 *
 * <pre>  Σ (y_i − A m_i − B)²/(σ_i² + s² y_i²) + Σ ln(1 + s² y_i²/σ_i²)</pre>
 *
 * The first sum takes the error on the model's side. Only a density has a factor A and a background
 * B. A, and if asked B and the extra scatter s, are those that make the cost least; for many points
 * that is as good as integrating over them. A rotation, an ellipticity or a slope may be zero, so
 * its scatter refers to its largest value. Magnitudes are turned into intensities.
 */
public final class Likelihood {
  /** The best A, B and s for one model. */
  public record Match(double cost, double factor, double background, double scatter) {}

  private static final double MAGNITUDES_PER_LOG = 2.5 / StrictMath.log(10);
  private static final int MOST_ITERATIONS = 40;
  private static final double SETTLED = 1e-4;
  private static final double LARGEST_SCATTER = 10;

  private final MeasuredProfile measured;
  private final Nuisance nuisance;
  private final double givenBackground;
  private final double[] values;
  private final double[] lowerSquared;
  private final double[] upperSquared;
  private final double[] meanSquared;
  private final double[] sizeSquared;

  /**
   * What a table's errors and background are allowed.
   *
   * @param errorFloor the least s
   */
  public record Nuisance(double errorFloor, boolean fitsScatter, boolean fitsBackground) {}

  public Likelihood(MeasuredProfile measured, Nuisance nuisance) {
    this.measured = measured;
    this.nuisance = nuisance;
    List<Point> points = measured.points().stream().map(this::linear).toList();
    givenBackground = measured.background().stream().map(this::linear).findFirst().orElse(0);
    values = points.stream().mapToDouble(Point::value).toArray();
    lowerSquared = points.stream().mapToDouble(p -> p.lower() * p.lower()).toArray();
    upperSquared = points.stream().mapToDouble(p -> p.upper() * p.upper()).toArray();
    meanSquared = points.stream().mapToDouble(p -> p.lower() * p.upper()).toArray();
    double peak = Arrays.stream(values).map(y -> y * y).max().orElseThrow();
    sizeSquared =
        Arrays.stream(values).map(y -> measured.quantity().passesZero() ? peak : y * y).toArray();
  }

  /** How many numbers are fitted to this table alone, the scatter aside. */
  public int ownParameters() {
    return (measured.fitsFactor() ? 1 : 0) + (nuisance.fitsBackground ? 1 : 0);
  }

  /**
   * The model's values are in the table's unit; those of a density in any, unless its factor is
   * known and included.
   */
  public Match match(double[] model) {
    Guess guess = new Guess(model);
    double change = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS && change > SETTLED; i++) {
      change = measured.quantity().isDensity() ? guess.normalise(i == 0) : 0;
      change += nuisance.fitsScatter ? guess.rescatter() : 0;
    }
    return new Match(guess.cost(), guess.factor, guess.background, Math.sqrt(guess.variance));
  }

  /** With the table's own errors, and the background of the best match. */
  double chiSquared(double[] model) {
    return new Likelihood(published(match(model)), new Nuisance(0, false, false)).match(model).cost;
  }

  /** The table with the background of a match. */
  public MeasuredProfile published(Match match) {
    if (!nuisance.fitsBackground || match.background == 0) {
      return measured;
    }
    double level =
        measured.inMagnitudes() ? -2.5 * StrictMath.log10(match.background) : match.background;
    return measured.with(measured.points(), OptionalDouble.of(level));
  }

  /** The same with the errors that the match took. */
  public MeasuredProfile widened(Match match) {
    Point[] points = new Point[values.length];
    for (int i = 0; i < points.length; i++) {
      Point given = measured.points().get(i);
      double size = measured.inMagnitudes() ? MAGNITUDES_PER_LOG : Math.sqrt(sizeSquared[i]);
      double extra = match.scatter * size;
      double lower = StrictMath.hypot(given.lower(), extra);
      double upper = StrictMath.hypot(given.upper(), extra);
      points[i] = new Point(given.radius(), given.value(), lower, upper);
    }
    return measured.with(List.of(points), published(match).background());
  }

  private Point linear(Point point) {
    if (!measured.inMagnitudes()) {
      return point;
    }
    double value = linear(point.value());
    return new Point(
        point.radius(),
        value,
        value - linear(point.value() + point.upper()),
        linear(point.value() - point.lower()) - value);
  }

  private double linear(double value) {
    return measured.inMagnitudes() ? StrictMath.exp(-value / MAGNITUDES_PER_LOG) : value;
  }

  /** A, B and s² on their way to the best values. Each step returns a measure of its size. */
  private final class Guess {
    private final double[] model;
    private double factor = 1;
    private double background = givenBackground;
    private double variance = nuisance.fitsScatter ? 1 : nuisance.errorFloor * nuisance.errorFloor;

    Guess(double[] model) {
      this.model = model;
    }

    /** Weighted linear least squares. At first the model's side of each point is not known. */
    double normalise(boolean first) {
      double sum = 0;
      double ofModel = 0;
      double ofSquare = 0;
      double ofValue = 0;
      double ofProduct = 0;
      for (int i = 0; i < values.length; i++) {
        double weight = first ? meanWeight(i) : weight(i, residual(i));
        sum += weight;
        ofModel += weight * model[i];
        ofSquare += weight * model[i] * model[i];
        ofValue += weight * values[i];
        ofProduct += weight * model[i] * values[i];
      }
      if (measured.extinction().isPresent()) {
        background = nuisance.fitsBackground ? Math.max(0, (ofValue - ofModel) / sum) : background;
        return first ? 1 : 0;
      }
      double determinant = sum * ofSquare - ofModel * ofModel;
      if (nuisance.fitsBackground) {
        double best = (ofSquare * ofValue - ofModel * ofProduct) / determinant;
        background = Math.max(0, determinant > 0 ? best : ofValue / sum);
      }
      double before = factor;
      factor = ofSquare > 0 ? Math.max(0, (ofProduct - background * ofModel) / ofSquare) : 0;
      return first ? 1 : Math.abs(factor - before) * Math.sqrt(ofSquare);
    }

    /** A step of Fisher's scoring. */
    double rescatter() {
      double score = 0;
      double information = 0;
      for (int i = 0; i < values.length; i++) {
        double residual = residual(i);
        double scaled = residual * weight(i, residual);
        double share = sizeSquared[i] * meanWeight(i);
        score += sizeSquared[i] * scaled * scaled - share;
        information += share * share;
      }
      double before = variance;
      double wanted = information > 0 ? variance + score / information : 0;
      double floor = nuisance.errorFloor * nuisance.errorFloor;
      variance = Math.max(floor, Math.min(wanted, LARGEST_SCATTER * LARGEST_SCATTER));
      return Math.abs(variance - before) * Math.sqrt(information);
    }

    /** The logarithms are taken of products, which is much faster. */
    double cost() {
      double cost = 0;
      double product = 1;
      for (int i = 0; i < values.length; i++) {
        double residual = residual(i);
        cost += residual * residual * weight(i, residual);
        product *= nuisance.fitsScatter ? 1 + variance * sizeSquared[i] / meanSquared[i] : 1;
        if (product > 1e100) {
          cost += StrictMath.log(product);
          product = 1;
        }
      }
      return cost + StrictMath.log(product);
    }

    private double residual(int i) {
      return values[i] - factor * model[i] - background;
    }

    private double weight(int i, double residual) {
      return 1 / ((residual > 0 ? lowerSquared[i] : upperSquared[i]) + variance * sizeSquared[i]);
    }

    private double meanWeight(int i) {
      return 1 / (meanSquared[i] + variance * sizeSquared[i]);
    }
  }
}
