package gravogyro.collision;

import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Sites;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;

/**
 * Heating by binaries that form in three-body encounters. Per unit volume it is
 *
 * <pre>  C_b G⁵ (Σ m_c ρ_c/σ_c³)³ σ²,</pre>
 *
 * with one-dimensional local dispersions, and every star gains the same energy per unit mass, at
 * fixed Jz. For equal masses that is C_b G⁵ m³ ρ²/σ⁷.
 */
final class BinaryHeating implements LocalTerms {
  /**
   * σ/v_esc rises outwards. Where it is below this share of its central value, f is only
   * discretisation error, which σ⁻⁷ would magnify without bound.
   */
  private static final double COLDEST = 0.3;

  private final Sites sites;
  private final List<QuinticTable> rates;

  BinaryHeating(Cluster cluster, Sites sites, double strength, Ranks ranks) {
    this.sites = sites;
    List<LegendreTable> tables =
        LegendreTable.of(cluster.basis(), cluster.f(), Phase.BACKGROUND, ranks);
    LocalVelocities centre = new LocalVelocities(cluster);
    centre.moveTo(0, cluster.potential().central());
    Moments all = Moments.NONE;
    for (LegendreTable table : tables) {
      all = all.plus(1, centre.moments(table));
    }
    double coldest = COLDEST * all.dispersion() / centre.escapeSpeed();
    rates =
        sites.tabulate(
            ranks,
            Phase.BACKGROUND,
            1,
            (site, velocities, out, at) ->
                out[at] = strength * rate(tables, cluster.masses(), coldest, velocities));
  }

  @Override
  public void addTo(OrbitPoints points) {
    points.add(OrbitPoints.HEATING, rates.get(points.ray()), sites.perPosition(points.ray()));
  }

  private static double rate(
      List<LegendreTable> tables, double[] masses, double coldest, LocalVelocities velocities) {
    Moments[] components = new Moments[masses.length];
    Moments all = Moments.NONE;
    for (int c = 0; c < masses.length; c++) {
      components[c] = velocities.moments(tables.get(c));
      all = all.plus(1, components[c]);
    }
    double overall = Math.min(all.dispersion(), velocities.escapeSpeed());
    if (!(all.density() > 0)) {
      return 0;
    }
    double crowding = 0;
    for (int c = 0; c < masses.length; c++) {
      double dispersion = Math.max(components[c].dispersion(), coldest * velocities.escapeSpeed());
      crowding +=
          masses[c] * Math.max(0, components[c].density()) / (dispersion * dispersion * dispersion);
    }
    return crowding * crowding * crowding * overall * overall / all.density();
  }
}
