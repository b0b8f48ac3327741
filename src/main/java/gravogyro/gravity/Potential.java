package gravogyro.gravity;

import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.function.DoubleBinaryOperator;

/** The gravitational potential on a meridional grid; it tends to zero at infinity. */
public record Potential(MeridionalGrid grid, double[] values) {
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

  public double central() {
    return values[0];
  }

  /** The values on another grid that is nearly the same. */
  public double[] valuesOn(MeridionalGrid other) {
    return Probe.alongRows(grid.rho(), other.rho(), Probe.alongRows(grid.z(), other.z(), values));
  }

  /** The potential anywhere; beyond the grid it falls as 1/r. */
  public double at(double rho, double z) {
    double beyond =
        Math.max(
            Math.abs(rho) / grid.rho().radius(grid.rho().size() - 1),
            Math.abs(z) / grid.z().radius(grid.z().size() - 1));
    double shrink = 1 / Math.max(1, beyond);
    return shrink * new Probe(grid, shrink * rho, shrink * z).read(values);
  }
}
