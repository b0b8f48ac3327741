package gravogyro.gravity;

import static gravogyro.gravity.Differences.REACH;
import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.Arrays;

/**
 * Solves (1/ρ) ∂/∂ρ (ρ ∂φ/∂ρ) + ∂²φ/∂z² = 4π × density on a meridional grid, to eighth order.
 *
 * <p>The outer four layers of nodes take multipole values. The operator is separable: in the
 * eigenvectors of its z part, each mode leaves one banded system along ρ. That is Henyey's
 * elimination with diagonal blocks. The ranks share the rows of the grid in both transforms, which
 * are the only work that grows as n³.
 */
public final class PoissonSolver {
  /**
   * Rounding in the z operator acts as a sheet of mass at z = 0, in proportion to the edge radius
   * over the core radius. Beyond this ratio a second pass removes it.
   */
  private static final double DEEP = 1e6;

  /** A field on the inner nodes. */
  @FunctionalInterface
  private interface GridRows {
    void store(int rhoNode, double[] row);
  }

  private final MeridionalGrid grid;
  private final Ranks ranks;
  private final int rows;
  private final int columns;
  private final int padded;
  private final double[][] radial;
  private final double[][] vertical;
  private final Multipoles multipoles;
  private final double[] toModes;
  private final double[] fromModes;

  /** The LU factors, as [node][REACH + neighbour − node][mode], with the pivots inverted. */
  private final double[][][] factors;

  public PoissonSolver(MeridionalGrid grid, Ranks ranks) {
    VerticalModes modes = VerticalModes.of(grid.z());
    this.grid = grid;
    radial = Differences.radial(grid.rho());
    vertical = Differences.vertical(grid.z());
    rows = radial.length;
    columns = vertical.length;
    padded = Simd.pad(columns);
    multipoles = new Multipoles(grid, rows, columns);
    toModes = modes.forward();
    fromModes = modes.backward();
    factors = factorise(modes.eigenvalues());
    this.ranks = ranks.forWork(2.0 * rows * columns * columns);
  }

  /** The mass of a density on the grid. */
  public double mass(double[] density) {
    return multipoles.moments(density)[0];
  }

  /** Collective. */
  public Potential solve(double[] density) {
    double[] potential = multipoles.boundaryValues(density);
    addSolution((i, row) -> source(density, potential, i, row), potential);
    if (grid.edgeRadius() > DEEP * grid.coreRadius() || grid.cuspRadius() > 0) {
      addSolution((i, row) -> residual(density, potential, i, row), potential);
    }
    return new Potential(grid, potential);
  }

  private void addSolution(GridRows field, double[] potential) {
    double[][] modes = new double[rows][];
    double[] transformed = transform(field, toModes);
    for (int i = 0; i < rows; i++) {
      modes[i] = Arrays.copyOfRange(transformed, i * padded, i * padded + columns);
      for (int k = Math.max(0, i - REACH); k < i; k++) {
        subtractProduct(factors[i][REACH + k - i], modes[k], modes[i]);
      }
    }
    for (int i = rows - 1; i >= 0; i--) {
      for (int k = i + 1; k <= Math.min(rows - 1, i + REACH); k++) {
        subtractProduct(factors[i][REACH + k - i], modes[k], modes[i]);
      }
      Dense.multiply(modes[i], factors[i][REACH]);
    }
    double[] solution =
        transform((i, row) -> System.arraycopy(modes[i], 0, row, 0, columns), fromModes);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        potential[grid.index(i, j)] += solution[i * padded + j];
      }
    }
  }

  /** What a solution leaves of the equation, from differences, so that a constant gives zero. */
  private void residual(double[] density, double[] potential, int i, double[] row) {
    for (int j = 0; j < columns; j++) {
      double own = potential[grid.index(i, j)];
      double value = 4 * Math.PI * density[grid.index(i, j)];
      for (int k = Math.max(0, i - REACH); k <= i + REACH; k++) {
        value -= radial[i][REACH + k - i] * (potential[grid.index(k, j)] - own);
      }
      for (int k = Math.max(0, j - REACH); k <= j + REACH; k++) {
        value -= vertical[j][REACH + k - j] * (potential[grid.index(i, k)] - own);
      }
      row[j] = value;
    }
  }

  /** The right-hand side, less the boundary nodes' part of the left. */
  private void source(double[] density, double[] boundary, int i, double[] row) {
    for (int j = 0; j < columns; j++) {
      double value = 4 * Math.PI * density[grid.index(i, j)];
      for (int k = rows; k <= i + REACH; k++) {
        value -= radial[i][REACH + k - i] * boundary[grid.index(k, j)];
      }
      for (int k = columns; k <= j + REACH; k++) {
        value -= vertical[j][REACH + k - j] * boundary[grid.index(i, k)];
      }
      row[j] = value;
    }
  }

  private double[] transform(GridRows field, double[] matrix) {
    return ranks.share(
        Phase.POISSON,
        rows,
        padded,
        (from, to, out) -> {
          double[] own = new double[(to - from) * columns];
          double[] row = new double[columns];
          for (int i = from; i < to; i++) {
            field.store(i, row);
            System.arraycopy(row, 0, own, (i - from) * columns, columns);
          }
          Dense.multiplyAdd(
              to - from,
              padded,
              columns,
              view(own, columns),
              view(matrix, padded),
              view(out, from * padded, padded));
        });
  }

  private double[][][] factorise(double[] eigenvalues) {
    double[][][] band = new double[rows][2 * REACH + 1][columns];
    for (int i = 0; i < rows; i++) {
      for (int place = 0; place <= 2 * REACH; place++) {
        Arrays.fill(band[i][place], radial[i][place]);
      }
      double[] pivots = band[i][REACH];
      Dense.addScaled(1, eigenvalues, pivots);
      for (int k = Math.max(0, i - REACH); k < i; k++) {
        double[] multipliers = band[i][REACH + k - i];
        Dense.multiply(multipliers, band[k][REACH]);
        for (int ahead = 1; ahead <= REACH; ahead++) {
          subtractProduct(multipliers, band[k][REACH + ahead], band[i][REACH + k + ahead - i]);
        }
      }
      for (int mode = 0; mode < columns; mode++) {
        pivots[mode] = 1 / pivots[mode];
      }
    }
    return band;
  }

  private static void subtractProduct(double[] a, double[] b, double[] from) {
    for (int mode = 0; mode < from.length; mode++) {
      from[mode] -= a[mode] * b[mode];
    }
  }
}
