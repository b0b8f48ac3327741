package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.numerics.Logarithm;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * −2 ln L of one table, for the residuals r_i = y_i − A m_i − B between its values and a model's:
 *
 * <pre>  r·C⁻¹·r + ln det C,      C_ij = (σ_i² + s² y_i²/2) δ_ij + s² y_i y_j/2 within a block
 * </pre>
 *
 * The extra scatter s stands for errors of the model and of the calibration. Half of it is shared
 * by neighbouring rows, so that a hundred of them count little more than one. A row that is over 3σ
 * from its neighbours costs only the logarithm of that. If s is not fitted, all of it is each row's
 * own, and the cost is plain χ².
 *
 * <p>σ is the error on the model's side. Only a density has a factor A and a background B. A, and
 * if asked B and s, are those that make the cost least. A rotation, an ellipticity or a slope may
 * be zero, so its scatter refers to its largest value. Magnitudes are turned into intensities.
 */
public final class Likelihood {
  /** The best A, B and s for one model. */
  public record Match(double cost, double factor, double background, double scatter) {}

  private static final double MAGNITUDES_PER_LOG = 2.5 / StrictMath.log(10);
  private static final int MOST_ITERATIONS = 40;
  private static final double SETTLED = 2e-3;
  private static final double LARGEST_SCATTER = 10;

  /** The square of the residual beyond which a row counts as an outlier. */
  private static final double OUTLYING = 9;

