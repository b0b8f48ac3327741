package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Splines;
import gravogyro.orbit.ThirdIntegral;
import gravogyro.orbit.VelocityTable;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * The velocities of f(E,Jz,I3) at one place, as a series of {@link Harmonic}s in the {@link
 * SpheroidalFrame} of each speed. The harmonics of every mode are found once, for all components.
 */
public final class ThreeIntegralVelocities extends LocalVelocities {
  /** The six moments take five sums, as the odd modes give only the momentum. */
  private static final int SUMS = 5;

  private final List<Harmonic> harmonics;
  private final Directions directions;
  private final TriangleModes modes;
  private final ModeHarmonics samples;

  /** For each speed. */
  private final SpheroidalFrame[] frames;

  private final double[] foci;
  private final int even;
  private final int padded;
  private final int width;
  private final int speeds;

  /** The values of the {@link #samples}. */
  private final double[] ofModes;

  private final double[] bySpeed;

  /** The same as [mode][padded speed], and one harmonic at each speed. */
  private final double[] byMode;

  private final double[] ofHarmonic;
  private final double[] series;

  /** As [speed][sum][padded mode], once {@link #weighed}. */
  private final double[] toMoments;

  private final double[] sums;
  private boolean weighed;

  public ThreeIntegralVelocities(Cluster cluster, ThreeIntegralBasis basis, int order) {
    super(cluster);
    harmonics = basis.harmonics(order);
    directions = basis.directions();
    modes = basis.modes();
    even = modes.even();
    padded = basis.paddedSize();
    width = harmonics.size();
    speeds = Simd.pad(nodes.length);
    samples = new ModeHarmonics(basis.layout(order), directions, speeds);
    byMode = new double[modes.size() * speeds];
    ofHarmonic = new double[speeds];
    frames = new SpheroidalFrame[nodes.length];
    Arrays.setAll(frames, i -> new SpheroidalFrame(cluster));
    foci = new double[nodes.length];
    ofModes = samples.values;

    bySpeed = new double[nodes.length * padded];
    series = new double[nodes.length * width];
    toMoments = new double[width > 1 ? SUMS * bySpeed.length : 0];
    sums = new double[SUMS * padded];
  }

  @Override
  public double[] series(VelocityTable table) {
    interpolateSimd(table.values(), table.origin());
    for (int mode = 0; mode < modes.size(); mode++) {
      for (int i = 0; i < nodes.length; i++) {
        byMode[mode * speeds + i] = bySpeed[i * padded + mode];
      }
    }
    for (int k = 0; k < width; k++) {
      sumModesSimd(k, firstMode(k), endMode(k));
      for (int i = 0; i < nodes.length; i++) {
        series[i * width + k] = ofHarmonic[i];
      }
    }
    return series;
  }

  private void sumModesSimd(int harmonic, int firstMode, int endMode) {
    for (int i = 0; i < speeds; i += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int mode = firstMode; mode < endMode; mode++) {
        DoubleVector own = fromArray(SPECIES, ofModes, origin(harmonic, mode) + i);
        sum = own.fma(fromArray(SPECIES, byMode, mode * speeds + i), sum);
      }
      sum.intoArray(ofHarmonic, i);
    }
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

  /** The moments are linear in the modes, so their weights are found once for all components. */
  @Override
  public Moments moments(VelocityTable table) {
    for (int i = 0; i < nodes.length && !weighed; i++) {
      weigh(i);
    }
    weighed = true;
    for (int column = 0; column < modes.size(); column += LANES) {
      sumSimd(table.values(), table.origin(), column);
    }
    return new Moments(
        total(0, 0, even),
        total(0, even, modes.size()),
        total(1, 0, even),
        total(2, 0, even),
        total(3, 0, even),
        total(4, 0, even));
  }

  private double total(int sum, int firstMode, int endMode) {
    double total = 0;
    for (int mode = firstMode; mode < endMode; mode++) {
      total += sums[sum * padded + mode];
    }
    return total;
  }

  /** The harmonics up to l = 2 are 1, n_φ, (3n_u² − 1)/2 and n_φ² − n_v². A sphere has two. */
  private void weigh(int i) {
    boolean all = !directions.spherical();
    double speed = escapeSpeed() * nodes[i];
    double shell = 4 * Math.PI * escapeSpeed() * weights[i] * speed * speed;
    double pressure = shell * speed * speed;
    double cosine = frames[i].doubleTiltCosine();
    double sine = frames[i].doubleTiltSine();
    int at = i * SUMS * padded;
    for (int mode = 0; mode < even; mode++, at++) {
      double mean = ofModes[origin(0, mode) + i];
      double alongU = mean / 3 + 2.0 / 15 * ofModes[origin(all ? 2 : 1, mode) + i];
      double alongPhi = (mean - alongU) / 2 + (all ? 2.0 / 15 * ofModes[origin(3, mode) + i] : 0);
      double difference = pressure * (2 * alongU + alongPhi - mean);
      toMoments[at] = shell * mean;
      toMoments[at + padded] = pressure * mean;
      toMoments[at + 2 * padded] = pressure * alongPhi;
      toMoments[at + 3 * padded] = difference * cosine;
      toMoments[at + 4 * padded] = difference * sine / 2;
    }
    for (int mode = even; mode < modes.size(); mode++, at++) {
      toMoments[at] = shell * speed / 3 * ofModes[origin(1, mode) + i];
    }
  }

