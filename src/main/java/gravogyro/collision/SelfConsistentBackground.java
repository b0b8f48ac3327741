package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Stencil;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * Scattering off f itself. The coefficients are tabulated by site and speed. All five are
 * interpolated with the same weights, so a Maxwellian's balance of friction and diffusion survives.
 */
final class SelfConsistentBackground implements LocalTerms {
  private final Sites sites;
  private final SpeedRows rows;
  private final int width;
  private final ReceiveBuffer table;
  private final Stencil inSite = new Stencil(SpeedRows.SITES);
  private final Stencil inSpeed = new Stencil(SpeedRows.ROWS);

  /** Where the rows of the stencil begin, for each of its sites. */
  private final int[] corners = new int[SpeedRows.SITES];

  SelfConsistentBackground(Cluster cluster, Rosenbluth rosenbluth, Ranks ranks) {
    sites = new Sites(cluster, cluster.rays());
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
      for (int i = 0; i < SpeedRows.SITES; i++) {
        corners[i] = table.origins()[site + i] + row * width;
      }
      for (int lane = 0; lane < points.directions; lane += LANES) {
        interpolateSimd(lane, points.directions, points.terms, point * points.stride);
      }
    }
  }

  /** Adds a vector of directions of all five terms, whose sums stay in registers throughout. */
  private void interpolateSimd(int lane, int directions, double[] terms, int at) {
    double[] values = table.values();
    double[] bySite = inSite.weights();
    double[] bySpeed = inSpeed.weights();
    int to = at + lane;
    DoubleVector ee = fromArray(SPECIES, terms, to);
    DoubleVector ej = fromArray(SPECIES, terms, to + directions);
    DoubleVector jj = fromArray(SPECIES, terms, to + 2 * directions);
    DoubleVector e = fromArray(SPECIES, terms, to + 3 * directions);
    DoubleVector j = fromArray(SPECIES, terms, to + 4 * directions);
    for (int i = 0; i < SpeedRows.SITES * SpeedRows.ROWS; i++) {
      int site = i / SpeedRows.ROWS;
      int row = i % SpeedRows.ROWS;
      int from = corners[site] + row * width + lane;
      DoubleVector weight = broadcast(SPECIES, bySite[site] * bySpeed[row]);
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
