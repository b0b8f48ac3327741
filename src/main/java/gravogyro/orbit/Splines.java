package gravogyro.orbit;

import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;

/**
 * Clamped cubic B-splines on unit elements, the basis along X. The splines e to e + 3 live on
 * element e. Each element has four Gauss <em>levels</em>, the energies at which orbits are
 * averaged.
 */
public final class Splines {
  /** The splines on one element, and also its levels. */
  public static final int ORDER = 4;

  private final int elements;
  private final GaussRule rule = GaussRule.of(ORDER);
  private final double[][] toPowers = Polynomials.lagrangePowers(rule.nodes());

  /** As [element][spline][power of the position inside the element]. */
  private final double[] powers;

  private final double[] levelValues;
  private final double[] levelSlopes;

  public Splines(int size) {
    elements = size - ORDER + 1;
    powers = new double[elements * ORDER * ORDER];
    levelValues = new double[size * levels()];
    levelSlopes = new double[size * levels()];

    for (int level = 0; level < levels(); level++) {
      int element = level / ORDER;
      double x = levelPosition(level);
      for (int a = 0; a < ORDER; a++) {
        int spline = element + a;
        double value = coxDeBoor(spline, ORDER - 1, x);
        levelValues[spline * levels() + level] = value;
        levelSlopes[spline * levels() + level] = 3 * (ramp(spline, 2, x) - ramp(spline + 1, 2, x));
        for (int power = 0; power < ORDER; power++) {
          powers[(element * ORDER + a) * ORDER + power] += toPowers[power][level % ORDER] * value;
        }
      }
    }
  }

  public int size() {
    return elements + ORDER - 1;
  }

  public int elements() {
    return elements;
  }

  public int levels() {
    return ORDER * elements;
  }

  public double levelPosition(int level) {
    int element = level / ORDER;
    return element + rule.nodes()[level % ORDER];
  }

  public double levelWeight(int level) {
    return rule.weights()[level % ORDER];
  }

  /** The first level at which a spline is not zero. */
  public int firstLevel(int spline) {
    return ORDER * Math.max(0, spline - ORDER + 1);
  }

  /** The level after the last at which a spline is not zero. */
  public int endLevel(int spline) {
    return ORDER * Math.min(spline + 1, elements);
  }

  public double value(int spline, int level) {
    return levelValues[spline * levels() + level];
  }

  public double slope(int spline, int level) {
    return levelSlopes[spline * levels() + level];
  }

  /** The position at which a spline's coefficient is nearest to the function's value. */
  public double greville(int spline) {
    return (knot(spline + 1) + knot(spline + 2) + knot(spline + 3)) / 3;
  }

  public int element(double position) {
    return Math.max(0, Math.min((int) position, elements - 1));
  }

  /** Stores the values of the four splines that live at a position, and returns the first. */
  public int values(double position, double[] out, int at) {
    int element = element(position);
    double t = position - element;
    for (int a = 0; a < ORDER; a++) {
      out[at + a] = cubic(powers, (element * ORDER + a) * ORDER, t);
    }
    return element;
  }

  /** The row at a position, of coefficients that have one for each spline. */
  public double[] read(double[] coefficients, double position) {
    double[] values = new double[ORDER];
    int first = values(position, values, 0);
    double[] sum = new double[coefficients.length / size()];
    for (int i = 0; i < values.length * sum.length; i++) {
      sum[i % sum.length] += values[i / sum.length] * coefficients[first * sum.length + i];
    }
    return sum;
  }

  static double cubic(double[] powers, int at, double t) {
    double sum = Math.fma(powers[at + 3], t, powers[at + 2]);
    return Math.fma(Math.fma(sum, t, powers[at + 1]), t, powers[at]);
  }

  /** The cubic on each element through values at its levels, as [element][power]. */
  double[] interpolate(double[] atLevels) {
    double[] cubics = new double[atLevels.length];
    for (int level = 0; level < atLevels.length; level++) {
      for (int power = 0; power < ORDER; power++) {
        cubics[level - level % ORDER + power] += toPowers[power][level % ORDER] * atLevels[level];
      }
    }
    return cubics;
  }

  private double knot(int index) {
    return Math.max(0, Math.min(index - ORDER + 1, elements));
  }

  private double coxDeBoor(int spline, int degree, double x) {
    if (degree == 0) {
      return knot(spline) <= x && x < knot(spline + 1) ? 1 : 0;
    }
    return (x - knot(spline)) * ramp(spline, degree - 1, x)
        + (knot(spline + degree + 1) - x) * ramp(spline + 1, degree - 1, x);
  }

  /** A spline divided by the length of its support. */
  private double ramp(int spline, int degree, double x) {
    double length = knot(spline + degree + 1) - knot(spline);
    return length == 0 ? 0 : coxDeBoor(spline, degree, x) / length;
  }
}
