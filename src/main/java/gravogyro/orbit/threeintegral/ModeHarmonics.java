package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.Directions.PHI;
import static gravogyro.orbit.threeintegral.Directions.U;
import static gravogyro.orbit.threeintegral.Directions.V;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * The {@link Harmonic}s of the functions Y^a T_b(j) at one place, for every speed. Since Y is the
 * reach times n_φ, its powers go into the weights of the directions, and all sums over those are
 * matrix products with the T_b. An instance is scratch for one thread.
 */
final class ModeHarmonics {
  /** What does not depend on the place. There is a row for each harmonic and mode of its parity. */
  static final class Layout {
    final List<Harmonic> harmonics;

    /** As [harmonic][mode]. */
    private final int[][] rows;

    /** The rows are in order of b. These are where each b begins, and each row's a. */
    private final int[] firsts;

    private final int[] powers;

    /** As [row][direction]. */
    private final double[] weights;

    Layout(int order, TriangleModes modes, Directions directions) {
      HarmonicAnalysis analysis = HarmonicAnalysis.of(order, directions);
      harmonics = analysis.harmonics();
      rows = new int[harmonics.size()][modes.size()];
      firsts = new int[modes.degree() + 2];
      powers = new int[harmonics.size() * modes.size()];
      weights = new double[powers.length * directions.size()];
      int row = 0;
      for (int b = 0; b <= modes.degree(); b++) {
        for (int i = 0; i < powers.length; i++) {
          int k = i / modes.size();
          int mode = i % modes.size();
          if (modes.powerOfJ(mode) == b && (modes.powerOfY(mode) + harmonics.get(k).m()) % 2 == 0) {
            rows[k][mode] = row;
            powers[row] = modes.powerOfY(mode);
            for (int d = 0; d < directions.size(); d++) {
              weights[row * directions.size() + d] =
                  analysis.weights()[k][d]
                      * StrictMath.pow(directions.components()[PHI][d], powers[row]);
            }
            row++;
          }
        }
        firsts[b + 1] = row;
      }
    }
  }

  /** For each speed, Y² + I3/N of a star that moves along u, v or φ; and Y of the last. */
  final double[][] squares;

  final double[] reach;

  /** As [row][padded speed]. */
  final double[] values;

  private final Layout layout;
  private final Directions directions;
  private final int speeds;
  private final int degree;

  /** The sums for b = 0, which never change. */
  private final double[] constants;

  /** T_b as [b][direction][padded speed], and the powers of the reach as [a][padded speed]. */
  private final double[] chebyshev;

  private final double[] reaches;

  ModeHarmonics(Layout layout, Directions directions, int speeds) {
    this.layout = layout;
    this.directions = directions;
    this.speeds = speeds;
    degree = layout.firsts.length - 2;
    squares = new double[3][speeds];
    reach = new double[speeds];
    values = new double[layout.firsts[degree + 1] * speeds];
    chebyshev = new double[(degree + 1) * directions.size() * speeds];
    reaches = new double[(degree + 1) * speeds];
    Arrays.fill(chebyshev, 1);
    Arrays.fill(reaches, 1);
    addSums(0);
    constants = values.clone();
  }

  /** Where a harmonic of a mode of the same parity begins in {@link #values}. */
  int origin(int harmonic, int mode) {
    return layout.rows[harmonic][mode] * speeds;
  }

  /** Finds the values for the present {@link #squares} and {@link #reach}. */
  void update() {
    double[][] n = directions.components();
    for (int d = 0; d < directions.size(); d++) {
      chebyshevSimd(n[U][d], n[V][d], n[PHI][d], d * speeds);
    }
    System.arraycopy(constants, 0, values, 0, values.length);
    for (int b = 1; b <= degree; b++) {
      addSums(b);
    }
    for (int i = speeds; i < reaches.length; i += speeds) {
      for (int speed = 0; speed < speeds; speed++) {
        reaches[i + speed] = reaches[i + speed - speeds] * reach[speed];
      }
    }
    scaleSimd();
  }

  private void addSums(int b) {
    int first = layout.firsts[b];
    int count = directions.size();
    Dense.multiplyAdd(
        layout.firsts[b + 1] - first,
        speeds,
        count,
        view(layout.weights, first * count, count),
        view(chebyshev, b * count * speeds, speeds),
        view(values, first * speeds, speeds));
  }

  /** With j as in {@link TriangleModes#j}. */
  private void chebyshevSimd(double u, double v, double phi, int at) {
    double least = TriangleModes.LEAST;
    int plane = directions.size() * speeds;
    for (int i = 0; i < speeds; i += LANES) {
      DoubleVector square = broadcast(SPECIES, least * least);
      square = fromArray(SPECIES, squares[U], i).fma(broadcast(SPECIES, u * u), square);
      square = fromArray(SPECIES, squares[V], i).fma(broadcast(SPECIES, v * v), square);
      square = fromArray(SPECIES, squares[PHI], i).fma(broadcast(SPECIES, phi * phi), square);
      DoubleVector newer =
          square
              .max(broadcast(SPECIES, least * least / 4))
              .sqrt()
              .fma(
                  broadcast(SPECIES, TriangleModes.X_PER_J),
                  broadcast(SPECIES, -least * TriangleModes.X_PER_J - 1));
      DoubleVector twice = newer.add(newer);
      DoubleVector older = broadcast(SPECIES, 1.0);
      for (int to = plane + at + i; to < chebyshev.length; to += plane) {
        newer.intoArray(chebyshev, to);
        DoubleVector next = twice.mul(newer).sub(older);
        older = newer;
        newer = next;
      }
    }
  }

  private void scaleSimd() {
    for (int row = 0, at = 0; at < values.length; row++) {
      for (int i = layout.powers[row] * speeds, end = at + speeds;
          at < end;
          at += LANES, i += LANES) {
        fromArray(SPECIES, values, at).mul(fromArray(SPECIES, reaches, i)).intoArray(values, at);
      }
    }
  }
}
