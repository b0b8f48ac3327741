package gravogyro.tide.response;

import gravogyro.numerics.Logarithm;

/**
 * A place among the nodes of a {@link RateTable}, with the weights of linear interpolation. An
 * instance is scratch for one thread.
 */
public final class Cell {
  static final int ENERGIES = 48;
  private static final int CIRCULARITIES = 9;
  private static final int COSINES = 7;

  /** The nodes of one energy, which lie together. */
  static final int PER_ENERGY = CIRCULARITIES * COSINES;

  static final int CORNERS = 8;

  /** The nodes are even in asinh((K − MIDDLE)/SPREAD), and so closest at the escape energy. */
  private static final double MIDDLE = -1.5;

  private static final double SPREAD = 0.3;
  private static final double LOWEST = -4.8;
  private static final double SPACING = 0.15;

  private static final int[] OFFSETS = {
    0,
    1,
    COSINES,
    COSINES + 1,
    PER_ENERGY,
    PER_ENERGY + 1,
    PER_ENERGY + COSINES,
    PER_ENERGY + COSINES + 1
  };

  private int first;
  final double[] weights = new double[CORNERS];

  /** Beyond the table, it goes to the nearest place in it. */
  public void moveTo(double jacobi, double circularity, double cosine) {
    double x = (jacobi - MIDDLE) / SPREAD;
    double asinh = Math.copySign(Logarithm.of(Math.abs(x) + Math.sqrt(1 + x * x)), x);
    double k = within((asinh - LOWEST) / SPACING, ENERGIES);
    double u = within(circularity * (CIRCULARITIES - 1), CIRCULARITIES);
    double m = within((cosine + 1) / 2 * (COSINES - 1), COSINES);
    int a = (int) k;
    int b = (int) u;
    int c = (int) m;
    first = a * PER_ENERGY + b * COSINES + c;
    spread(0, 1 - (k - a), u - b, m - c);
    spread(CORNERS / 2, k - a, u - b, m - c);
  }

  int node(int corner) {
    return first + OFFSETS[corner];
  }

  private void spread(int corner, double share, double u, double m) {
    weights[corner] = share * (1 - u) * (1 - m);
    weights[corner + 1] = share * (1 - u) * m;
    weights[corner + 2] = share * u * (1 - m);
    weights[corner + 3] = share * u * m;
  }

  private static double within(double position, int nodes) {
    double top = nodes - 1 - 1e-9;
    return position < 0 ? 0 : position > top ? top : position;
  }
}
