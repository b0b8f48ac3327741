package gravogyro.gravity;

import gravogyro.numerics.Logarithm;

/**
 * One axis of the meridional grid. Its nodes are equally spaced in asinh(r/a) + 3 r/edge: evenly in
 * the core, logarithmically in the halo, and more closely again towards the cluster's edge. Around
 * a black hole a share of the first term has the much smaller scale ε, which adds sparse,
 * logarithmic nodes in the cusp.
 *
 * <p>A <em>position</em> is a node number with a fraction; derivatives are with respect to it.
 */
public final class Axis {
  /** The number of nodes beyond the one at the cluster's edge. */
  public static final int MARGIN = 5;

  private static final double LINEAR_SHARE = 3;

  private static final double CUSP_SHARE = 0.3;

  private final double inner;

  /** ε, or 0 without a cusp. */
  private final double cusp;

  private final double edge;
  private final int edgeNode;
  private final double spacing;
  private final double[] radii;
  private final double[] slopes;
  private final double[] curvatures;

  Axis(int size, double inner, double cusp, double edge) {
    this(size, size - 1 - MARGIN, inner, cusp, edge);
  }

  private Axis(int size, int edgeNode, double inner, double cusp, double edge) {
    this.inner = inner;
    this.cusp = cusp;
    this.edge = edge;
    this.edgeNode = edgeNode;
    spacing = stretched(edge) / edgeNode;
    radii = new double[size];
    slopes = new double[size];
    curvatures = new double[size];
    if (cusp > 0) {
      placeAroundCusp();
    } else {
      placeAroundCore();
    }
  }

  /** With another node between any two. */
  Axis halved() {
    return new Axis(2 * size() - 1, 2 * edgeNode, inner, cusp, edge);
  }

  /** The stretching is concave, so Newton's method is safe from the node before. */
  private void placeAroundCusp() {
    double r = 0;
    for (int i = 0; i < size(); i++) {
      double ofCore;
      double ofCusp;
      double stretch;
      double missing;
      do {
        ofCore = (1 - CUSP_SHARE) / Math.sqrt(inner * inner + r * r);
        ofCusp = CUSP_SHARE / Math.sqrt(cusp * cusp + r * r);
        stretch = ofCore + ofCusp + LINEAR_SHARE / edge;
        missing = i * spacing - stretched(r);
        r += missing / stretch;
      } while (missing > 1e-12);
      double bend = r * (ofCore / (inner * inner + r * r) + ofCusp / (cusp * cusp + r * r));
      radii[i] = r;
      slopes[i] = spacing / stretch;
      curvatures[i] = slopes[i] * slopes[i] * bend / stretch;
    }
  }

  private void placeAroundCore() {
    double linear = LINEAR_SHARE * inner / edge;
    double angle = 0;
    for (int i = 0; i < size(); i++) {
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
    return edgeNode;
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
    double core = asinh(radius / inner);
    double logarithmic =
        cusp > 0 ? (1 - CUSP_SHARE) * core + CUSP_SHARE * asinh(radius / cusp) : core;
    return logarithmic + LINEAR_SHARE * radius / edge;
  }

  private static double asinh(double x) {
    return Logarithm.of(x + Math.sqrt(1 + x * x));
  }
}
