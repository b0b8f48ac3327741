package gravogyro.orbit;

import gravogyro.numerics.Matrices;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ObjIntConsumer;

/** Turns a function of the integrals of motion into coefficients of the basis. */
public final class Interpolation {
  /** A function of E, Jz and I3. A sphere's basis reads it at Jz = 0, where I3 = J². */
  @FunctionalInterface
  public interface OfOrbit {
    double at(double energy, double momentum, double third);
  }

  private Interpolation() {}

  /** Matches {@code f} at the Greville points in X, and is 0 at the boundary. */
  public static double[] of(Cluster cluster, OfOrbit f) {
    return matching(cluster, f, cluster.basis().splines().size() - 1);
  }

  /** The same for f(E, Jz). */
  public static double[] of(Cluster cluster, DoubleBinaryOperator f) {
    return of(cluster, (energy, momentum, third) -> f.applyAsDouble(energy, momentum));
  }

  /** The same for a function that does not vanish at the boundary. */
  public static double[] upToBoundary(Cluster cluster, DoubleBinaryOperator function) {
    OfOrbit any = (energy, momentum, third) -> function.applyAsDouble(energy, momentum);
    return matching(cluster, any, cluster.basis().splines().size());
  }

  /**
   * What moves an f, in place, between two energy maps that differ a little in their core energy. A
   * coefficient changes by as much as f does at its Greville point. It takes an array and the place
   * at which f starts there.
   */
  public static ObjIntConsumer<double[]> shift(Basis basis, EnergyMap.Anchors from, double core) {
    Splines splines = basis.splines();
    EnergyMap before = new EnergyMap(from, splines.elements());
    EnergyMap after =
        new EnergyMap(
            new EnergyMap.Anchors(from.central(), core, from.boundary()), splines.elements());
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
    Splines splines = cluster.basis().splines();
    AngularBasis angular = cluster.basis().angular();
    int size = splines.size();
    double[][] matrix = new double[size][size];
    double[][] samples = new double[size][angular.size()];
    for (int i = 0; i < size; i++) {
      double position = splines.greville(i);
      splines.values(position, matrix[i], splines.element(position));
      double energy = cluster.grid().map().energy(position);
      double circular = cluster.grid().circularMomentum(energy, position);
      double scale =
          ThirdIntegral.scale(
              circular,
              cluster.grid().third().focus(position),
              energy - cluster.potential().central());
      if (i < free) {
        samples[i] = angular.approximate((y, third) -> f.at(energy, circular * y, scale * third));
      }
    }
    double[][] solution = Matrices.solve(matrix, samples);
    double[] coefficients = new double[cluster.basis().size()];
    for (int i = 0; i < free; i++) {
      System.arraycopy(solution[i], 0, coefficients, i * angular.size(), angular.size());
    }
    return coefficients;
  }
}
