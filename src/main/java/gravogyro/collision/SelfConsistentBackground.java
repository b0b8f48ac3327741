package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Stencil;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.parallel.Parcel;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;

/**
 * Scattering off f itself. The coefficients are tabulated by site and speed. All five are
 * interpolated with the same weights, so a Maxwellian's balance of friction and diffusion survives.
 */
final class SelfConsistentBackground implements LocalTerms {
  private final Sites sites;
  private final SpeedRows rows;
  private final int width;
  private final Parcel table;
  private final Stencil inSite = new Stencil(SpeedRows.SITES);
  private final Stencil inSpeed = new Stencil(SpeedRows.ROWS);
  private final double[] weights = new double[SpeedRows.ROWS];

  SelfConsistentBackground(Cluster cluster, Sites sites, Rosenbluth rosenbluth, Ranks ranks) {
    this.sites = sites;
    rows = new SpeedRows(cluster, sites, rosenbluth.rows());
    width = rosenbluth.rowWidth();
    double[] weighted = new double[cluster.basis().size()];
    for (int c = 0; c < cluster.components(); c++) {
      Dense.addScaled(cluster.masses()[c], cluster.f()[c], weighted);
    }
    List<LegendreTable> stars =
        LegendreTable.of(
            cluster.basis(), new double[][] {weighted, cluster.total()}, Phase.BACKGROUND, ranks);
    table =
        sites.survey(
            ranks,
            Phase.BACKGROUND,
            rosenbluth.rows() * width,
            rows.readBy(FokkerPlanck.levels(cluster.basis(), ranks), width),
            (site, velocities, out, at) ->
                rosenbluth.coefficients(
                    velocities.series(stars.get(0)).clone(),
                    velocities.series(stars.get(1)),
                    site.axisDistance(),
                    velocities.escapeSpeed(),
                    out,
                    at));
  }

  @Override
  public void addTo(OrbitPoints points) {
    int ray = points.ray();
    for (int point = 0; point < points.size; point++) {
      double number = sites.perPosition(ray) * points.position[point];
      int site = ray * sites.count() + inSite.place(number, 0, sites.count() - 1);
      double place = rows.place(ray, number, points.potential[point], points.energy());
      int row = inSpeed.place(place, 0, rows.count() - 1);
      for (double siteWeight : inSite.weights()) {
        for (int i = 0; i < weights.length; i++) {
          weights[i] = siteWeight * inSpeed.weights()[i];
        }
        Dense.addRows(
            width,
            weights.length,
            weights,
            0,
            table.values(),
            table.origins()[site++] + row * width,
            width,
            points.terms,
            point * points.stride);
      }
    }
  }
}
