package gravogyro.gravity;

import gravogyro.numerics.Stencil;

/** Eighth-order interpolation of fields on a meridional grid to one point inside it. */
public final class Probe {
  private static final int SIZE = 8;

  private final int first;
  private final int stride;
  private final double[] rhoWeights = new double[SIZE];
  private final double[] zWeights = new double[SIZE];

  public Probe(MeridionalGrid grid, double rho, double z) {
    Stencil stencil = new Stencil(SIZE);
    first =
        grid.index(
            place(stencil, grid.rho(), rho, rhoWeights), place(stencil, grid.z(), z, zWeights));
    stride = grid.z().size();
  }

  public double read(double[] field) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      double row = 0;
      for (int j = 0; j < SIZE; j++) {
        row += zWeights[j] * field[first + i * stride + j];
      }
      sum += rhoWeights[i] * row;
    }
    return sum;
  }

  /** Interpolates every row of a field from one axis to another, and transposes the result. */
  static double[] alongRows(Axis from, Axis to, double[] field) {
    Stencil stencil = new Stencil(SIZE);
    int rows = field.length / from.size();
    double[] result = new double[to.size() * rows];
    for (int node = 0; node < to.size(); node++) {
      double[] weights = new double[SIZE];
      int first = place(stencil, from, to.radius(node), weights);
      for (int row = 0; row < rows; row++) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
          sum += weights[i] * field[row * from.size() + first + i];
        }
        result[node * rows + row] = sum;
      }
    }
    return result;
  }

  /** Nodes below zero are mirror images, so their weights go to their originals. */
  private static int place(Stencil stencil, Axis axis, double coordinate, double[] weights) {
    int lowest = stencil.place(axis.position(Math.abs(coordinate)), -SIZE, axis.size() - 1);
    int first = Math.max(lowest, 0);
    for (int i = 0; i < SIZE; i++) {
      weights[Math.abs(lowest + i) - first] += stencil.weights()[i];
    }
    return first;
  }
}