  private final MeasuredProfile measured;
  private final Nuisance nuisance;
  private final double givenBackground;
  private final double[] values;
  private final double[] ones;
  private final double[] lowerSquared;
  private final double[] upperSquared;
  private final double[] meanSquared;
  private final double[] sizes;
  private final Blocks blocks;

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
    ones = points.stream().mapToDouble(p -> 1).toArray();
    lowerSquared = points.stream().mapToDouble(p -> p.lower() * p.lower()).toArray();
    upperSquared = points.stream().mapToDouble(p -> p.upper() * p.upper()).toArray();
    meanSquared = points.stream().mapToDouble(p -> p.lower() * p.upper()).toArray();
    double peak = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    sizes =
        Arrays.stream(values)
            .map(y -> measured.quantity().passesZero() ? peak : Math.abs(y))
            .toArray();
    blocks = Blocks.of(measured);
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
      guess.weigh(i == 0);
      change = measured.quantity().isDensity() ? guess.normalise(i == 0) : 0;
      change += nuisance.fitsScatter ? guess.rescatter() : 0;
    }
    return new Match(
        guess.cost(), guess.factor, guess.background, Math.sqrt(guess.own + guess.shared()));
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
      double size = measured.inMagnitudes() ? MAGNITUDES_PER_LOG : sizes[i];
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

  /** A, B and s on their way to the best values. Each step returns a measure of its size. */
  private final class Guess {
    private final double[] model;
    private double factor = 1;
    private double background = givenBackground;

    /** The part of s² that is each row's own. */
    private double own = nuisance.fitsScatter ? 0.5 : nuisance.errorFloor * nuisance.errorFloor;

    /** The inverses of the rows' own variances, and the factors by which outliers lower those. */
    private final double[] weights = new double[values.length];

    private final double[] trust = new double[values.length];

    /** For each block, Σ weight y², and what multiplies two such sums in a product through C⁻¹. */
    private final double[] loads = new double[blocks.count()];

    private final double[] couplings = new double[blocks.count()];

    Guess(double[] model) {
      this.model = model;
      Arrays.fill(trust, 1);
    }

    double shared() {
      return nuisance.fitsScatter ? own : 0;
    }

    /** At first the model's side of each point is not known. */
    void weigh(boolean first) {
      Arrays.fill(loads, 0);
      for (int i = 0; i < values.length; i++) {
        double error = first ? meanSquared[i] : residual(i) > 0 ? lowerSquared[i] : upperSquared[i];
        weights[i] = trust[i] / (error + own * sizes[i] * sizes[i]);
        loads[blocks.of(i)] += weights[i] * sizes[i] * sizes[i];
      }
      for (int block = 0; block < loads.length; block++) {
        couplings[block] = shared() / (1 + shared() * loads[block]);
      }
    }

    /** Generalised linear least squares. */
    double normalise(boolean first) {
      double sum = product(ones, ones);
      double ofModel = product(ones, model);
      double ofValue = product(ones, values);
      if (measured.extinction().isPresent()) {
        background = nuisance.fitsBackground ? Math.max(0, (ofValue - ofModel) / sum) : background;
        return first ? 1 : 0;
      }
      double ofSquare = product(model, model);
      double ofProduct = product(model, values);
      double determinant = sum * ofSquare - ofModel * ofModel;
      if (nuisance.fitsBackground) {
        double best = (ofSquare * ofValue - ofModel * ofProduct) / determinant;
        background = Math.max(0, determinant > 0 ? best : ofValue / sum);
      }
      double before = factor;
      factor = ofSquare > 0 ? Math.max(0, (ofProduct - background * ofModel) / ofSquare) : 0;
      return first ? 1 : Math.abs(factor - before) * Math.sqrt(Math.max(0, ofSquare));
    }

    /**
     * A step of Fisher's scoring, or of Newton's method where that is shorter. It also finds the
     * outliers.
     */
    double rescatter() {
      double[] residuals = residuals();
      double[] pulls = blocks.sums(weights, sizes, residuals);
      double[] shares = new double[loads.length];
      double[] squares = new double[loads.length];
      double score = 0;
      double doubt = 0;
      double curvature = 0;
      for (int i = 0; i < values.length; i++) {
        int block = blocks.of(i);
        double left = residuals[i] - couplings[block] * pulls[block] * sizes[i];
        double weight = weights[i] / trust[i];
        double square = left * left * weight;
        double now = square > OUTLYING ? OUTLYING / square : 1;
        double share = sizes[i] * sizes[i] / (meanSquared[i] + own * sizes[i] * sizes[i]);
        score += sizes[i] * sizes[i] * weights[i] * square - share;
        curvature += 2 * share * share * square * trust[i];
        doubt += Math.abs(now - trust[i]);
        trust[i] = now;
        shares[block] += share;
        squares[block] += share * share;
      }
      double information = 0;
      for (int block = 0; block < loads.length; block++) {
        double pull = pulls[block] / (1 + own * loads[block]);
        double per = 1 / (1 + own * shares[block]);
        curvature += 2 * pull * pull * shares[block] * per;
        score += pull * pull - (shares[block] - own * squares[block]) * per;
        information +=
            squares[block] + (shares[block] * shares[block] + 2 * squares[block]) * per * per;
      }
      information = Math.max(information, curvature - information);
      double before = own;
      double wanted = information > 0 ? own + score / information : 0;
      double floor = nuisance.errorFloor * nuisance.errorFloor / 2;
      own = Math.max(floor, Math.min(wanted, LARGEST_SCATTER * LARGEST_SCATTER / 2));
      return Math.abs(own - before) * Math.sqrt(information) + doubt / 10;
    }

    /** The logarithms are taken of products, which is much faster. */
    double cost() {
      weigh(false);
      double[] residuals = residuals();
      double cost = product(residuals, residuals);
      if (!nuisance.fitsScatter) {
        return cost;
      }
      double[] shares = new double[loads.length];
      double product = 1;
      for (int i = 0; i < values.length; i++) {
        double extra = own * sizes[i] * sizes[i];
        shares[blocks.of(i)] += extra / (meanSquared[i] + extra);
        product *= 1 + extra / meanSquared[i];
        cost -= trust[i] < 1 ? OUTLYING * Logarithm.of(trust[i]) : 0;
        if (product > 1e100) {
          cost += Logarithm.of(product);
          product = 1;
        }
      }
      for (double share : shares) {
        product *= 1 + share;
      }
      return cost + Logarithm.of(product);
    }

    /** a·C⁻¹·b, by the formula of Sherman and Morrison. */
    private double product(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += a[i] * weights[i] * b[i];
      }
      double[] ofA = blocks.sums(weights, sizes, a);
      double[] ofB = blocks.sums(weights, sizes, b);
      for (int block = 0; block < ofA.length; block++) {
        sum -= couplings[block] * ofA[block] * ofB[block];
      }
      return sum;
    }

    private double[] residuals() {
      double[] residuals = new double[values.length];
      for (int i = 0; i < residuals.length; i++) {
        residuals[i] = residual(i);
      }
      return residuals;
    }

    private double residual(int i) {
      return values[i] - factor * model[i] - background;
    }
  }
}
