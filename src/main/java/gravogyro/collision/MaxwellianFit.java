package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.orbit.twointegral.TwoIntegralVelocities;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * Finds, at one site, the rotating Maxwellians off which the real stars gain neither energy nor
 * momentum. Summed over test components c and field components b,
 *
 * <pre>  ∫ f_c [tr D − (1 + m_c/m_b) D∥ v·u/σ²] d³v = 0,     ∫ f_c (1 + m_c/m_b) D∥ u_φ/σ² d³v = 0.
 * </pre>
 *
 * Each Maxwellian starts from its component's moments. Newton's method then finds one factor on all
 * dispersions and one shift of all mean velocities. Speeds are in units of the escape speed.
 */
final class MaxwellianFit implements Sites.Visitor {
  /** Per component: ρ/v_esc⁵, v_esc/σ and V/v_esc, all of which stay finite at the boundary. */
  static final int COLUMNS = 3;

  /** Where a component has died out, this share of all stars keeps its moments meaningful. */
  private static final double TRACE = 1e-6;

  /** Bounds that matter only where f is at the level of its own discretisation error. */
  private static final double COLDEST = 0.02;

  private static final double HOTTEST = 0.6;
  private static final double FASTEST = 0.9;
  private static final double LARGEST_CHANGE = 0.2;
  private static final int ITERATIONS = 6;

  private final List<VelocityTable> tables;
  private final double[] masses;
  private final int directions;
  private final double[] shells;
  private final double[] toDirections;
  private final double[] squares;
  private final double[] azimuthal;

  /** Σ f_c d³v and Σ m_c f_c d³v at each [speed][direction], up to a common factor. */
  private final double[] stars;

  private final double[] weightedStars;
  private final double[] one;
  private final double[] y;
  private final double[] a;
  private final double[] d;
  private final double[] sums;
  private final Moments[] moments;

  MaxwellianFit(Cluster cluster, List<VelocityTable> tables) {
    this.tables = tables;
    masses = cluster.masses();
    GaussRule speeds = cluster.basis().speeds().rule();
    GaussRule mu = cluster.basis().directions();
    directions = mu.size();
    int size = speeds.size() * directions;
    shells = new double[size];
    squares = new double[size];
    azimuthal = new double[size];
    for (int i = 0; i < size; i++) {
      double speed = speeds.nodes()[i / directions];
      squares[i] = speed * speed;
      azimuthal[i] = speed * mu.nodes()[i % directions];
      shells[i] = squares[i] * speeds.weights()[i / directions] * mu.weights()[i % directions];
    }
    toDirections = new double[directions * directions];
    double[] legendre = new double[directions];
    for (int m = 0; m < directions; m++) {
      Polynomials.legendre(mu.nodes()[m], legendre);
      for (int l = 0; l < directions; l++) {
        toDirections[l * directions + m] = legendre[l];
      }
    }
    stars = new double[size];
    weightedStars = new double[size];
    one = new double[size];
    y = new double[size];
    a = new double[size];
    d = new double[size];
    sums = new double[6 * directions];
    moments = new Moments[masses.length];
  }

  @Override
  public void measure(Sites.Site site, LocalVelocities velocities, double[] out, int at) {
    Moments all = gatherStars((TwoIntegralVelocities) velocities);
    double escape = velocities.escapeSpeed();
    for (int b = 0; b < masses.length; b++) {
      Moments own = moments[b].plus(TRACE, all);
      int column = at + COLUMNS * b;
      out[column] =
          Math.max(0, moments[b].density()) / (escape * escape * escape * escape * escape);
      out[column + 1] = 1 / clamp(own.dispersion() / escape, COLDEST, HOTTEST);
      out[column + 2] = clamp(own.rotation() / escape, -FASTEST, FASTEST);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      if (!(improve(out, at) > 1e-5)) {
        break;
      }
    }
  }

  private Moments gatherStars(TwoIntegralVelocities velocities) {
    Moments all = Moments.NONE;
    Arrays.fill(stars, 0);
    Arrays.fill(weightedStars, 0);
    for (int c = 0; c < masses.length; c++) {
      double[] series = velocities.series(tables.get(c));
      moments[c] = velocities.momentsOf(series);
      all = all.plus(1, moments[c]);
      Arrays.fill(one, 0);
      Dense.multiplyAdd(
          one.length / directions,
          directions,
          directions,
          view(series, directions),
          view(toDirections, directions),
          view(one, directions));
      for (int i = 0; i < one.length; i++) {
        stars[i] += one[i] * shells[i];
        weightedStars[i] += masses[c] * one[i] * shells[i];
      }
    }
    return all;
  }

