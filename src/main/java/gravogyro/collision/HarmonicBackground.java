package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.parallel.Ranks;
import jdk.incubator.vector.DoubleVector;

/** Scattering off f(E,Jz,I3) itself, with its whole velocity ellipsoid. */
final class HarmonicBackground implements LocalTerms {
  private final HarmonicRosenbluth rosenbluth;
  private final FieldTable table;

  private final FieldTable.Reader reader;

  private HarmonicBackground(HarmonicRosenbluth rosenbluth, FieldTable table) {
    this.rosenbluth = rosenbluth;
    this.table = table;
    reader = table.new Reader();
  }

  /** Collective. */
  static HarmonicBackground of(Cluster cluster, HarmonicRosenbluth rosenbluth, Ranks ranks) {

    return new HarmonicBackground(
        rosenbluth,
        new FieldTable(
            cluster,
            () -> rosenbluth.velocities(cluster),
            rosenbluth.rows(),
            rosenbluth.rowWidth(),
            rosenbluth::newWriter,
            ranks));
  }

  @Override
  public LocalTerms forWorker() {
    return new HarmonicBackground(rosenbluth, table);
  }

  @Override
  public int order() {
    return rosenbluth.order();
  }

  @Override
  public void addTo(OrbitPoints points) {
    int width = rosenbluth.rowWidth();
    for (int point = 0; point < points.size; point++) {
      reader.moveTo(points, point);
      for (int column = 0; column < width; column += 4 * LANES) {
        interpolateSimd(
            column,
            width - column,
            points.series,
            point * points.series.length / points.size + column);
      }
    }
  }

  /** Four vectors of columns. Those past the end repeat the last. */
  private void interpolateSimd(int column, int left, double[] out, int at) {
    double[] values = reader.values;
    double[] weights = reader.weights;
    int[] starts = reader.starts;
    int second = Math.min(LANES, left - LANES);
    int third = Math.min(2 * LANES, left - LANES);
    int fourth = Math.min(3 * LANES, left - LANES);
    DoubleVector c0 = fromArray(SPECIES, out, at);
    DoubleVector c1 = fromArray(SPECIES, out, at + second);
    DoubleVector c2 = fromArray(SPECIES, out, at + third);
    DoubleVector c3 = fromArray(SPECIES, out, at + fourth);
    for (int i = 0; i < weights.length; i++) {
      DoubleVector weight = broadcast(SPECIES, weights[i]);
      int from = starts[i] + column;
      c0 = weight.fma(fromArray(SPECIES, values, from), c0);
      c1 = weight.fma(fromArray(SPECIES, values, from + second), c1);
      c2 = weight.fma(fromArray(SPECIES, values, from + third), c2);
      c3 = weight.fma(fromArray(SPECIES, values, from + fourth), c3);
    }
    c0.intoArray(out, at);
    c1.intoArray(out, at + second);
    c2.intoArray(out, at + third);
    c3.intoArray(out, at + fourth);
  }
}
