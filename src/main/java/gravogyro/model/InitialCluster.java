package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.Potential;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Puts an initial model on the grids, with M = 1, a King radius of 1 and no mass segregation. */
public final class InitialCluster {
  /**
   * A model in closed form.
   *
   * @param potential φ(ρ, z)
   * @param f the shape of f(E, Jz)
   * @param meanRadius G M/|φ_c|
   * @param edge G M/|E_tid|
   * @param bulge how much further out the edge lies on the equator
   */
  private record Shape(
      DoubleBinaryOperator potential,
      DoubleBinaryOperator f,
      double coreRadius,
      double meanRadius,
      double edge,
      double bulge) {}

  private final Basis basis;
  private final Ranks ranks;
  private final Shape shape;

  /** Finds the model's equilibrium. Collective. */
  public InitialCluster(InitialModel model, Basis basis, Ranks ranks) {
    this.basis = basis;
    this.ranks = ranks;
    shape = model instanceof InitialModel.King king ? king(king, basis, ranks) : plummer();
  }

  /** G M/|E_tid| of the model's own edge, which a Plummer model has at infinity. */
  public double edge() {
    return shape.edge;
  }

  /** G M/|φ_c|. */
  public double meanRadius() {
    return shape.meanRadius;
  }

  /**
   * The model to within the error of interpolation, and with f still to be normalised. Collective.
   *
   * @param reach G M/|E| of the boundary
   * @param masses each component's stellar mass
   * @param fractions each component's share of the mass
   */
  public Cluster within(double reach, double[] masses, double[] fractions) {
    MeridionalGrid grid = basis.grid(shape.coreRadius, reach + shape.bulge);
    double[] potential = Potential.of(grid, shape.potential, ranks).values();
    double[][] none = new double[0][];
    RayFan fan = basis.fan(grid);
    Cluster probe = Cluster.of(basis, fan, potential, 1, -1 / reach, masses, none);
    double coreEnergy = probe.circularEnergyAbove(shape.coreRadius);
    Cluster empty = Cluster.of(basis, fan, potential, coreEnergy, -1 / reach, masses, none);
    double[] f = Interpolation.of(empty, shape.f);
    return empty.with(
        Arrays.stream(fractions)
            .mapToObj(share -> Dense.scaled(share, f))
            .toArray(double[][]::new));
  }

  private static Shape king(InitialModel.King model, Basis basis, Ranks ranks) {
    KingEquilibrium.Solution solution = new KingEquilibrium(basis, ranks).solve(model);
    double unit = solution.kingRadius();
    double tidal = unit * solution.tidalEnergy();
    double temperature = unit * solution.temperature();
    double spin = model.omega0() / Math.sqrt(temperature);
    return new Shape(
        (rho, z) -> unit * solution.potential().at(unit * rho, unit * z),
        (energy, momentum) ->
            energy < tidal
                ? StrictMath.expm1((tidal - energy) / temperature) * StrictMath.exp(spin * momentum)
                : 0,
        solution.potential().grid().coreRadius() / unit,
        -1 / (unit * solution.potential().central()),
        -1 / tidal,
        1 / unit + 1 / tidal);
  }

  /** With the true central dispersion in King's formula, Plummer's radius is √2 core radii. */
  private static Shape plummer() {
    return new Shape(
        (rho, z) -> -1 / Math.sqrt(2 + rho * rho + z * z),
        (energy, momentum) -> StrictMath.pow(-energy, 3.5),
        1,
        Math.sqrt(2),
        Double.POSITIVE_INFINITY,
        0);
  }
}
