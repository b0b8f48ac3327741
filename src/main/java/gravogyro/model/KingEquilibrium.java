package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.Potential;
import gravogyro.mixing.AndersonMixer;
import gravogyro.mixing.Slices;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Finds the potential of a rotating King model.
 *
 * <p>The mass and the equatorial tidal radius are held at 1, while the potential and the King
 * radius are iterated. The model is approached from a shallow sphere, first in W0 and then in ω0,
 * so that it lies on the sequence that starts without rotation.
 */
final class KingEquilibrium {
  private static final double SHALLOW = 6;
  private static final int ITERATIONS = 60;
  private static final double ROUGH = 1e-3;
  private static final double EXACT = 1e-10;

  /** The sequence counts as ended when a stride of this share of the way so far fails. */
  private static final double SHORTEST_STRIDE = 0.01;

  /** A model with M = 1 and an equatorial tidal radius of 1. */
  record Solution(InitialModel.King model, Potential potential, double kingRadius) {
    double tidalEnergy() {
      MeridionalGrid grid = potential.grid();
      return potential.values()[grid.index(grid.rho().edgeNode(), 0)];
    }

    /** The square of King's velocity parameter s. */
    double temperature() {
      return (tidalEnergy() - potential.central()) / model.w0();
    }
  }

  private final Basis basis;
  private final Ranks ranks;
  private final KingDensity king = new KingDensity();

  KingEquilibrium(Basis basis, Ranks ranks) {
    this.basis = basis;
    this.ranks = ranks;
  }

  Solution solve(InitialModel.King model) {
    double w0 = model.w0();
    InitialModel.King shallow = new InitialModel.King(Math.min(w0, SHALLOW), 0);
    double radius = StrictMath.exp(-0.48 * shallow.w0()); // Near enough to King's concentrations.
    Potential guess =
        Potential.of(
            basis.grid(radius, 1),
            (rho, z) -> -1 / Math.sqrt(rho * rho + z * z + 0.6 * radius * Math.sqrt(radius)),
            ranks);
    Solution solution =
        relax(new Solution(shallow, guess, radius), shallow, ROUGH)
            .orElseThrow(() -> unresolved(model));
    solution = follow(solution, shallow.w0(), w0, 1, depth -> new InitialModel.King(depth, 0));
    if (solution.model.w0() < w0) {
      throw unresolved(model);
    }
    double stride = 0.6 * StrictMath.exp((SHALLOW - w0) / 2.5);
    solution = follow(solution, 0, model.omega0(), stride, spin -> new InitialModel.King(w0, spin));
    if (solution.model.omega0() < model.omega0()) {
      throw new NoEquilibriumException(
          String.format(
              Locale.ROOT,
              "model.omega0 = %s has no equilibrium with the potential deepest at the centre;"
                  + " for model.w0 = %s they end near %.3g",
              model.omega0(),
              w0,
              solution.model.omega0()));
    }
    return relax(solution, model, EXACT).orElseThrow(() -> unresolved(model));
  }

  /** Goes along a family of models as far towards {@code to} as it can. */
  private Solution follow(
      Solution start,
      double from,
      double to,
      double firstStride,
      DoubleFunction<InitialModel.King> family) {
    Solution solution = start;
    double reached = from;
    double stride = firstStride;
    while (reached < to
        && stride > SHORTEST_STRIDE * Math.max(reached, SHORTEST_STRIDE * firstStride)) {
      double next = Math.min(to, reached + stride);
      Optional<Solution> attempt = relax(solution, family.apply(next), ROUGH);
      if (attempt.isPresent()) {
        solution = attempt.get();
        reached = next;
      } else {
        stride = (next - reached) / 2;
      }
    }
    return solution;
  }

  /** Iterates on a grid that suits {@code start}; gives nothing unless a nearby model is found. */
  private Optional<Solution> relax(Solution start, InitialModel.King model, double tolerance) {
    MeridionalGrid grid = basis.grid(start.kingRadius * king.centralDispersion(model.w0()), 1);
    PoissonSolver poisson = new PoissonSolver(grid, ranks);
    Slices slices = new Slices(grid.size() + 1, ranks);
    AndersonMixer mixer = new AndersonMixer(List.of(), slices, slices);
    double[] x =
        pack(new Solution(model, Potential.of(grid, start.potential::at, ranks), start.kingRadius));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Solution trial =
          new Solution(
              model,
              new Potential(grid, Arrays.copyOf(x, grid.size())),
              StrictMath.exp(x[grid.size()]));
      Solution image = selfGravity(trial, poisson);
      double[] next = pack(image);
      double[] residual = new double[x.length];
      double largest = 0;
      for (int i = 0; i < x.length; i++) {
        residual[i] = i < grid.size() ? 1 - x[i] / next[i] : next[i] - x[i];
        largest = Math.max(largest, Math.abs(residual[i]));
      }
      if (!(largest < Double.POSITIVE_INFINITY)) {
        break;
      }
      if (largest < tolerance) {
        boolean near = Math.abs(StrictMath.log(image.kingRadius / start.kingRadius)) < 1.2;
        return near && risesOutwards(image.potential) ? Optional.of(image) : Optional.empty();
      }
      mixer.learn(slices.sliceOf(residual), slices.sliceOf(next));
      x = slices.whole(mixer.next());
    }
    return Optional.empty();
  }

  /** The potential and King radius of the stars that fill a trial potential. */
  private Solution selfGravity(Solution trial, PoissonSolver poisson) {
    MeridionalGrid grid = trial.potential.grid();
    double[] potential = trial.potential.values();
    double tidal = trial.tidalEnergy();
    double temperature = trial.temperature();
    double spin = trial.model.omega0() / trial.kingRadius;
    double[] shape =
        ranks.share(
            Phase.MODEL,
            Shares.weighted(grid.size(), node -> potential[node] < tidal ? 1 : 0, ranks.size()),
            1,
            () ->
                (from, to, out) -> {
                  for (int node = from; node < to; node++) {
                    out[node] =
                        king.density(
                            (tidal - potential[node]) / temperature, spin * grid.rhoAt(node));
                  }
                });
    double[] density = Dense.scaled(1 / poisson.mass(shape), shape);
    Potential next = poisson.solve(density);
    double heat = new Solution(trial.model, next, 1).temperature();
    return new Solution(trial.model, next, Math.sqrt(9 * heat / (4 * Math.PI * density[0])));
  }

  private static boolean risesOutwards(Potential potential) {
    MeridionalGrid grid = potential.grid();
    for (int i = 1; i < grid.rho().size(); i++) {
      if (!(potential.values()[grid.index(i, 0)] > potential.values()[grid.index(i - 1, 0)])) {
        return false;
      }
    }
    return true;
  }

  private static double[] pack(Solution solution) {
    double[] values = solution.potential.values();
    double[] packed = Arrays.copyOf(values, values.length + 1);
    packed[values.length] = StrictMath.log(solution.kingRadius);
    return packed;
  }

  private static NoEquilibriumException unresolved(InitialModel.King model) {
    return new NoEquilibriumException(
        "no equilibrium was found for model.w0 = "
            + model.w0()
            + " and model.omega0 = "
            + model.omega0()
            + "; larger grid.rho and grid.z may find one");
  }
}