  /** One Newton step in ln σ and V; returns its size. */
  private double improve(double[] out, int at) {
    Arrays.fill(sums, 0);
    for (int b = 0; b < masses.length; b++) {
      int column = at + COLUMNS * b;
      double stiffness = out[column + 1] * out[column + 1];
      double rotation = out[column + 2];
      for (int i = 0; i < y.length; i++) {
        y[i] = 0.5 * stiffness * (squares[i] + rotation * (rotation - 2 * azimuthal[i]));
      }
      Chandrasekhar.evaluate(y, a, d);
      for (int lane = 0; lane < directions; lane += LANES) {
        accumulateSimd(
            lane, masses[b] * out[column] * out[column + 1], 1 / masses[b], stiffness, rotation);
      }
    }
    double heat = total(0);
    double drag = total(1);
    double heatByWidth = total(2) - heat;
    double dragByWidth = total(3) - drag;
    double heatByShift = total(4);
    double dragByShift = total(5);
    double determinant = heatByWidth * dragByShift - heatByShift * dragByWidth;
    double widen = (heatByShift * drag - dragByShift * heat) / determinant;
    double shift = (dragByWidth * heat - heatByWidth * drag) / determinant;
    double size = Math.abs(widen) + Math.abs(shift);
    if (!Double.isFinite(size)) {
      return 0; // No stars here, so nothing to conserve.
    }
    double damping = Math.min(1, LARGEST_CHANGE / size);
    for (int column = at; column < at + COLUMNS * masses.length; column += COLUMNS) {
      out[column + 1] *= 1 - damping * widen;
      out[column + 2] += damping * shift;
    }
    return size;
  }

  /** Adds one field component to both conditions and to their derivatives. */
  private void accumulateSimd(
      int lane, double strength, double perMass, double stiffness, double rotation) {
    DoubleVector mean = broadcast(SPECIES, rotation);
    DoubleVector beta = broadcast(SPECIES, stiffness);
    DoubleVector heat = DoubleVector.zero(SPECIES);
    DoubleVector drag = heat;
    DoubleVector heatByWidth = heat;
    DoubleVector dragByWidth = heat;
    DoubleVector heatByShift = heat;
    DoubleVector dragByShift = heat;
    for (int i = lane; i < y.length; i += directions) {
      DoubleVector f = fromArray(SPECIES, stars, i);
      DoubleVector pulled = fromArray(SPECIES, weightedStars, i).mul(perMass).add(f).mul(beta);
      DoubleVector along = fromArray(SPECIES, azimuthal, i);
      DoubleVector relative = along.sub(mean);
      DoubleVector work = fromArray(SPECIES, squares, i).sub(along.mul(mean));
      DoubleVector parallel = fromArray(SPECIES, a, i);
      DoubleVector excess = fromArray(SPECIES, d, i);
      DoubleVector twiceY = fromArray(SPECIES, y, i).mul(2);
      DoubleVector fall = parallel.add(excess).mul(pulled);
      DoubleVector friction = parallel.mul(pulled);
      DoubleVector widened = friction.add(friction).sub(twiceY.mul(fall));
      DoubleVector spread = f.mul(parallel);
      DoubleVector shifted = beta.mul(relative);
      heat = heat.add(spread.mul(3).sub(f.mul(excess).mul(twiceY)).sub(friction.mul(work)));
      drag = friction.fma(relative, drag);
      heatByWidth = spread.fma(twiceY, widened.fma(work, heatByWidth));
      dragByWidth = dragByWidth.sub(widened.mul(relative));
      heatByShift = spread.sub(fall.mul(work)).fma(shifted, friction.fma(along, heatByShift));
      dragByShift = fall.mul(relative).fma(shifted, dragByShift.sub(friction));
    }
    DoubleVector factor = broadcast(SPECIES, strength);
    heat.fma(factor, fromArray(SPECIES, sums, lane)).intoArray(sums, lane);
    int at = lane + directions;
    drag.fma(factor, fromArray(SPECIES, sums, at)).intoArray(sums, at);
    at += directions;
    heatByWidth.fma(factor, fromArray(SPECIES, sums, at)).intoArray(sums, at);
    at += directions;
    dragByWidth.fma(factor, fromArray(SPECIES, sums, at)).intoArray(sums, at);
    at += directions;
    heatByShift.fma(factor, fromArray(SPECIES, sums, at)).intoArray(sums, at);
    at += directions;
    dragByShift.fma(factor, fromArray(SPECIES, sums, at)).intoArray(sums, at);
  }

  private double total(int sum) {
    double total = 0;
    for (int m = 0; m < directions; m++) {
      total += sums[sum * directions + m];
    }
    return total;
  }

  private static double clamp(double value, double lowest, double highest) {
    return Math.max(lowest, Math.min(value, highest));
  }
}
