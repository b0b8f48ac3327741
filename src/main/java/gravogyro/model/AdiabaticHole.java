package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PointMass;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.Potential;
import gravogyro.gravity.Ray;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Adds a central black hole to a cluster, as if it had grown over many orbits. Each star keeps its
 * Y and j, and the phase volume q inside its energy.
 */
public final class AdiabaticHole {
  private static final int ITERATIONS = 100;

  /** The relative change of φ_c at which the iteration ends. A step takes up the rest. */
  private static final double TOLERANCE = 1e-4;

  private final Cluster before;

  /** q^⅓ at the knots of the cluster before, which is linear at its centre. */
  private final QuinticTable volumes;

  public AdiabaticHole(Cluster before) {
    this.before = before;
    double[] roots = new double[before.basis().splines().elements() + 1];
    Arrays.setAll(roots, knot -> knot == 0 ? 0 : StrictMath.cbrt(phaseVolume(before, knot)));
    volumes = new QuinticTable(roots, 0, roots.length, 1, 0);
  }

  /** The radius of influence that a hole would have if the stars did not move. */
  public double influenceRadius(double mass) {
    Ray equator = before.equator();
    double edge = before.potential().grid().edgeRadius();
    return new BrentSolver(1e-10, 0, 0)
        .solve(
            200,
            r ->
                r * (equator.potential(equator.positionOfRadius(r)) - before.potential().central())
                    - mass,
            0,
            edge);
  }

  /** The boundary keeps the mean density inside it. Collective. */
  public Cluster add(PointMass hole, Ranks ranks) {
    Basis basis = before.basis();
    MeridionalGrid old = before.potential().grid();
    double wider = StrictMath.cbrt(1 + hole.mass());
    MeridionalGrid grid = basis.grid(old.coreRadius(), wider * old.edgeRadius(), hole.softening());
    RayFan fan = basis.fan(grid);
    PoissonSolver poisson = new PoissonSolver(grid, ranks);
    double[] stars = Potential.of(grid, before.potential()::at, ranks).values();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Cluster cluster =
          filled(
              Cluster.of(
                  basis,
                  fan,
                  new Potential(grid, stars, hole),
                  before.grid().map().anchors().core(),
                  wider * wider * before.grid().boundary(),
                  before.masses(),
                  before.f()));
      stars = poisson.solve(GridDensity.of(cluster, ranks)).values();
      if (Math.abs(stars[0] / cluster.potential().central() - 1) < TOLERANCE) {
        return cluster;
      }
    }
    throw new NumericalFailure("the stars do not settle around the black hole");
  }

  /** The potential of a cluster, with the stars of the one before. */
  private Cluster filled(Cluster cluster) {
    Splines splines = cluster.basis().splines();
    int nodes = cluster.basis().angular().size();
    int width = nodes * before.components();
    double[] rows =
        Interpolation.ofRows(
            splines,
            position -> {
              double earlier =
                  volumes.positionOf(0, StrictMath.cbrt(phaseVolume(cluster, position)));
              return Arrays.stream(before.f())
                  .flatMapToDouble(f -> Arrays.stream(splines.read(f, earlier)))
                  .toArray();
            });
    double[][] f = new double[before.components()][cluster.basis().size()];
    for (int at = 0; at < rows.length; at += nodes) {
      System.arraycopy(rows, at, f[at % width / nodes], at / width * nodes, nodes);
    }
    return cluster.with(f);
  }

  /** ∫ v³ d³x over all places that an energy reaches, which is in proportion to q. */
  private static double phaseVolume(Cluster cluster, double position) {
    double energy = cluster.grid().map().energy(position);
    double sum = 0;
    for (int i = 0; i < cluster.rays().size(); i++) {
      Ray ray = cluster.rays().get(i);
      double end = ray.turningPoint(energy);
      DoubleUnaryOperator shell =
          t -> {
            double speed = Math.sqrt(Math.max(0, energy - ray.potential(end * t)));
            double r = ray.radius(end * t);
            return speed * speed * speed * r * r * ray.slope(end * t);
          };
      sum +=
          cluster.basis().latitudes().weights()[i]
              * end
              * cluster.basis().alongRay().integrate(shell);
    }
    return sum;
  }
}
