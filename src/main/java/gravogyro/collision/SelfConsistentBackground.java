package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Stencil;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;

/**
 * Scattering off f itself. The coefficients are tabulated by site and speed. All five are
 * interpolated with the same weights, so a Maxwellian's balance of friction and diffusion survives.
 */
final class SelfConsistentBackground implements LocalTerms {
  private final Cluster cluster;
  private final Sites sites;
  private final int rows;
  private final int width;
  private final double[] table;
  private final Stencil inSite = new Stencil(6);
  private final Stencil inSpeed = new Stencil(4);
  private final double[] weights = new double[4];

  SelfConsistentBackground(Cluster cluster, Sites sites, Rosenbluth rosenbluth, Ranks ranks) {
    this.cluster = cluster;
    this.sites = sites;
    rows = rosenbluth.rows();
    width = rosenbluth.rowWidth();
    double[] weighted = new double[cluster.basis().size()];
    for (int c = 0; c < cluster.components(); c++) {
      Dense.addScaled(cluster.masses()[c], cluster.f()[c], weighted);
    }
    LegendreTable scatterers = LegendreTable.of(cluster.basis(), weighted);
    LegendreTable draggers = LegendreTable.of(cluster.basis(), cluster.total());
    table =
        sites.survey(
            ranks,
            Phase.BACKGROUND,
            rows * width,
            (site, velocities, out, at) ->
                rosenbluth.coefficients(
                    velocities.series(scatterers).clone(),
                    velocities.series(draggers),
                    site.axisDistance(),
                    velocities.escapeSpeed(),
                    out,
                    at));
  }

  @Override
  public void addTo(OrbitPoints points) {
    int ray = points.ray();
    for (int point = 0; point < points.size; point++) {
      int site =
          inSite.place(sites.perPosition(ray) * points.position[point], 0, sites.count() - 1);
      double share = points.speed[point] / cluster.escapeSpeed(points.potential[point]);
      int row = inSpeed.place(share * (rows - 1), 0, rows - 1);
      int at = ((ray * sites.count() + site) * rows + row) * width;
      for (double siteWeight : inSite.weights()) {
        for (int i = 0; i < weights.length; i++) {
          weights[i] = siteWeight * inSpeed.weights()[i];
        }
        Dense.addRows(
            width,
            weights.length,
            weights,
            0,
            table,
            at,
            width,
            points.terms,
            point * points.stride);
        at += rows * width;
      }
    }
  }
}
