package gravogyro.collision;

import java.util.Arrays;
import gravogyro.orbit.Cluster;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Elementwise;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.OrbitPoints;
import gravogyro.parallel.Ranks;
import gravogyro.orbit.ThreeIntegralVelocities;


/** Scattering off f(E,Jz,I3) itself, with its whole velocity ellipsoid. */
final class HarmonicBackground implements LocalTerms {
  private final HarmonicRosenbluth rosenbluth;
  private final FieldTable table;
  private final double[] weights = new double[SpeedRows.ROWS];

  /** A row of the table for each point. */
  private final double[] interpolated;

  HarmonicBackground(Cluster cluster, HarmonicRosenbluth rosenbluth, Ranks ranks) {
    this.rosenbluth = rosenbluth;
    LocalVelocities velocities = new ThreeIntegralVelocities(cluster, rosenbluth.analysis());
    FieldTable.Rows rows = (site, scatterers, draggers, out, at) -> rosenbluth.coefficients(scatterers, draggers, velocities.escapeSpeed(), out, at);
    table = new FieldTable(cluster, velocities, rosenbluth.rows(), rosenbluth.rowWidth(), rows, ranks);
    interpolated = new double[cluster.basis().alongRay().size() * rosenbluth.rowWidth()];
  }

  @Override
  public void addTo(OrbitPoints points) {
    int width = rosenbluth.rowWidth();
    Arrays.fill(interpolated, 0);
    for (int point = 0; point < points.size; point++) {
      table.moveTo(points, point);
      for (int site = 0; site < SpeedRows.SITES; site++) {
        Elementwise.product(table.inSite.weights()[site], table.inSpeed.weights(), weights);
        Dense.addRows(width, SpeedRows.ROWS, weights, 0, table.values(), table.corners[site], width, interpolated, point * width);
      }
    }
    rosenbluth.project(interpolated, points);
  }
}
