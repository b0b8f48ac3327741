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

/** Scattering off f(E,Jz) itself. */
final class SelfConsistentBackground implements LocalTerms {
  private final FieldTable table;
  private final FieldTable.Reader reader;

  private SelfConsistentBackground(FieldTable table) {
    this.table = table;
    reader = table.new Reader();
  }

  /** Collective. */
  static SelfConsistentBackground of(Cluster cluster, Rosenbluth rosenbluth, Ranks ranks) {
    return new SelfConsistentBackground(
        new FieldTable(
            cluster,
            () -> cluster.velocities(),
            rosenbluth.rows(),
            rosenbluth.rowWidth(),
            rosenbluth::forWorker,
            ranks));
  }

  @Override
  public LocalTerms forWorker() {
    return new SelfConsistentBackground(table);
  }

  @Override
  public void addTo(OrbitPoints points) {
    for (int point = 0; point < points.size; point++) {
      reader.moveTo(points, point);
      for (int lane = 0; lane < points.directions; lane += LANES) {
        interpolateSimd(lane, points.directions, points.terms, point * points.stride);
      }
    }
  }

  /** Adds a vector of directions of all five terms, whose sums stay in registers throughout. */
  private void interpolateSimd(int lane, int directions, double[] terms, int at) {
    double[] values = reader.values;
    double[] weights = reader.weights;
    int[] starts = reader.starts;
    int to = at + lane;
    DoubleVector ee = fromArray(SPECIES, terms, to);
    DoubleVector ej = fromArray(SPECIES, terms, to + directions);
    DoubleVector jj = fromArray(SPECIES, terms, to + 2 * directions);
    DoubleVector e = fromArray(SPECIES, terms, to + 3 * directions);
    DoubleVector j = fromArray(SPECIES, terms, to + 4 * directions);
    for (int i = 0; i < weights.length; i++) {
      int from = starts[i] + lane;
      DoubleVector weight = broadcast(SPECIES, weights[i]);
      ee = weight.fma(fromArray(SPECIES, values, from), ee);
      ej = weight.fma(fromArray(SPECIES, values, from + directions), ej);
      jj = weight.fma(fromArray(SPECIES, values, from + 2 * directions), jj);
      e = weight.fma(fromArray(SPECIES, values, from + 3 * directions), e);
      j = weight.fma(fromArray(SPECIES, values, from + 4 * directions), j);
    }
    ee.intoArray(terms, to);
    ej.intoArray(terms, to + directions);
    jj.intoArray(terms, to + 2 * directions);
    e.intoArray(terms, to + 3 * directions);
    j.intoArray(terms, to + 4 * directions);
  }
}
