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
   * An isolated cluster's boundary lies this many times further out than its stars' mean radius.
   */
  private static final double ISOLATION = 200;

  /**
   * A model in closed form.
   *
   * @param potential φ(ρ, z)
   * @param f the shape of f(E, Jz)
   * @param meanRadius G M/|φ_c|
   */
  private record Shape(
      DoubleBinaryOperator potential,
      DoubleBinaryOperator f,
      double coreRadius,
      double meanRadius,
      double tidalRadius) {}

  private InitialCluster() {}

  /** The model to within the error of interpolation, and with f still to be normalised. */
  public static Cluster of(
      InitialModel model, MassSpectrum masses, Boundary boundary, Basis basis, Ranks ranks) {
    Shape shape = model instanceof InitialModel.King king ? king(king, basis, ranks) : plummer();
    double edge = boundary == Boundary.ISOLATED ? ISOLATION * shape.meanRadius : shape.tidalRadius;
    MeridionalGrid grid = basis.grid(shape.coreRadius, edge);
    double[] potential = Potential.of(grid, shape.potential, ranks).values();
    double limit = potential[grid.index(grid.rho().edgeNode(), 0)];
    double[][] none = new double[0][];
    RayFan fan = basis.fan(grid);
    Cluster probe = Cluster.of(basis, fan, potential, 1, limit, masses.masses(), none);
    Cluster empty =
        Cluster.of(
            basis,
            fan,
            potential,
            probe.circularEnergyAbove(shape.coreRadius),
            limit,
            masses.masses(),
            none);
    double[] f = Interpolation.of(empty, shape.f);
    return empty.with(
        Arrays.stream(masses.fractions())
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
            Math.max(0, StrictMath.expm1((tidal - energy) / temperature))
                * StrictMath.exp(spin * momentum),
        solution.potential().grid().coreRadius() / unit,
        -1 / (unit * solution.potential().central()),
        1 / unit);
  }

  /** With the true central dispersion in King's formula, Plummer's radius is √2 core radii. */
  private static Shape plummer() {
    return new Shape(
        (rho, z) -> -1 / Math.sqrt(2 + rho * rho + z * z),
        (energy, momentum) -> StrictMath.pow(-energy, 3.5),
        1,
        Math.sqrt(2),
        Double.POSITIVE_INFINITY);
  }
}
