package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Logarithm;
import gravogyro.numerics.Tridiagonal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * −2 ln L of one table, for the residuals r_i = y_i − A m_i − B between its values and a model's:
 *
 * <pre>  r·C⁻¹·r + ln det C,      C_ij = (σ_i² + a y_i²) δ_ij + b u_i u_j (H Hᵀ)_ij</pre>
 *
 * The extra scatter s = √(a + b) stands for errors of the model and of the calibration. The part b
 * is shared by neighbouring rows through the {@link Knots}, so that a hundred of them count little
 * more than one. A row that is over 3σ from its neighbours costs only the logarithm of that. If s
 * is not fitted, all of it is each row's own, and the cost is plain χ².
 *
 * <p>u = A m + B is the model's value. With y in its place, a model that is too low would seem to
 * scatter less (D'Agostini 1994). σ is the error on the model's side. Only a density has a factor A
 * and a background B. A, and if asked B, a and b, are those that make the cost least. A rotation,
 * an ellipticity or a slope may be zero, so its scatter refers to its largest value. Magnitudes are
 * turned into intensities.
 */
public final class Likelihood {
  /**
   * The best A, B and s for one model.
   *
   * @param chiSquared r·C⁻¹·r, in which an outlier counts as if it were at 3σ
   */
  public record Match(
      double cost, double chiSquared, double factor, double background, double scatter) {}

  private static final double MAGNITUDES_PER_LOG = 2.5 / StrictMath.log(10);
  private static final int MOST_ITERATIONS = 40;
  private static final double SETTLED = 5e-3;
  private static final double FIRST_VARIANCE = 0.01;

  /** A variance that is shrinking, and adds less than this to the cost, is on its way to zero. */
  private static final double NEGLIGIBLE = 0.1;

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
  private final Knots knots;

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
    knots = Knots.of(measured);
  }

  public boolean fitsScatter() {
    return nuisance.fitsScatter;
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
      change += !nuisance.fitsScatter ? 0 : i == 0 ? 1 : guess.rescatter();
    }
    double chiSquared = guess.chiSquared();
    return new Match(
        chiSquared + (nuisance.fitsScatter ? guess.penalty() : 0),
        chiSquared,
        guess.factor,
        guess.background,
        Math.sqrt(guess.own + guess.shared));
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

    /** a and b. */
    private double own =
        nuisance.fitsScatter ? FIRST_VARIANCE : nuisance.errorFloor * nuisance.errorFloor;

    private double shared = nuisance.fitsScatter ? FIRST_VARIANCE : 0;

    /** The inverses of the rows' own variances, and the factors by which outliers lower those. */
    private final double[] weights = new double[values.length];

    private final double[] trust = new double[values.length];

    /** u. */
    private final double[] spans = sizes.clone();

    /** I + b Hᵀ diag(weight u²) H, through which C is inverted by Woodbury's formula. */
    private Tridiagonal.Factors coupling = knots.gram(weights, spans).shifted(0);

    Guess(double[] model) {
      this.model = model;
      Arrays.fill(trust, 1);
    }

    /** At first the model's side of each point is not known. */
    void weigh(boolean first) {

      for (int i = 0; i < values.length; i++) {
        double error = first ? meanSquared[i] : residual(i) > 0 ? lowerSquared[i] : upperSquared[i];
        weights[i] = trust[i] / (error + own * sizes[i] * sizes[i]);
        spans[i] = first || measured.quantity().passesZero() ? sizes[i] : values[i] - residual(i);
      }
      coupling = knots.gram(weights, spans).shifted(shared);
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
     * Each variance is multiplied by what the residuals show of it over what they should (Fellner
     * 1986). It also finds the outliers.
     */
    double rescatter() {
      double[] residuals = residuals();
      double[] pulls = coupling.solve(knots.gather(weights, spans, residuals));
      double[] precisions = precisions();
      double[] squares = new double[values.length];
      double ownSeen = 0;
      double ownDue = 0;
      double doubt = 0;
      for (int i = 0; i < values.length; i++) {
        double left = residuals[i] - shared * spans[i] * knots.at(i, pulls);
        double weight = weights[i] / trust[i];
        double square = left * left * weight;
        double now = square > OUTLYING ? OUTLYING / square : 1;
        ownSeen += sizes[i] * sizes[i] * weight * square * now;
        ownDue += sizes[i] * sizes[i] * precisions[i];
        squares[i] = sizes[i] * sizes[i] * precisions[i] * precisions[i];
        doubt += Math.abs(now - trust[i]);
        trust[i] = now;
      }
      Tridiagonal loads = knots.gram(precisions, spans);
      Tridiagonal.Factors factors = loads.shifted(shared);
      ownDue -= shared * factors.traceOfInverseTimes(knots.gram(squares, spans));
      double sharedSeen = Dense.dot(pulls, pulls);
      double sharedDue = factors.traceOfInverseTimes(loads);
      double gain = -own * (ownSeen - ownDue) - shared * (sharedSeen - sharedDue);
      own = updated(own, ownSeen, ownDue);
      shared = updated(shared, sharedSeen, sharedDue);
      gain += own * (ownSeen - ownDue) + shared * (sharedSeen - sharedDue);
      return gain + doubt / 10;
    }

    private double updated(double variance, double seen, double due) {
      boolean fades = seen <= due && variance * due < NEGLIGIBLE;
      double wanted = fades ? 0 : variance * seen / due;
      double floor = nuisance.errorFloor * nuisance.errorFloor;
      return Math.max(floor / 2, Math.min(wanted, LARGEST_SCATTER * LARGEST_SCATTER / 2));
    }

    double chiSquared() {
      weigh(false);
      double[] residuals = residuals();
      return product(residuals, residuals);
    }

    /**
     * ln det C and the outliers' part. The logarithms are taken of products, which is much faster.
     */
    double penalty() {
      double[] precisions = precisions();
      double cost = 0;
      double product = 1;
      for (int i = 0; i < values.length; i++) {
        product /= precisions[i] * meanSquared[i];
        cost -= trust[i] < 1 ? OUTLYING * Logarithm.of(trust[i]) : 0;
        if (product > 1e100) {
          cost += Logarithm.of(product);
          product = 1;
        }
      }
      for (double pivot : knots.gram(precisions, spans).shifted(shared).pivots()) {
        cost += Logarithm.of(pivot);
      }
      return cost + Logarithm.of(product);
    }

    /** The weights as they enter the determinant, where no side and no outlier has a say. */
    private double[] precisions() {
      double[] precisions = new double[values.length];
      for (int i = 0; i < precisions.length; i++) {
        precisions[i] = 1 / (meanSquared[i] + own * sizes[i] * sizes[i]);
      }
      return precisions;
    }

    /** a·C⁻¹·b. */
    private double product(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += a[i] * weights[i] * b[i];
      }
      return sum
          - shared
              * Dense.dot(
                  knots.gather(weights, spans, a), coupling.solve(knots.gather(weights, spans, b)));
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
