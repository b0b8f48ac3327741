package gravogyro.orbit;

import gravogyro.gravity.Ray;
import gravogyro.numerics.QuinticTable;
import gravogyro.parallel.Delivery;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The places in the meridional plane at which local properties are tabulated: on each ray, evenly
 * spaced in position from the centre to just inside the boundary.
 */
public final class Sites {
  /** Computes the properties of one site. */
  @FunctionalInterface
  public interface Visitor {
    /** Stores its results from index {@code at} on; {@code velocities} has been moved there. */
    void measure(Site site, LocalVelocities velocities, double[] out, int at);
  }

  /**
   * One place.
   *
   * @param spacing the distance to the next site, to first order
   */
  public record Site(double radius, double axisDistance, double z, double spacing) {}

  /**
   * The last site lies this share of a spacing inside the boundary, where there are still stars.
   */
  static final double GAP = 0.1;

  private final Cluster cluster;
  private final List<Ray> rays;
  private final int count;
  private final double[] perPosition;

  /** On the rays of the orbit averages, for what scatters and heats the stars. */
  public Sites(Cluster cluster) {
    this(cluster, cluster.rays(), cluster.basis().resolution().sites());
  }

  /** As many on each ray as the (ρ,z) grid has nodes on an axis. */
  public Sites(Cluster cluster, List<Ray> rays) {
    this(
        cluster,
        rays,
        Math.max(cluster.basis().resolution().rho(), cluster.basis().resolution().z()));
  }

  private Sites(Cluster cluster, List<Ray> rays, int count) {
    this.cluster = cluster;
    this.rays = rays;
    this.count = count;
    perPosition = new double[rays.size()];
    for (int ray = 0; ray < rays.size(); ray++) {
      perPosition[ray] = edge() / rays.get(ray).turningPoint(cluster.grid().boundary());
    }
  }

  /** The number of sites on each ray. */
  public int count() {
    return count;
  }

  /** The boundary, as a site number. */
  public double edge() {
    return count - 1 + GAP;
  }

  /** The change of site number per unit of position on a ray. */
  public double perPosition(int ray) {
    return perPosition[ray];
  }

  public double numberOfRadius(int ray, double radius) {
    return rays.get(ray).positionOfRadius(radius) * perPosition[ray];
  }

  public double radius(int ray, double number) {
    return rays.get(ray).radius(number / perPosition[ray]);
  }

  /** The potential at a site. */
  public double potential(int ray, int number) {
    return rays.get(ray).potential(number / perPosition[ray]);
  }

  /**
   * Surveys the sites, in the order [ray][site], and gives each rank the results that it needs.
   * Asks the suppliers once for each worker.
   */
  public ReceiveBuffer survey(
      Ranks ranks,
      int width,
      Ranks.Needs needs,
      Supplier<LocalVelocities> velocities,
      Supplier<Visitor> visitors) {
    return ranks.deliver(
        Delivery.SITES,
        ranks.shares(rays.size() * count),
        width,
        needs,
        () -> {
          LocalVelocities own = velocities.get();
          Visitor visitor = visitors.get();
          return (item, out) -> visit(item, visitor, own, out, 0);
        });
  }

  /** Surveys every site, and interpolates the columns in site number along each ray. */
  public List<QuinticTable> tabulate(Ranks ranks, Phase phase, int columns, Visitor visitor) {
    return tabulate(ranks, phase, columns, () -> visitor);
  }

  /** The same for a visitor that has scratch, and so is needed once for each worker. */
  public List<QuinticTable> tabulate(
      Ranks ranks, Phase phase, int columns, Supplier<Visitor> visitors) {
    double[] rows =
        ranks.share(
            phase,
            ranks.shares(rays.size() * count),
            columns,
            () -> {
              LocalVelocities own = cluster.velocities();
              Visitor visitor = visitors.get();
              return (from, to, out) -> {
                for (int item = from; item < to; item++) {
                  visit(item, visitor, own, out, item * columns);
                }
              };
            });
    return IntStream.range(0, rays.size())
        .mapToObj(ray -> new QuinticTable(rows, ray * count * columns, count, columns, 0))
        .toList();
  }

  private void visit(int item, Visitor visitor, LocalVelocities velocities, double[] out, int at) {
    Ray ray = rays.get(item / count);
    double step = 1 / perPosition[item / count];
    double position = item % count * step;
    double radius = ray.radius(position);
    Site site =
        new Site(radius, radius * ray.sine(), radius * ray.cosine(), step * ray.slope(position));
    velocities.moveTo(site.axisDistance, site.z, ray.potential(position));
    visitor.measure(site, velocities, out, at);
  }
}
