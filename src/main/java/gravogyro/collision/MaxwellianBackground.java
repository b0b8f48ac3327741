package gravogyro.collision;

import gravogyro.numerics.QuinticTable;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;

/** Scattering off one rotating Maxwellian per component, fitted at the sites along each ray. */
final class MaxwellianBackground implements LocalTerms {
  private final Cluster cluster;
  private final Sites sites;
  private final List<QuinticTable> tables;
  private final MaxwellianKernel kernel;
  private final int width;
  private final double[] fitted;
  private final double[] escapeSpeeds;

  private MaxwellianBackground(Cluster cluster, Sites sites, List<QuinticTable> tables) {
    this.cluster = cluster;
    this.sites = sites;
    this.tables = tables;
    kernel = new MaxwellianKernel(cluster.basis());
    width = Simd.pad(MaxwellianFit.COLUMNS * cluster.components());
    escapeSpeeds = new double[cluster.basis().alongRay().size()];
    fitted = new double[escapeSpeeds.length * width];
  }

  /** Collective. */
  static MaxwellianBackground of(Cluster cluster, Ranks ranks) {
    Sites sites = new Sites(cluster);
    List<VelocityTable> stars =
        VelocityTable.of(cluster.basis(), cluster.f(), Phase.BACKGROUND, ranks);
    int columns = MaxwellianFit.COLUMNS * cluster.components();
    return new MaxwellianBackground(
        cluster,
        sites,
        sites.tabulate(ranks, Phase.BACKGROUND, columns, () -> new MaxwellianFit(cluster, stars)));
  }

  @Override
  public LocalTerms forWorker() {
    return new MaxwellianBackground(cluster, sites, tables);
  }

  @Override
  public void addTo(OrbitPoints points) {
    tables.get(points.ray()).values(sites.perPosition(points.ray()), points.position, fitted);
    for (int i = 0; i < points.size; i++) {
      escapeSpeeds[i] = cluster.escapeSpeed(points.potential[i]);
    }
    for (int component = 0; component < cluster.components(); component++) {
      select(component);
      kernel.addTo(points, cluster.masses()[component]);
    }
  }

  private void select(int component) {
    for (int i = 0; i < escapeSpeeds.length; i++) {
      int at = i * width + MaxwellianFit.COLUMNS * component;
      double escape = escapeSpeeds[i];
      double square = escape * escape;
      double density = fitted[at] * square * square * escape;
      kernel.set(
          i, density > 0 ? density : 0, Math.abs(fitted[at + 1]) / escape, fitted[at + 2] * escape);
    }
  }
}
