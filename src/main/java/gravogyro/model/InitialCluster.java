package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.Potential;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Stars;
import gravogyro.stars.TwoPopulations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Puts an initial model on the grids, with M = 1 and a King radius of 1. */
public final class InitialCluster {
  /**
   * What a lowered isothermal model is like before it is put on the grids.
   *
   * @param omega0 that of the first population
   * @param halfMassRadii of each population
   * @param energyShare T_rot/T_kin
   * @param overflows whether a population reaches beyond the Jacobi radius, which then cuts it off
   */
  public record Exact(
      double omega0, double[] halfMassRadii, double energyShare, boolean overflows) {}

  /** The share of the mass from which the outer of two populations alone sets the model's edge. */
  private static final double LEADING_SHARE = 0.1;

  /**
   * A model in closed form.
   *
   * @param potential φ(ρ, z)
   * @param f gives the coefficients of each component's f, up to a factor, from an empty cluster
   *     and the Jacobi radius
   * @param meanRadius G M/|φ_c|
   * @param edge see {@link #edge}
   * @param extent G M/|E_tid| of the outermost stars
   * @param bulge how much further out the edge lies on the equator
   */
  private record Shape(
      DoubleBinaryOperator potential,
      BiFunction<Cluster, Double, double[][]> f,
      double coreRadius,
      double meanRadius,
      double edge,
      double extent,
      double bulge,
      Optional<Exact> exact) {}

  private final Basis basis;
  private final Ranks ranks;
  private final double[] masses;
  private final Shape shape;

  /** Finds the model's equilibrium. Collective. */
  public InitialCluster(InitialModel model, Stars stars, Basis basis, Ranks ranks) {
    this.basis = basis;
    this.ranks = ranks;
    masses = stars.atBirth().presentMasses();
    shape =
        model instanceof InitialModel.Lowered lowered
            ? lowered(lowered, new EquilibriumSolver(basis, stars, ranks), stars)
            : plummer(masses.length);
  }

  /**
   * G M/|E_tid| of the edge that tide.filling refers to, which a Plummer model has at infinity. A
   * few far-flung stars must not shield a cluster from its tide. So as the outer of two populations
   * dwindles, this moves smoothly from its edge to that of the inner one.
   */
  public double edge() {
    return shape.edge;
  }

  /** G M/|E_tid| of the outermost stars. */
  public double extent() {
    return shape.extent;
  }

  /** G M/|φ_c|. */
  public double meanRadius() {
    return shape.meanRadius;
  }

  public Optional<Exact> exact(double jacobiRadius) {
    return shape.exact.map(
        whole ->
            new Exact(
                whole.omega0, whole.halfMassRadii, whole.energyShare, jacobiRadius < shape.extent));
  }

  /**
   * The model to within the error of interpolation, and with each f still to be normalised.
   * Collective.
   *
   * @param reach G M/|E| of the boundary
   * @param jacobiRadius no star is born beyond it
   */
  public Cluster within(double reach, double jacobiRadius) {
    MeridionalGrid grid = basis.grid(shape.coreRadius, reach + shape.bulge);
    double[] potential = Potential.of(grid, shape.potential, ranks).values();
    double[][] none = new double[0][];
    RayFan fan = basis.fan(grid);
    Cluster probe = Cluster.of(basis, fan, potential, 1, -1 / reach, masses, none);
    double coreEnergy = probe.circularEnergyAbove(shape.coreRadius);
    Cluster empty = Cluster.of(basis, fan, potential, coreEnergy, -1 / reach, masses, none);
    return empty.with(shape.f.apply(empty, jacobiRadius));
  }

  private static Shape lowered(InitialModel.Lowered model, EquilibriumSolver solver, Stars stars) {
    int components = stars.atBirth().presentShares().length;
    EquilibriumSolver.Solution solution = Continuation.solve(solver, model);
    Equilibrium state = solution.state();
    double unit = state.kingRadii()[0];
    double tidal = unit * state.tidalEnergy();
    List<LoweredDistribution> each =
        IntStream.range(0, components).mapToObj(c -> solver.distribution(state, c)).toList();
    return new Shape(
        (rho, z) -> unit * state.potential().at(unit * rho, unit * z),
        (empty, jacobiRadius) -> {
          double last =
              jacobiRadius < -1 / tidal ? -1 / (unit * jacobiRadius) : state.tidalEnergy();
          Map<LoweredDistribution, double[]> known = new HashMap<>();
          return each.stream()
              .map(
                  f ->
                      known.computeIfAbsent(
                          f, unused -> coefficients(empty, f.endingBy(last), unit, last)))
              .toArray(double[][]::new);
        },
        state.potential().grid().coreRadius() / unit,
        -1 / (unit * state.potential().central()),
        edge(state, stars),
        -1 / tidal,
        1 / unit + 1 / tidal,
        Optional.of(
            new Exact(
                state.omega0(0),
                Dense.scaled(1 / unit, solution.halfMassRadii()),
                solution.energyShare(),
                false)));
  }

  private static double edge(Equilibrium state, Stars stars) {
    double unit = state.kingRadii()[0];
    double extent = -1 / (unit * state.tidalEnergy());
    if (!(stars instanceof TwoPopulations two)) {
      return extent;
    }
    boolean secondIsOuter = state.depthRatio() > 1;
    double inner = -1 / (unit * state.edge(secondIsOuter ? 0 : 1));
    double x = Math.min(1, (secondIsOuter ? two.fraction() : 1 - two.fraction()) / LEADING_SHARE);
    return extent * StrictMath.pow(inner / extent, 1 - x * x * (3 - 2 * x));
  }

  /** Interpolation serves f that meets zero at the outer edge no more steeply than King's. */
  private static double[] coefficients(
      Cluster empty, LoweredDistribution f, double unit, double outerEdge) {
    Interpolation.OfOrbit scaled =
        (energy, momentum, square) ->
            f.at(energy / unit, momentum * Math.sqrt(unit), unit * square);
    return f.truncation() >= 1 && f.edge() / outerEdge < 1 + 1e-6
        ? Interpolation.of(empty, scaled)
        : Interpolation.conservative(empty, scaled, unit * f.edge());
  }

  /** With the true central dispersion in King's formula, Plummer's radius is √2 core radii. */
  private static Shape plummer(int components) {
    return new Shape(
        (rho, z) -> -1 / Math.sqrt(2 + rho * rho + z * z),
        (empty, jacobiRadius) -> {
          double[] f = Interpolation.of(empty, (energy, momentum) -> StrictMath.pow(-energy, 3.5));
          return IntStream.range(0, components).mapToObj(c -> f).toArray(double[][]::new);
        },
        1,
        Math.sqrt(2),
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        0,
        Optional.empty());
  }
}