  /** One vector of modes, over the speeds. */
  private void sumSimd(double[] table, int origin, int column) {
    int[] firsts = firstSplines;
    double[] values = splineValues;
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    for (int i = 0, at = column; i < firsts.length; i++, at += SUMS * padded) {
      int from = origin + column + firsts[i] * padded;
      int own = i * Splines.ORDER;
      DoubleVector f = fromArray(SPECIES, table, from).mul(broadcast(SPECIES, values[own]));
      f = fromArray(SPECIES, table, from + padded).fma(broadcast(SPECIES, values[own + 1]), f);
      f = fromArray(SPECIES, table, from + 2 * padded).fma(broadcast(SPECIES, values[own + 2]), f);
      f = fromArray(SPECIES, table, from + 3 * padded).fma(broadcast(SPECIES, values[own + 3]), f);
      s0 = f.fma(fromArray(SPECIES, toMoments, at), s0);
      s1 = f.fma(fromArray(SPECIES, toMoments, at + padded), s1);
      s2 = f.fma(fromArray(SPECIES, toMoments, at + 2 * padded), s2);
      s3 = f.fma(fromArray(SPECIES, toMoments, at + 3 * padded), s3);
      s4 = f.fma(fromArray(SPECIES, toMoments, at + 4 * padded), s4);
    }
    s0.intoArray(sums, column);
    s1.intoArray(sums, column + padded);
    s2.intoArray(sums, column + 2 * padded);
    s3.intoArray(sums, column + 3 * padded);
    s4.intoArray(sums, column + 4 * padded);
  }

  /** From the splines to every speed. */
  private void interpolateSimd(double[] table, int origin) {
    int[] firsts = firstSplines;
    double[] values = splineValues;
    for (int i = 0, to = 0; to < bySpeed.length; i++) {
      DoubleVector v0 = broadcast(SPECIES, values[i * Splines.ORDER]);
      DoubleVector v1 = broadcast(SPECIES, values[i * Splines.ORDER + 1]);
      DoubleVector v2 = broadcast(SPECIES, values[i * Splines.ORDER + 2]);
      DoubleVector v3 = broadcast(SPECIES, values[i * Splines.ORDER + 3]);
      for (int from = origin + firsts[i] * padded, end = to + padded;
          to < end;
          from += LANES, to += LANES) {
        DoubleVector sum = fromArray(SPECIES, table, from).mul(v0);
        sum = fromArray(SPECIES, table, from + padded).fma(v1, sum);
        sum = fromArray(SPECIES, table, from + 2 * padded).fma(v2, sum);
        fromArray(SPECIES, table, from + 3 * padded).fma(v3, sum).intoArray(bySpeed, to);
      }
    }
  }

  /** The modes of a harmonic's parity. */
  private int firstMode(int harmonic) {
    return harmonics.get(harmonic).m() % 2 == 0 ? 0 : even;
  }

  private int endMode(int harmonic) {
    return firstMode(harmonic) == 0 ? even : modes.size();
  }

  private int origin(int harmonic, int mode) {
    return samples.origin(harmonic, mode);
  }

  @Override
  protected void placeDirections(double axisDistance, double z, double potential) {
    for (int i = 0; i < nodes.length; i++) {
      foci[i] = cluster.grid().third().focus(positions[i]);
    }
    SpheroidalFrame.moveAll(frames, axisDistance, z, potential, foci);
    for (int i = 0; i < nodes.length; i++) {
      placeSpeed(i, axisDistance);
    }
    weighed = false;
    samples.update();
  }

  private void placeSpeed(int i, double axisDistance) {
    double speed = escapeSpeed() * nodes[i];
    SpheroidalFrame frame = frames[i];
    double circular = heights[i] / cluster.grid().frequency(positions[i]);
    double height = heights[i] - cluster.grid().map().anchors().well();
    double perScale = 1 / ThirdIntegral.scale(circular, foci[i], height);
    double reach = axisDistance * speed / circular;

    for (int along = 0; along < 3; along++) {
      samples.squares[along][i] = perScale * (frame.atRest() + speed * speed * frame.factor(along));
    }
    samples.squares[Directions.PHI][i] += reach * reach;
    samples.reach[i] = reach;
  }
}
