package gravogyro.orbit;

/**
 * Velocity space at one place at a time, where f is a series in the direction at each speed. The
 * speeds are Gauss points between zero and the escape speed. An instance is scratch for one thread.
 */
public abstract class LocalVelocities {
  public final Cluster cluster;
  public final double[] nodes;
  public final double[] weights;

  /** The position on X, and the energy above the bottom, of each speed. */
  public final double[] positions;

  public final double[] heights;
  public final int[] firstSplines;
  public final double[] splineValues;
  private double escapeSpeed;

  protected LocalVelocities(Cluster cluster) {
    this.cluster = cluster;
    nodes = cluster.basis().speeds().nodes();
    weights = cluster.basis().speeds().weights();
    positions = new double[nodes.length];
    heights = new double[nodes.length];
    firstSplines = new int[nodes.length];
    splineValues = new double[nodes.length * Splines.ORDER];
  }

  /** The coefficients of the series, as [speed][term]. The array is reused. */
  public abstract double[] series(VelocityTable table);

  public abstract Moments moments(VelocityTable table);

  protected abstract void placeDirections(double axisDistance, double z, double potential);

  /** Moves to a place with z ≥ 0, whose potential is known. */
  public final void moveTo(double axisDistance, double z, double potential) {
    PhaseGrid grid = cluster.grid();
    double depth = Math.max(0, grid.boundary() - potential);
    double height = potential - grid.map().anchors().bottom();
    escapeSpeed = cluster.escapeSpeed(potential);
    for (int i = 0; i < nodes.length; i++) {
      positions[i] = grid.map().position(potential + depth * nodes[i] * nodes[i]);
      heights[i] = height + depth * nodes[i] * nodes[i];
    }
    for (int i = 0; i < nodes.length; i++) {
      firstSplines[i] =
          cluster.basis().splines().values(positions[i], splineValues, i * Splines.ORDER);
    }
    placeDirections(axisDistance, z, potential);
  }

  public final double escapeSpeed() {
    return escapeSpeed;
  }
}
