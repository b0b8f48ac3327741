package gravogyro.orbit;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Matrices;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;

/** Turns a function of the integrals of motion into coefficients of the basis. */
public final class Interpolation {
  /**
   * A function of E, Jz and J². In a flattened cluster J² stands for the integral Jz² + I3 J_c²/N,
   * which is near to it from the centre to the edge.
   */
  @FunctionalInterface
  public interface OfOrbit {
    double at(double energy, double momentum, double squareMomentum);
  }

  private static final GaussRule SMOOTH = GaussRule.of(4);
  private static final GaussRule STEEP = GaussRule.towardsTurningPoint(8);

  /** These multiples of the two splines before the last have its integral and its first moment. */
  private static final double[] STAND_INS = {5.0 / 6, -2.0 / 9};

  private Interpolation() {}

  /** Matches {@code f} at the Greville points in X, and is 0 at the boundary. */
  public static double[] of(Cluster cluster, OfOrbit f) {
    return matching(cluster, f, cluster.basis().splines().size() - 1);
  }

  /** The same for f(E, Jz). */
  public static double[] of(Cluster cluster, DoubleBinaryOperator f) {
    return of(cluster, (energy, momentum, square) -> f.applyAsDouble(energy, momentum));
  }

  /**
   * For an f that ends at some energy with a kink or a jump, which interpolation would misplace.
   * Each spline is given the stars that interpolation misses under it. Those of the last, which
   * must vanish, go to its neighbours.
   */
  public static double[] conservative(Cluster cluster, OfOrbit f, double edge) {
    Splines splines = cluster.basis().splines();
    int nodes = cluster.basis().angular().size();
    int last = splines.size() - 1;
    double end = Math.min(splines.elements(), cluster.grid().map().position(edge));
    // Rounding must not decide on which side of a jump the boundary lies.
    double[] rough =
        matching(
            cluster, (e, momentum, square) -> f.at(e * (1 + 1e-9), momentum, square), last + 1);
    double[][] missed = new double[last + 1][nodes];
    double[][] widths = new double[last + 1][1];
    integrate(splines, end, position -> sample(cluster, f, position), missed);
    integrate(
        splines,
        splines.elements(),
        position -> Dense.scaled(-1, splines.read(rough, position)),
        missed);
    integrate(splines, splines.elements(), position -> new double[] {1}, widths);
    double[] coefficients = new double[rough.length];
    Arrays.setAll(
        coefficients, i -> rough[i] + missed[i / nodes][i % nodes] / widths[i / nodes][0]);
    for (int at = last * nodes; at < coefficients.length; at++) {
      for (int i = 0; i < STAND_INS.length; i++) {
        coefficients[at - (i + 1) * nodes] += STAND_INS[i] * coefficients[at];
      }
      coefficients[at] = 0;
    }
    return coefficients;
  }

  /** Matches f(E, Jz) at the Greville points, also where it does not vanish at the boundary. */
  public static double[] upToBoundary(Cluster cluster, DoubleBinaryOperator function) {
    OfOrbit any = (energy, momentum, square) -> function.applyAsDouble(energy, momentum);
    return matching(cluster, any, cluster.basis().splines().size());
  }

  /**
   * What moves an f, in place, between two energy maps that differ a little. A coefficient changes
   * by as much as f does at its Greville point. It takes an array and the place at which f starts
   * there.
   */
  public static ObjIntConsumer<double[]> shift(
      Basis basis, EnergyMap.Anchors from, EnergyMap.Anchors to) {
    Splines splines = basis.splines();
    EnergyMap before = new EnergyMap(from, splines.elements());
    EnergyMap after = new EnergyMap(to, splines.elements());
    int nodes = basis.angular().size();
    double[][] values = new double[splines.size()][2 * Splines.ORDER];
    int[] here = new int[splines.size()];
    int[] there = new int[splines.size()];
    for (int i = 1; i < splines.size() - 1; i++) {
      double moved = before.position(after.energy(splines.greville(i)));
      here[i] = splines.values(splines.greville(i), values[i], 0);
      there[i] = splines.values(moved, values[i], Splines.ORDER);
    }
    return (f, origin) -> {
      double[] old = Arrays.copyOfRange(f, origin, origin + basis.size());
      for (int i = 1; i < splines.size() - 1; i++) {
        for (int a = 0; a < Splines.ORDER; a++) {
          for (int node = 0; node < nodes; node++) {
            f[origin + i * nodes + node] +=
                values[i][Splines.ORDER + a] * old[node + (there[i] + a) * nodes]
                    - values[i][a] * old[node + (here[i] + a) * nodes];
          }
        }
      }
    };
  }

  private static double[] matching(Cluster cluster, OfOrbit f, int free) {
    return matching(cluster.basis().splines(), position -> sample(cluster, f, position), free);
  }

  /** As [spline][column], for a row of functions of the position that are 0 at the boundary. */
  public static double[] ofRows(Splines splines, DoubleFunction<double[]> rows) {
    return matching(splines, rows, splines.size() - 1);
  }

  private static double[] matching(Splines splines, DoubleFunction<double[]> rows, int free) {
    int size = splines.size();
    double[][] matrix = new double[size][size];
    double[][] samples = new double[size][];
    for (int i = 0; i < size; i++) {
      double position = splines.greville(i);
      splines.values(position, matrix[i], splines.element(position));
      samples[i] = i < free ? rows.apply(position) : new double[samples[0].length];
    }
    double[][] solution = Matrices.solve(matrix, samples);
    int width = samples[0].length;
    double[] coefficients = new double[size * width];
    for (int i = 0; i < free; i++) {
      System.arraycopy(solution[i], 0, coefficients, i * width, width);
    }
    return coefficients;
  }

  /** The angular coefficients at a position on X. */
  private static double[] sample(Cluster cluster, OfOrbit f, double position) {
    double energy = cluster.grid().map().energy(position);
    double circular = cluster.grid().circularMomentum(energy, position);
    AngularBasis angular = cluster.basis().angular();
    return angular.approximate(
        (y, third) -> f.at(energy, circular * y, circular * circular * (y * y + third)));
  }

  /** Adds to each spline's row its integral with what {@code at} gives, up to a position. */
  private static void integrate(
      Splines splines, double end, DoubleFunction<double[]> at, double[][] rows) {
    double[] values = new double[Splines.ORDER];
    for (int element = 0; element < end; element++) {
      double length = Math.min(1, end - element);
      GaussRule rule = element + 1 < end ? SMOOTH : STEEP;
      for (int i = 0; i < rule.size(); i++) {
        double position = element + length * rule.nodes()[i];
        int first = splines.values(position, values, 0);
        double[] here = at.apply(position);
        for (int a = 0; a < values.length; a++) {
          Dense.addScaled(length * rule.weights()[i] * values[a], here, rows[first + a]);
        }
      }
    }
  }
}
