package gravogyro.observe.sky;

import gravogyro.gravity.Axis;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.observe.Diagnostics;
import gravogyro.observe.Ellipticity;
import gravogyro.observe.LocalMoments;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Stars;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A cluster with the totals that scale it to other units. Where escapers linger, the totals are
 * those of its members.
 *
 * @param masses each component's total mass
 * @param energy the kinetic plus the potential energy
 */
public record Census(Cluster cluster, Structure structure, double[] masses, double energy) {
  private static final int SHELLS = 96;
  private static final int LATITUDES = 12;

  /** Of the radius of influence. Hardly a star lies within. */
  private static final double FINEST = 1e-4;

  /** The boundary's radius is known on a few rays only, and may be a little larger between them. */
  private static final double CLEARANCE = 1.01;

  public static Census of(Cluster cluster) {
    return of(cluster, Double.POSITIVE_INFINITY);
  }

  public static Census of(Cluster cluster, double memberRadius) {
    Structure structure = Diagnostics.measure(cluster, memberRadius, 1, Ranks.alone());
    Axis shells = radialAxis(cluster, structure, SHELLS);
    GaussRule latitudes = GaussRule.even(LATITUDES);
    GaussRule across = GaussRule.of(3);
    LocalMoments local = new LocalMoments(cluster, VelocityTable.of(cluster));
    double[] masses = new double[cluster.components()];
    double energy = cluster.potential().halfEnergyOfHole();
    for (int shell = 0; shell < shells.edgeNode() && shells.radius(shell) < memberRadius; shell++) {
      double width = Math.min(shells.radius(shell + 1), memberRadius) - shells.radius(shell);
      for (int point = 0; point < across.size(); point++) {
        double r = shells.radius(shell) + width * across.nodes()[point];
        for (int ray = 0; ray < latitudes.size(); ray++) {
          double cos = latitudes.nodes()[ray];
          double rho = r * Math.sqrt(1 - cos * cos);
          double potential = cluster.potential().at(rho, r * cos);
          double volume =
              4 * Math.PI * r * r * width * across.weights()[point] * latitudes.weights()[ray];
          List<Moments> each = local.at(rho, r * cos, potential);
          for (int c = 0; c < masses.length; c++) {
            Moments moments = each.get(c);
            masses[c] += volume * moments.density();
            energy += volume * (moments.squareSpeed() + moments.density() * potential) / 2;
          }
        }
      }
    }
    return new Census(cluster, structure, masses, energy);
  }

  /** The same with the masses of only one of two populations, counted from 1. */
  public Census ofPopulation(int population) {
    double[] own = new double[masses.length];
    Arrays.setAll(own, c -> 1 + Stars.populationIndex(c, 2) == population ? masses[c] : 0);
    return new Census(cluster, structure, own, energy);
  }

  public double mass() {
    return Dense.sum(masses);
  }

  /** With any central black hole. */
  public double wholeMass() {
    return mass() + cluster.hole().mass();
  }

  /** Each component's number of stars, over the initial number of all stars. */
  public double[] numbers() {
    double[] numbers = new double[masses.length];
    Arrays.setAll(numbers, c -> Math.max(0, masses[c]) / cluster.masses()[c]);
    return numbers;
  }

  /** N/N(0). */
  public double survivors() {
    return Dense.sum(numbers());
  }

  /** Hénon's unit of length, G M²/(−4E). */
  public double virialRadius() {
    return wholeMass() * wholeMass() / (-4 * energy);
  }

  /** Why the cluster's shape cannot be trusted, if it cannot. */
  public Optional<String> shapeArtefact() {
    return cluster.basis().angular().hasHeadings()
        ? Optional.empty()
        : Ellipticity.artefact(structure.ellipticity(), structure.rotationalEnergy() / -energy);
  }

  /** Infinite unless escapers linger. */
  public double memberRadius() {
    return structure.outside().radius();
  }

  /** If escapers leave at once, it is GM/|E_tid|, which a radial orbit of that energy reaches. */
  public double jacobiRadius() {
    return Double.isFinite(memberRadius())
        ? memberRadius()
        : -wholeMass() / cluster.grid().boundary();
  }

  /** Radii that resolve both the core and the edge; no star lies beyond their edge node. */
  public Axis radialAxis(int nodes) {
    return radialAxis(cluster, structure, nodes);
  }

  private static Axis radialAxis(Cluster cluster, Structure structure, int nodes) {
    double edge = CLEARANCE * structure.outerRadius();
    double core = cluster.potential().grid().coreRadius();
    return MeridionalGrid.of(nodes, nodes, core, edge, cuspScale(cluster)).rho();
  }

  /** The least radius at which a black hole's cusp is looked at; 0 without one. */
  static double cuspScale(Cluster cluster) {
    return Math.max(cluster.hole().softening(), FINEST * cluster.influenceRadius());
  }
}
