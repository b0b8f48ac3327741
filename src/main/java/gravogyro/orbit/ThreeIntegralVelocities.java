package gravogyro.orbit;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The velocities of f(E,Jz,I3) at one place, as a series of {@link Harmonic}s in the {@link
 * SpheroidalFrame} of each speed. The harmonics of every mode are found once, for all components.
 */
public final class ThreeIntegralVelocities extends LocalVelocities {
  private final HarmonicAnalysis analysis;
  private final Directions directions;
  private final TriangleModes modes;
  private final TriangleModes.Samples samples;
  private final SpheroidalFrame frame;
  private final int even;
  private final int padded;
  private final int width;

  /** As [speed][direction]. */
  private final double[] y;

  private final double[] j;
  private final double[] row;

  /** As [mode][speed][direction]. */
  private final double[] sampled;

  /** As [speed][mode][padded harmonic]. */
  private final double[] ofModes;

  private final double[][] tilts;
  private final double[] bySpeed;
  private final double[] series;

  public ThreeIntegralVelocities(Cluster cluster, HarmonicAnalysis analysis) {
    super(cluster);
    ThreeIntegralBasis basis = (ThreeIntegralBasis) cluster.basis().angular();
    this.analysis = analysis;
    directions = basis.directions();
    modes = basis.modes();
    even = modes.even();
    padded = basis.paddedSize();
    width = analysis.width();
    y = new double[nodes.length * directions.size()];
    j = new double[y.length];
    row = new double[y.length];
    samples = modes.new Samples(y.length);
    frame = new SpheroidalFrame(cluster);
    sampled = new double[modes.size() * y.length];
    ofModes = new double[nodes.length * modes.size() * width];
    tilts = new double[nodes.length][];
    bySpeed = new double[nodes.length * padded];
    series = new double[nodes.length * width];
  }

  @Override
  public double[] series(VelocityTable table) {
    for (int column = 0; column < padded; column += LANES) {
      interpolateSimd(table.values(), table.origin(), column);
    }
    for (int column = 0; column < width; column += LANES) {
      combineSimd(column);
    }
    return series;
  }

  /** One vector of modes, from the splines to every speed. */
  private void interpolateSimd(double[] table, int origin, int column) {
    for (int i = 0; i < nodes.length; i++) {
      int from = origin + firstSplines[i] * padded + column;
      int at = i * Splines.ORDER;
      DoubleVector sum = fromArray(SPECIES, table, from).mul(broadcast(SPECIES, splineValues[at]));
      sum =
          fromArray(SPECIES, table, from + padded)
              .fma(broadcast(SPECIES, splineValues[at + 1]), sum);
      sum =
          fromArray(SPECIES, table, from + 2 * padded)
              .fma(broadcast(SPECIES, splineValues[at + 2]), sum);
      sum =
          fromArray(SPECIES, table, from + 3 * padded)
              .fma(broadcast(SPECIES, splineValues[at + 3]), sum);
      sum.intoArray(bySpeed, i * padded + column);
    }
  }

  /** One vector of harmonics, from the modes at every speed. */
  private void combineSimd(int column) {
    int count = modes.size();
    for (int i = 0; i < nodes.length; i++) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int mode = 0; mode < count; mode++) {
        sum =
            fromArray(SPECIES, ofModes, (i * count + mode) * width + column)
                .fma(broadcast(SPECIES, bySpeed[i * padded + mode]), sum);
      }
      sum.intoArray(series, i * width + column);
    }
  }

  /** The harmonics up to l = 2 are 1, n_φ, (3n_u² − 1)/2 and n_φ² − n_v². A sphere has two. */
  @Override
  public Moments momentsOf(double[] harmonics) {
    boolean all = !directions.spherical();
    double mass = 0;
    double momentum = 0;
    double square = 0;
    double azimuthal = 0;
    double excess = 0;
    double shear = 0;
    for (int i = 0; i < nodes.length; i++) {
      double speed = escapeSpeed() * nodes[i];
      double shell = 4 * Math.PI * escapeSpeed() * weights[i] * speed * speed;
      double pressure = shell * speed * speed;
      double mean = harmonics[i * width];
      double alongU = mean / 3 + 2 * harmonics[i * width + (all ? 2 : 1)] / 15;
      double alongPhi = (mean - alongU) / 2 + (all ? 2 * harmonics[i * width + 3] / 15 : 0);
      double difference = pressure * (2 * alongU + alongPhi - mean);
      mass += shell * mean;
      momentum += all ? shell * speed * harmonics[i * width + 1] / 3 : 0;
      square += pressure * mean;
      azimuthal += pressure * alongPhi;
      excess += difference * (tilts[i][0] * tilts[i][0] - tilts[i][1] * tilts[i][1]);
      shear += difference * tilts[i][0] * tilts[i][1];
    }
    return new Moments(mass, momentum, square, azimuthal, excess, shear);
  }

  @Override
  void placeDirections(double axisDistance, double z, double potential) {
    for (int i = 0; i < nodes.length; i++) {
      placeSpeed(i, axisDistance, z, potential);
    }
    TriangleModes.toJ(j);
    samples.moveTo(y, j);
    for (int mode = 0; mode < modes.size(); mode++) {
      samples.store(mode, row);
      System.arraycopy(row, 0, sampled, mode * row.length, row.length);
    }
    Arrays.fill(ofModes, 0);
    for (int i = 0; i < nodes.length; i++) {
      analyse(i, 0, even, analysis.even());
      analyse(i, even, modes.size(), analysis.odd());
    }
  }

  private void placeSpeed(int i, double axisDistance, double z, double potential) {
    double speed = escapeSpeed() * nodes[i];
    double focus = cluster.grid().third().focus(positions[i]);
    double circular = heights[i] / cluster.grid().frequency(positions[i]);
    double perScale = 1 / ThirdIntegral.scale(circular, focus, heights[i]);
    double reach = axisDistance * speed / circular;
    frame.moveTo(axisDistance, z, potential, focus);
    tilts[i] = frame.tilt();
    double atRest = perScale * frame.atRest();
    double alongU = perScale * speed * speed * frame.factor(Directions.U);
    double alongV = perScale * speed * speed * frame.factor(Directions.V);
    double alongPhi = perScale * speed * speed * frame.factor(Directions.PHI) + reach * reach;
    double[][] n = directions.components();
    for (int d = 0, at = i * directions.size(); d < directions.size(); d++, at++) {
      double u = n[Directions.U][d];
      double v = n[Directions.V][d];
      double phi = n[Directions.PHI][d];
      y[at] = reach * phi;
      j[at] = atRest + alongU * u * u + alongV * v * v + alongPhi * phi * phi;
    }
  }

  private void analyse(int speed, int from, int to, double[] weighted) {
    int count = directions.size();
    Dense.multiplyAdd(
        to - from,
        width,
        count,
        view(sampled, from * row.length + speed * count, row.length),
        view(weighted, width),
        view(ofModes, (speed * modes.size() + from) * width, width));
  }
}
