package gravogyro.gravity;

import gravogyro.numerics.Logarithm;

/**
 * One axis of the meridional grid. Its nodes are equally spaced in asinh(r/a) + 3 r/edge: evenly in
 * the core, logarithmically in the halo, and more closely again towards the cluster's edge.
 *
 * <p>A <em>position</em> is a node number with a fraction; derivatives are with respect to it.
 */
public final class Axis {
  /** The number of nodes beyond the one at the cluster's edge. */
  public static final int MARGIN = 5;

  private static final double LINEAR_SHARE = 3;

  private final double inner;
  private final double edge;
  private final double spacing;
  private final double[] radii;
  private final double[] slopes;
  private final double[] curvatures;

  Axis(int size, double inner, double edge) {
    this.inner = inner;
    this.edge = edge;
    spacing = stretched(edge) / (size - 1 - MARGIN);
    radii = new double[size];
    slopes = new double[size];
    curvatures = new double[size];
    double linear = LINEAR_SHARE * inner / edge;
    double angle = 0;
    for (int i = 0; i < size; i++) {
      double sinh;
      double cosh;
      double change;
      do {
        double exp = StrictMath.exp(angle);
        sinh = (exp - 1 / exp) / 2;
        cosh = (exp + 1 / exp) / 2;
        change = (i * spacing - angle - linear * sinh) / (1 + linear * cosh);
        angle += change;
      } while (Math.abs(change) > 1e-13);
      double stretch = 1 + linear * cosh;
      radii[i] = inner * sinh;
      slopes[i] = spacing * inner * cosh / stretch;
      curvatures[i] = spacing * spacing * radii[i] / (stretch * stretch * stretch);
    }
  }

  public int size() {
    return radii.length;
  }

  /** The node at the cluster's edge. */
  public int edgeNode() {
    return radii.length - 1 - MARGIN;
  }

  public double radius(int node) {
    return radii[node];
  }

  public double[] radii() {
    return radii.clone();
  }

  public double slope(int node) {
    return slopes[node];
  }

  double curvature(int node) {
    return curvatures[node];
  }

  public double position(double radius) {
    return stretched(radius) / spacing;
  }

  private double stretched(double radius) {
    double x = radius / inner;
    return Logarithm.of(x + Math.sqrt(1 + x * x)) + LINEAR_SHARE * radius / edge;
  }
}
