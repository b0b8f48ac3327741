package gravogyro.orbit;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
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
  private final ModeSamples samples;
  private final SpheroidalFrame frame;
  private final int padded;
  private final int width;
  private final double[] sampled;

  /** As [mode][harmonic][padded speed]; empty where their parities differ. */
  private final double[][][] ofModes;

  /** The cosine and sine of twice the angle from e_r to e_u, at each speed. */
  private final double[] cosines;

  private final double[] sines;
  private final double[] bySpeed;
  private final double[] series;

  /** As [speed][padded mode][padded moment], once {@link #weighed}. */
  private final double[] toMoments;

  private boolean weighed;

  public ThreeIntegralVelocities(Cluster cluster, HarmonicAnalysis analysis) {
    super(cluster);
    ThreeIntegralBasis basis = (ThreeIntegralBasis) cluster.basis().angular();
    this.analysis = analysis;
    directions = basis.directions();
    modes = basis.modes();
    padded = basis.paddedSize();
    width = analysis.harmonics().size();
    samples = new ModeSamples(modes, directions.size(), Simd.pad(nodes.length));
    frame = new SpheroidalFrame(cluster);
    sampled = new double[samples.j.length];
    ofModes = new double[modes.size()][width][];
    for (int i = 0; i < modes.size() * width; i++) {
      boolean alike =
          (modes.powerOfY(i / width) + analysis.harmonics().get(i % width).m()) % 2 == 0;
      ofModes[i / width][i % width] = new double[alike ? samples.reach.length : 0];
    }
    cosines = new double[nodes.length];
    sines = new double[nodes.length];
    bySpeed = new double[nodes.length * padded];
    series = new double[nodes.length * width];
    toMoments = new double[width > 1 ? bySpeed.length * Simd.BLOCK : 0];
  }

  @Override
  public double[] series(VelocityTable table) {
    interpolate(table);
    Arrays.fill(series, 0);
    for (int mode = 0; mode < modes.size(); mode++) {
      for (int k = 0; k < width; k++) {
        double[] harmonic = ofModes[mode][k];
        for (int i = 0; i < Math.min(harmonic.length, nodes.length); i++) {
          series[i * width + k] += harmonic[i] * bySpeed[i * padded + mode];
        }
      }
    }
    return series;
  }

  /** Needs only the first harmonic. */
  double density(VelocityTable table) {
    series(table);
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * nodes[i] * nodes[i] * series[i * width];
    }
    return 4 * Math.PI * escapeSpeed() * escapeSpeed() * escapeSpeed() * sum;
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

  /** The moments are linear in the modes, so their weights are found once for all components. */
  @Override
  public Moments moments(VelocityTable table) {
    for (int i = 0; i < nodes.length && !weighed; i++) {
      weigh(i);
    }
    weighed = true;
    interpolate(table);
    double[] sums = new double[Simd.BLOCK];
    Dense.addRows(sums.length, bySpeed.length, bySpeed, 0, toMoments, 0, sums.length, sums, 0);
    return new Moments(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
  }

  /** The harmonics up to l = 2 are 1, n_φ, (3n_u² − 1)/2 and n_φ² − n_v². A sphere has two. */
  private void weigh(int i) {
    boolean all = !directions.spherical();
    double speed = escapeSpeed() * nodes[i];
    double shell = 4 * Math.PI * escapeSpeed() * weights[i] * speed * speed;
    double pressure = shell * speed * speed;
    for (int mode = 0, at = i * padded * Simd.BLOCK;
        mode < modes.size();
        mode++, at += Simd.BLOCK) {
      double[][] harmonics = ofModes[mode];
      if (modes.powerOfY(mode) % 2 == 1) {
        toMoments[at + 1] = shell * speed * harmonics[1][i] / 3;
        continue;
      }
      double mean = harmonics[0][i];
      double alongU = mean / 3 + 2.0 / 15 * harmonics[all ? 2 : 1][i];
      double alongPhi = (mean - alongU) / 2 + (all ? 2.0 / 15 * harmonics[3][i] : 0);
      double difference = pressure * (2 * alongU + alongPhi - mean);
      toMoments[at] = shell * mean;
      toMoments[at + 2] = pressure * mean;
      toMoments[at + 3] = pressure * alongPhi;
      toMoments[at + 4] = difference * cosines[i];
      toMoments[at + 5] = difference * sines[i] / 2;
    }
  }

  private void interpolate(VelocityTable table) {
    for (int column = 0; column < modes.size(); column += LANES) {
      interpolateSimd(table.values(), table.origin(), column);
    }
  }

  @Override
  void placeDirections(double axisDistance, double z, double potential) {
    for (int i = 0; i < nodes.length; i++) {
      placeSpeed(i, axisDistance, z, potential);
    }
    weighed = false;
    samples.moveTo(directions, 0);
    for (int mode = 0; mode < modes.size(); mode++) {
      samples.store(mode, sampled);
      for (int k = 0; k < width; k++) {
        double[] out = ofModes[mode][k];
        Arrays.fill(out, 0);
        Dense.addRows(
            out.length,
            directions.size(),
            analysis.weights()[k],
            0,
            sampled,
            0,
            out.length,
            out,
            0);
      }
    }
  }

  private void placeSpeed(int i, double axisDistance, double z, double potential) {
    double speed = escapeSpeed() * nodes[i];
    double focus = cluster.grid().third().focus(positions[i]);
    double circular = heights[i] / cluster.grid().frequency(positions[i]);
    double perScale = 1 / ThirdIntegral.scale(circular, focus, heights[i]);
    double reach = axisDistance * speed / circular;
    frame.moveTo(axisDistance, z, potential, focus);
    cosines[i] = frame.doubleTiltCosine();
    sines[i] = frame.doubleTiltSine();
    for (int along = 0; along < 3; along++) {
      samples.squares[along][i] = perScale * (frame.atRest() + speed * speed * frame.factor(along));
    }
    samples.squares[Directions.PHI][i] += reach * reach;
    samples.reach[i] = reach;
  }
}
