package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.ThreeIntegralVelocities;
import gravogyro.parallel.Ranks;
import jdk.incubator.vector.DoubleVector;

/** Scattering off f(E,Jz,I3) itself, with its whole velocity ellipsoid. */
final class HarmonicBackground implements LocalTerms {
  private final HarmonicRosenbluth rosenbluth;
  private final FieldTable table;

  /** A row of the table for each point. */
  private final double[] interpolated;

  HarmonicBackground(Cluster cluster, HarmonicRosenbluth rosenbluth, Ranks ranks) {
    this.rosenbluth = rosenbluth;
    LocalVelocities velocities = new ThreeIntegralVelocities(cluster, rosenbluth.analysis());
    FieldTable.Rows rows =
        (site, scatterers, draggers, out, at) ->
            rosenbluth.coefficients(scatterers, draggers, velocities.escapeSpeed(), out, at);
    table =
        new FieldTable(cluster, velocities, rosenbluth.rows(), rosenbluth.rowWidth(), rows, ranks);
    interpolated = new double[cluster.basis().alongRay().size() * rosenbluth.rowWidth()];
  }

  @Override
  public void addTo(OrbitPoints points) {
    int width = rosenbluth.rowWidth();
    for (int point = 0; point < points.size; point++) {
      table.moveTo(points, point);
      for (int column = 0; column < width; column += LANES) {
        interpolateSimd(column, width, point * width + column);
      }
    }
    rosenbluth.project(interpolated, points);
  }

  /** One vector of columns. Each of the four speeds has its own sum, so none waits for another. */
  private void interpolateSimd(int column, int width, int to) {
    double[] values = table.values();
    double[] bySpeed = table.inSpeed.weights();
    DoubleVector first = DoubleVector.zero(SPECIES);
    DoubleVector second = DoubleVector.zero(SPECIES);
    DoubleVector third = DoubleVector.zero(SPECIES);
    DoubleVector fourth = DoubleVector.zero(SPECIES);
    for (int site = 0; site < SpeedRows.SITES; site++) {
      DoubleVector weight = broadcast(SPECIES, table.inSite.weights()[site]);
      int from = table.corners[site] + column;
      first = weight.fma(fromArray(SPECIES, values, from), first);
      second = weight.fma(fromArray(SPECIES, values, from + width), second);
      third = weight.fma(fromArray(SPECIES, values, from + 2 * width), third);
      fourth = weight.fma(fromArray(SPECIES, values, from + 3 * width), fourth);
    }
    DoubleVector sum = first.mul(broadcast(SPECIES, bySpeed[0]));
    sum = second.fma(broadcast(SPECIES, bySpeed[1]), sum);
    sum = third.fma(broadcast(SPECIES, bySpeed[2]), sum);
    fourth.fma(broadcast(SPECIES, bySpeed[3]), sum).intoArray(interpolated, to);
  }
}
