package gravogyro.orbit;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/**
 * The basis functions of f at one energy, which are 1 at their own node and 0 at the others. Orbit
 * averages are given at <em>stations</em>, of which there are as many as fix the product of two
 * basis functions. Axis 0 is Y = Jz/Jz,circular. Axis 1, if f has a third integral, is j. Whatever
 * differs between two and three integrals is asked of this class.
 */
public abstract class AngularBasis {
  private final double[] nodes;
  private final double[] stations;
  private final double[] values;
  private final double[] valuesByStation;
  private final double[][] slopes;
  private final double[][] slopesByStation;

  /** Takes the Y of each node and station. */
  protected AngularBasis(double[] nodes, double[] stations, int axes) {
    this.nodes = nodes;
    this.stations = stations;
    values = new double[nodes.length * Simd.pad(stations.length)];
    valuesByStation = new double[stations.length * Simd.pad(nodes.length) + Simd.BLOCK];
    slopes = new double[axes][values.length];
    slopesByStation = new double[axes][valuesByStation.length];
  }

  /** The degree of the polynomials in Y. */
  public abstract int degree();

  /** The parts of the Y axis that have their own polynomials. Neighbours share one node. */
  public abstract int sides();

  /** The share of an energy's phase space that a station typically stands for. */
  public abstract double stationShare(int station);

  /** Every basis function at Y and I3/N. */
  public abstract double[] at(double y, double third);

  /** The weights at the stations that stand for a unit weight at Y and I3/N. */
  protected abstract double[] onStations(double y, double third);

  /** A rule that is fine enough for the product of two basis functions. */
  public abstract OrbitRule orbitRule();

  /** The weights at the stations that stand for a unit weight on radial orbits. */
  public final double[] radialOrbits() {
    double[] weights = Dense.scaled(0.5, onStations(0, 0));
    Dense.addScaled(0.5, onStations(-Double.MIN_VALUE, 0), weights);
    return weights;
  }

  /**
   * How far the mean of f lies above its value on radial orbits, in this basis, when stars diffuse
   * in R = J²/J_circular² with the coefficient R, and a unit flux of them leaves at R = 0.
   */
  public abstract double radialResistance();

  /** ⟨Δv⊥²⟩/(2v²), from the scattering that has been added at the points. */
  public abstract LocalRate deflection();

  /** ∂j/∂u, for the circularity u = J/J_circular; 0 without a third integral. */
  public double slopeOfJ(double circularity) {
    return 0;
  }

  /** With so many Gauss points in J, and in Jz/J. */
  protected final OrbitRule orbitRule(int inJ, int inCosine) {
    return OrbitRule.of(this, GaussRule.of(inJ), GaussRule.between(-1, 1, inCosine));
  }

  /** With a series that is long enough for the moments. */
  public abstract LocalVelocities velocities(Cluster cluster);

  /** From the nodes to the row of a {@link VelocityTable}, as [node][column]. */
  protected abstract double[] toVelocityTable();

  protected abstract GridDensity.Surface surface(Cluster cluster);

  /** Among which levels each rank averages over orbits, and so reads the background. */
  public Shares averagedLevels(Splines splines, Ranks ranks) {
    return ranks.shares(splines.levels());
  }

  /** Gives each worker its averager, for this rank's equal share of the levels. Collective. */
  public abstract Supplier<FluxAverager> averagers(Cluster cluster, OrbitTerms terms, Ranks ranks);

  protected abstract DirectionalDensity directional(
      Cluster cluster, double[] f, DirectionalDensity.Shell at);

  /** The coefficients whose negative parts are to be cut off, in place of those of {@code f}. */
  public double[] forClipping(double[] f) {
    return f;
  }

  /** Each function's mean over I3/N at one Y, for orbits spread evenly in J as in a sphere. */
  public double[] meanOverThird(GaussRule rule, double y) {
    return at(y, 0);
  }

  /** Whether f depends on the heading in the meridional plane, so that σ_r and σ_θ may differ. */
  public final boolean hasHeadings() {
    return axes() > 1;
  }

  /** Whether a single station stands for real orbits. If not, only sums over all have a meaning. */
  public final boolean isPointwise() {
    return axes() == 1;
  }

  /** The coefficients that stand for a function of Y and I3/N. */
  public double[] approximate(DoubleBinaryOperator function) {
    return Arrays.stream(nodes).map(y -> function.applyAsDouble(y, 0)).toArray();
  }

  /** Stores a basis function's value at a station, and then its slope along each axis. */
  protected final void tabulate(int node, int station, double... valueAndSlopes) {
    values[node * paddedStations() + station] = valueAndSlopes[0];
    valuesByStation[station * paddedSize() + node] = valueAndSlopes[0];
    for (int axis = 0; axis < axes(); axis++) {
      slopes[axis][node * paddedStations() + station] = valueAndSlopes[1 + axis];
      slopesByStation[axis][station * paddedSize() + node] = valueAndSlopes[1 + axis];
    }
  }

  public final int axes() {
    return slopes.length;
  }

  public final int size() {
    return nodes.length;
  }

  public final int paddedSize() {
    return Simd.pad(size());
  }

  /** The Y of a node. */
  public final double node(int node) {
    return nodes[node];
  }

  public final int stations() {
    return stations.length;
  }

  public final int paddedStations() {
    return Simd.pad(stations());
  }

  /** The Y of a station. */
  public final double station(int station) {
    return stations[station];
  }

  /** The basis functions, as [node][padded station]. */
  public final double[] values() {
    return values;
  }

  /** Their derivatives along an axis, laid out likewise. */
  public final double[] slopes(int axis) {
    return slopes[axis];
  }

  /** The basis functions, as [station][padded node], and a block of zeros after them. */
  public final double[] valuesByStation() {
    return valuesByStation;
  }

  public final double[] slopesByStation(int axis) {
    return slopesByStation[axis];
  }
}
