package gravogyro.gravity;

import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.function.DoubleBinaryOperator;

/**
 * The gravitational potential on a meridional grid; it tends to zero at infinity.
 *
 * @param values the stars' own part
 * @param hole the rest, which needs no grid
 */
public record Potential(MeridionalGrid grid, double[] values, PointMass hole) {
  public Potential(MeridionalGrid grid, double[] values) {
    this(grid, values, PointMass.NONE);
  }

  /** Samples a function of (ρ, z). */
  public static Potential of(MeridionalGrid grid, DoubleBinaryOperator function) {
    return of(grid, function, Ranks.alone());
  }

  /** The same, shared over the ranks. */
  public static Potential of(MeridionalGrid grid, DoubleBinaryOperator function, Ranks ranks) {
    Ranks.Task sample =
        (from, to, values) -> {
          for (int node = from; node < to; node++) {
            values[node] = function.applyAsDouble(grid.rhoAt(node), grid.zAt(node));
          }
        };
    return new Potential(grid, ranks.share(Phase.MODEL, grid.size(), 1, sample));
  }

  /** The stars' own, at the centre. */
  public double central() {
    return values[0];
  }

  /** The whole potential at a node. */
  public double atNode(int node) {
    return hole.exists()
        ? values[node] + hole.potential(grid.rhoAt(node), grid.zAt(node))
        : values[node];
  }

  /** The values on another grid that is nearly the same. */
  public double[] valuesOn(MeridionalGrid other) {
    return Probe.alongRows(grid.rho(), other.rho(), Probe.alongRows(grid.z(), other.z(), values));
  }

  /** The whole potential anywhere; beyond the grid it falls as 1/r. */
  public double at(double rho, double z) {
    double beyond =
        Math.max(
            Math.abs(rho) / grid.rho().radius(grid.rho().size() - 1),
            Math.abs(z) / grid.z().radius(grid.z().size() - 1));
    double shrink = 1 / Math.max(1, beyond);
    return shrink * new Probe(grid, shrink * rho, shrink * z).read(values) + hole.potential(rho, z);
  }

  /** The hole's own half of the energy that binds it to the stars; ∫ ρφ/2 has the other. */
  public double halfEnergyOfHole() {
    return hole.mass() * central() / 2;
  }
}
