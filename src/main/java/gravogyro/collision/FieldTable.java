package gravogyro.collision;

import gravogyro.numerics.Stencil;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the field stars give, tabulated by site and speed. Every column is interpolated with the
 * same weights, so a Maxwellian's balance of friction and diffusion survives.
 */
final class FieldTable {
  /**
   * Stores one site's rows, from the series of Σ m_b f_b, which diffuses, and Σ f_b, which brakes.
   */
  @FunctionalInterface
  interface RowWriter {
    void store(
        Sites.Site site,
        double escapeSpeed,
        double[] scatterers,
        double[] draggers,
        double[] out,
        int at);
  }

  private final Sites sites;
  private final SpeedRows rows;
  private final int width;
  private final ReceiveBuffer table;

  /** Asks the suppliers once for each worker. Collective. */
  FieldTable(
      Cluster cluster,
      Supplier<LocalVelocities> velocities,
      int count,
      int width,
      Supplier<RowWriter> content,
      Ranks ranks) {
    this.width = width;
    sites = new Sites(cluster);
    rows = new SpeedRows(cluster, sites, count);
    double[][] sums = {cluster.weighted(cluster.masses()), cluster.total()};
    List<VelocityTable> stars = VelocityTable.of(cluster.basis(), sums, Phase.BACKGROUND, ranks);
    table =
        sites.survey(
            ranks,
            count * width,
            rows.readBy(
                cluster.basis().angular().averagedLevels(cluster.basis().splines(), ranks), width),
            velocities,
            () -> new SeriesVisitor(content.get(), stars));
  }

  /** One worker's visitor. It copies the first series, whose array the second reuses. */
  private static final class SeriesVisitor implements Sites.Visitor {
    private final RowWriter rows;
    private final List<VelocityTable> stars;
    private double[] scatterers = {};

    SeriesVisitor(RowWriter rows, List<VelocityTable> stars) {
      this.rows = rows;
      this.stars = stars;
    }

    @Override
    public void measure(Sites.Site site, LocalVelocities here, double[] out, int at) {
      double[] series = here.series(stars.get(0));
      scatterers = scatterers.length == series.length ? scatterers : new double[series.length];
      System.arraycopy(series, 0, scatterers, 0, series.length);
      rows.store(site, here.escapeSpeed(), scatterers, here.series(stars.get(1)), out, at);
    }
  }

  /** Reads the table at one point at a time. An instance is scratch for one thread. */
  final class Reader {
    final double[] values = table.values();

    /** The weight of each row of the stencil, and where in {@link #values} it begins. */
    final double[] weights = new double[SpeedRows.SITES * SpeedRows.ROWS];

    final int[] starts = new int[weights.length];

    private final Stencil inSite = new Stencil(SpeedRows.SITES);
    private final Stencil inSpeed = new Stencil(SpeedRows.ROWS);

    void moveTo(OrbitPoints points, int point) {
      int ray = points.ray();
      double number = sites.perPosition(ray) * points.position[point];
      int site = ray * sites.count() + inSite.place(number, 0, sites.count() - 1);
      double place = rows.place(ray, number, points.potential[point], points.energy());
      int row = inSpeed.place(place, 0, rows.count() - 1);
      for (int i = 0, at = 0; i < SpeedRows.SITES; i++) {
        int corner = table.origins()[site + i] + row * width;
        for (int k = 0; k < SpeedRows.ROWS; k++, at++) {
          weights[at] = inSite.weights()[i] * inSpeed.weights()[k];
          starts[at] = corner + k * width;
        }
      }
    }
  }
}
