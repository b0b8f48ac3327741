package gravogyro.process;

import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;

/**
 * Heating by binaries that form in three-body encounters. Per unit volume it is
 *
 * <pre>  C_b G⁵ (Σ m_c ρ_c/σ_c³)³ σ²,</pre>
 *
 * with one-dimensional local dispersions, and every star gains the same energy per unit mass, and
 * no Jz. For equal masses that is C_b G⁵ m³ ρ²/σ⁷.
 */
final class BinaryHeating {
  /**
   * σ/v_esc rises outwards. Where it is below this share of its central value, f is only
   * discretisation error, which σ⁻⁷ would magnify without bound. Black holes can truly be colder,
   * so no component is taken for hotter than it is at the centre.
   */
  private static final double COLDEST = 0.3;

  private final Sites sites;

  /** The heating and the ejection along each ray. */
  private final List<QuinticTable> rates;

  /** Takes the mass that {@link Ejection} removes per unit of heat, or 0. Collective. */
  BinaryHeating(
      Cluster cluster, double strength, Thermostat thermostat, double massPerHeat, Ranks ranks) {
    sites = new Sites(cluster);
    Components stars = Components.of(cluster, ranks);
    Local centre = stars.at(centre(cluster));
    double least = thermostat.leastIntensity(centre.density, centre.phaseDensity);
    double raised = least > 0 ? Math.max(strength, least / centre.intensity()) : strength;
    rates =
        sites.tabulate(
            ranks,
            Phase.BACKGROUND,
            2,
            (site, velocities, out, at) -> {
              Local here = stars.at(velocities);
              double heating = raised * here.heating();
              double escape = velocities.escapeSpeed();
              double energy = cluster.grid().boundary() - escape * escape / 2 + here.ejectedEnergy;
              // What is thrown out near a central black hole must climb out of its well too.
              double central = cluster.potential().central();
              double ejected =
                  massPerHeat * (central / (central + cluster.hole().potential(site.radius())));
              out[at] = heating * (1 + ejected * energy);
              out[at + 1] =
                  here.ejectable > 0 ? ejected * heating * here.density / here.ejectable : 0;
            });
  }

  /** Collective. */
  static double intensityPerStrength(Cluster cluster, Ranks ranks) {
    return Components.of(cluster, ranks).at(centre(cluster)).intensity();
  }

  private static LocalVelocities centre(Cluster cluster) {
    LocalVelocities centre = cluster.velocities();
    centre.moveTo(cluster.influenceRadius(), 0, cluster.potential().central());
    return centre;
  }

  /** What the stars that stay gain per unit of mass and time. */
  LocalRate heating() {
    return column(0);
  }

  /** The share that is ejected per unit of time, and of {@link Ejection#weights}. */
  LocalRate ejection() {
    return column(1);
  }

  private LocalRate column(int column) {
    return (points, term) ->
        points.add(term, rates.get(points.ray()), column, sites.perPosition(points.ray()));
  }

  /**
   * All stars at one place.
   *
   * @param phaseDensity Σ m_c ρ_c/σ_c³, to which the rate of relaxation is in proportion too
   * @param ejectable the density with the weights of ejection
   * @param ejectedEnergy the kinetic energy per unit mass, with those weights
   */
  private record Local(
      double density,
      double dispersion,
      double phaseDensity,
      double ejectable,
      double ejectedEnergy) {
    double heating() {
      return density > 0
          ? phaseDensity * phaseDensity * phaseDensity * dispersion * dispersion / density
          : 0;
    }

    double intensity() {
      return phaseDensity * phaseDensity / density;
    }
  }

  /**
   * The components, ready to be read at any place.
   *
   * @param coldest the least σ/v_esc that counts, for each component
   */
  private record Components(
      List<VelocityTable> tables, double[] masses, double[] weights, double[] coldest) {
    static Components of(Cluster cluster, Ranks ranks) {
      List<VelocityTable> tables =
          VelocityTable.of(cluster.basis(), cluster.f(), Phase.BACKGROUND, ranks);
      LocalVelocities centre = centre(cluster);
      List<Moments> each = tables.stream().map(centre::moments).toList();
      Moments all = each.stream().reduce(Moments.NONE, (sum, one) -> sum.plus(1, one));
      double least = COLDEST * Math.min(all.dispersion(), centre.escapeSpeed());
      // The speeds resolve nothing slower, so such a component is only a trace of noise.
      double slowest = cluster.basis().speeds().slowest();
      double[] coldest =
          each.stream()
              .mapToDouble(Moments::dispersion)
              .map(own -> (own > 0 ? Math.min(own, least) : least) / centre.escapeSpeed())
              .map(share -> Math.max(share, Math.min(least / centre.escapeSpeed(), slowest)))
              .toArray();
      return new Components(tables, cluster.masses(), Ejection.weights(cluster.masses()), coldest);
    }

    Local at(LocalVelocities velocities) {
      Moments all = Moments.NONE;
      Moments ejectable = Moments.NONE;
      double phaseDensity = 0;
      for (int c = 0; c < masses.length; c++) {
        Moments own = velocities.moments(tables.get(c));
        double dispersion = Math.max(own.dispersion(), coldest[c] * velocities.escapeSpeed());
        phaseDensity +=
            masses[c] * Math.max(0, own.density()) / (dispersion * dispersion * dispersion);
        all = all.plus(1, own);
        ejectable = ejectable.plus(own.density() > 0 ? weights[c] : 0, own);
      }
      double escape = velocities.escapeSpeed();
      double square = ejectable.density() > 0 ? ejectable.squareSpeed() / ejectable.density() : 0;
      return new Local(
          all.density(),
          Math.min(all.dispersion(), escape),
          phaseDensity,
          ejectable.density(),
          Math.max(0, Math.min(square, escape * escape)) / 2);
    }
  }
}
