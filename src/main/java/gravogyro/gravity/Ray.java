package gravogyro.gravity;

import static gravogyro.gravity.Differences.REACH;
import static gravogyro.numerics.QuinticTable.GHOSTS;

import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.QuinticTable;
import java.util.Arrays;

/** The potential along a ray from the centre, as a smooth function of the position on its axis. */
public final class Ray {
  /** The places in a {@link #sample}. */
  public static final int POTENTIAL = 0;

  public static final int RADIUS = 1;
  public static final int SLOPE = 2;
  private static final int CIRCULAR_ENERGY = 3;
  private static final int COLUMNS = 4;

  private final Axis axis;
  private final double cosine;
  private final double sine;
  private final double[] potentials;
  private final QuinticTable table;

  /** Has the stars' own potential as its column 0. */
  private final QuinticTable stars;

  Ray(Axis axis, double cosine, double[] ofStars, PointMass hole) {
    this.axis = axis;
    this.cosine = cosine;
    potentials = new double[ofStars.length];
    Arrays.setAll(potentials, i -> ofStars[i] + hole.potential(axis.radius(i)));
    sine = Math.sqrt(1 - cosine * cosine);
    double[] rows = new double[(GHOSTS + axis.size()) * COLUMNS];
    for (int node = -GHOSTS; node < axis.size(); node++) {
      int i = Math.abs(node);
      if (i > 0 && !(potentials[i] > potentials[i - 1])) {
        throw new NumericalFailure("the potential does not rise outwards at r = " + axis.radius(i));
      }
      int at = (GHOSTS + node) * COLUMNS;
      rows[at + POTENTIAL] = potentials[i];
      rows[at + RADIUS] = Math.copySign(axis.radius(i), node);
      rows[at + SLOPE] = axis.slope(i);
      rows[at + CIRCULAR_ENERGY] = circularEnergyAtNode(i);
    }
    table = new QuinticTable(rows, GHOSTS * COLUMNS, axis.size(), COLUMNS, GHOSTS);
    stars = hole.exists() ? tabulate(ofStars) : table;
  }

  /** The sine of the angle from the rotation axis. */
  public double sine() {
    return sine;
  }

  public double cosine() {
    return cosine;
  }

  public double potential(double position) {
    return table.value(POTENTIAL, position);
  }

  /** Without that of a central black hole. */
  public double stellarPotential(double position) {
    return stars.value(POTENTIAL, position);
  }

  public double radius(double position) {
    return table.value(RADIUS, position);
  }

  /** The change of radius per unit of position. */
  public double slope(double position) {
    return table.value(SLOPE, position);
  }

  /** Stores the potential, the radius and the slope at each position, in a SIMD block each. */
  public void sample(double[] positions, double[] out) {
    table.values(1, positions, out);
  }

  public double positionOfRadius(double radius) {
    return axis.position(radius);
  }

  /** The position at which the potential equals {@code energy}. */
  public double turningPoint(double energy) {
    return table.positionOf(POTENTIAL, energy);
  }

  /** φ + (r/2) dφ/dr, which on the equator is the energy of the circular orbit. */
  public double circularEnergy(double position) {
    return table.value(CIRCULAR_ENERGY, position);
  }

  public double circularOrbit(double energy) {
    return table.positionOf(CIRCULAR_ENERGY, energy);
  }

  /** The potential at the nodes of another axis; beyond this one it falls as 1/r. */
  public double[] potentialsOn(Axis other) {
    int last = axis.size() - 1;
    double[] values = new double[other.size()];
    for (int i = 0; i < values.length; i++) {
      double radius = other.radius(i);
      values[i] =
          radius < axis.radius(last)
              ? potential(axis.position(radius))
              : potentials[last] * axis.radius(last) / radius;
    }
    return values;
  }

  /** The potential at the nodes of this ray's own axis. */
  public double[] potentials() {
    return potentials.clone();
  }

  /** Interpolates, as column 0, an even function given at the nodes of a ray. */
  public static QuinticTable tabulate(double[] values) {
    double[] rows = new double[GHOSTS + values.length];
    for (int node = -GHOSTS; node < values.length; node++) {
      rows[GHOSTS + node] = values[Math.abs(node)];
    }
    return new QuinticTable(rows, GHOSTS, values.length, 1, GHOSTS);
  }

  private double circularEnergyAtNode(int node) {
    if (node + REACH >= potentials.length) {
      return potentials[node] / 2; // Outside the cluster, where orbits are Keplerian.
    }
    double change = 0;
    for (int offset = -REACH; offset <= REACH; offset++) {
      change += Differences.first(offset) * potentials[Math.abs(node + offset)];
    }
    return potentials[node] + axis.radius(node) * change / (2 * axis.slope(node));
  }
}
