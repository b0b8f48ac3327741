package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.Potential;
import gravogyro.mixing.AndersonMixer;
import gravogyro.mixing.Slices;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import gravogyro.stars.Stars;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Iterates an {@link Equilibrium} from a nearby one. All methods are collective. */
final class EquilibriumSolver {
  private static final int ITERATIONS = 90;

  /** Older secants mislead, as the problem is far from linear. */
  private static final int SECANTS = 30;

  /** The largest relative change of an unknown that mixing may add to an iteration's own. */
  private static final double TRUST = 0.15;

  /** The largest W0 of any component, and the most core radii out to the edge, that grids hold. */
  private static final double DEEPEST = 100;

  private static final double WIDEST = 5000;

  /** The change of ln (E_t − φ_c) that a population needs for a unit change of ln r_h, roughly. */
  private static final double DEPTH_PER_RADIUS = 0.6;

  /** The relative step of a finite difference. */
  private static final double NUDGE = 1e-3;

  /** The equilibrium that a trial's stars make, with what has been measured of them. */
  record Solution(
      Equilibrium state, double coreRadius, double[] halfMassRadii, double energyShare) {
    /** Whether the edge is so far out that it answers to the slightest change. */
    boolean isWide() {
      return coreRadius < 1.0 / 200;
    }
  }

  /** The density and the momentum density of stars of unit mass. */
  private record Fields(double[] density, double[] momentum) {}

  private final Basis basis;
  private final Ranks ranks;
  private final int populations;
  private final double[] masses;
  private final double[] shares;

  EquilibriumSolver(Basis basis, Stars stars, Ranks ranks) {
    this.basis = basis;
    this.ranks = ranks;
    populations = stars.populations();
    masses = stars.atBirth().presentMasses();
    shares = stars.atBirth().presentShares();
  }

  /** Near enough to a spherical King model that is not deep. */
  Solution guess(InitialModel.Lowered king) {
    double radius = StrictMath.exp(-0.48 * king.w0());
    double softening = 0.6 * radius * Math.sqrt(radius);
    Potential potential =
        Potential.of(
            basis.grid(radius, 1),
            (rho, z) -> -1 / Math.sqrt(rho * rho + z * z + softening),
            ranks);
    double[] radii = new double[populations];
    Arrays.fill(radii, radius);
    Equilibrium state = new Equilibrium(king, potential, radii, 1, 1, 1);
    double square = state.distribution(0, 1).centralSquareDispersion(potential.central());
    return new Solution(state, radius * Math.sqrt(square / state.temperature(0)), radii, 0);
  }

  /**
   * Iterates on a grid that suits {@code start}; gives nothing unless a nearby model is found.
   *
   * @param refinement multiplies the run's own nodes along each axis
   */
  Optional<Solution> relax(
      Solution start, InitialModel.Lowered model, double tolerance, int refinement) {
    Resolution n = basis.resolution();
    MeridionalGrid grid =
        MeridionalGrid.of(refinement * n.rho(), refinement * n.z(), start.coreRadius, 1);
    PoissonSolver poisson = new PoissonSolver(grid, ranks);
    double[] x =
        withSpinGuessed(start, model)
            .with(model, Potential.of(grid, start.state.potential()::at, ranks))
            .pack();
    Slices slices = new Slices(x.length, ranks);
    AndersonMixer mixer = new AndersonMixer(List.of(), slices, slices);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Solution image = selfGravity(Equilibrium.unpack(model, grid, x), poisson);
      double[] next = image.state.pack();
      double[] residual = difference(next, x, grid);
      double largest = largest(residual);
      if (!(largest < Double.POSITIVE_INFINITY)) {
        break;
      }
      if (largest < tolerance) {
        boolean near = Math.abs(StrictMath.log(image.coreRadius / start.coreRadius)) < 1.2;
        return Optional.of(image).filter(found -> near && isUsable(found));
      }
      if (iteration % SECANTS == 0) {
        mixer = new AndersonMixer(List.of(), slices, slices);
      }
      mixer.learn(slices.sliceOf(residual), slices.sliceOf(next));
      x = trusted(slices.whole(mixer.next()), next, grid);
    }
    return Optional.empty();
  }

  /** In a slow rotator, T_rot/T_kin is about (ω0 r_h/3 r_K)². */
  private static Equilibrium withSpinGuessed(Solution start, InitialModel.Lowered model) {
    Equilibrium state = start.state;
    double share = model.rotation().energyShare();
    if (share == 0 || state.model().rotation().energyShare() > 0) {
      return state;
    }
    double omega0 = 3 * Math.sqrt(share) * state.kingRadii()[0] / start.halfMassRadii[0];
    return new Equilibrium(
        state.model(),
        state.potential(),
        state.kingRadii(),
        state.meanMass(),
        state.depthRatio(),
        omega0);
  }

  /** Shortens the mixer's move away from an image to one that keeps the potential's shape. */
  private static double[] trusted(double[] mixed, double[] image, MeridionalGrid grid) {
    double share = Math.min(1, TRUST / largest(difference(image, mixed, grid)));
    double[] x = Dense.scaled(share, mixed);
    Dense.addScaled(1 - share, image, x);
    return x;
  }

  /** Of two packed states: relative in the potential, and plain in the logarithms. */
  private static double[] difference(double[] to, double[] from, MeridionalGrid grid) {
    double[] difference = new double[to.length];
    Arrays.setAll(difference, i -> i < grid.size() ? 1 - from[i] / to[i] : to[i] - from[i]);
    return difference;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
  }

  private Solution selfGravity(Equilibrium trial, PoissonSolver poisson) {
    MeridionalGrid grid = trial.potential().grid();
    double[][] densities = new double[populations][grid.size()];
    double[] totals = new double[populations];
    double[] momentum = new double[grid.size()];
    double[] central = new double[masses.length];
    Map<LoweredDistribution, Fields> known = new HashMap<>();
    for (int c = 0; c < masses.length; c++) {
      Fields own =
          known.computeIfAbsent(distribution(trial, c), f -> fields(f, trial.potential(), poisson));
      Dense.addScaled(shares[c], own.density, densities[Stars.populationIndex(c, populations)]);
      Dense.addScaled(shares[c], own.momentum, momentum);
      totals[Stars.populationIndex(c, populations)] += shares[c];
      central[c] = shares[c] * own.density[0];
    }

    double[] density = new double[grid.size()];
    Potential potential = new Potential(grid, new double[grid.size()]);
    double[] halfMassRadii = new double[populations];
    for (int p = 0; p < populations; p++) {
      Potential own = poisson.solve(densities[p]);
      Dense.addScaled(1, densities[p], density);
      Dense.addScaled(1, own.values(), potential.values());
      halfMassRadii[p] = radiusHolding(totals[p] / 2, own);
    }

    InitialModel.Lowered model = trial.model();
    Equilibrium moved = trial.with(model, potential);
    double[] kingRadii = new double[populations];
    Arrays.setAll(kingRadii, p -> coreRadius(moved.temperature(p), densities[p][0] / totals[p]));
    double pressure = 0;
    for (int c = 0; c < masses.length; c++) {
      pressure += central[c] * distribution(moved, c).centralSquareDispersion(potential.central());
    }
    double tooSmall =
        populations == 1 ? 1 : model.second().radiusRatio() * halfMassRadii[0] / halfMassRadii[1];
    double share = energyShare(density, momentum, potential, poisson);
    double wanted = model.rotation().energyShare();
    Equilibrium next =
        new Equilibrium(
            model,
            potential,
            kingRadii,
            model.segregation() > 0 ? Dense.dot(central, masses) / density[0] : 1,
            trial.depthRatio() * StrictMath.pow(tooSmall, DEPTH_PER_RADIUS),
            trial.omega0() * (wanted > 0 ? Math.sqrt(wanted / share) : 1));
    return new Solution(next, coreRadius(pressure / density[0], density[0]), halfMassRadii, share);
  }

  LoweredDistribution distribution(Equilibrium state, int component) {
    return state.distribution(Stars.populationIndex(component, populations), masses[component]);
  }

  private Fields fields(LoweredDistribution f, Potential potential, PoissonSolver poisson) {
    MeridionalGrid grid = potential.grid();
    double[] values = potential.values();
    VelocityIntegrals integrals = new VelocityIntegrals(f);
    double[] both =
        ranks.share(
            Phase.MODEL,
            Shares.weighted(grid.size(), node -> values[node] < f.edge() ? 1 : 0, ranks.size()),
            2,
            () ->
                (from, to, out) -> {
                  for (int node = from; node < to; node++) {
                    integrals.add(grid.rhoAt(node), grid.zAt(node), values[node], out, 2 * node);
                  }
                });
    double[] density = new double[grid.size()];
    double[] momentum = new double[grid.size()];
    Arrays.setAll(density, node -> both[2 * node]);
    Arrays.setAll(momentum, node -> both[2 * node + 1]);
    double perMass = 1 / poisson.mass(density);
    return new Fields(Dense.scaled(perMass, density), Dense.scaled(perMass, momentum));
  }

  /** By Gauss's law, M(r) is the mean of r² φ′ over the sphere. Not a number if there is none. */
  private double radiusHolding(double mass, Potential potential) {
    GaussRule latitudes = basis.latitudes();
    UnivariateFunction excess =
        r -> r * latitudes.integrate(cosine -> squareCircularSpeed(potential, r, cosine)) - mass;
    double inner = potential.grid().rho().radius(1) / 10;
    return excess.value(inner) < 0 && excess.value(1) > 0
        ? new BrentSolver(1e-12, 0, 0).solve(500, excess, inner, 1)
        : Double.NaN;
  }

  /** r dφ/dr. */
  private static double squareCircularSpeed(Potential potential, double radius, double cosine) {
    double rho = radius * Math.sqrt(1 - cosine * cosine);
    double z = radius * cosine;
    double outside = potential.at((1 + NUDGE) * rho, (1 + NUDGE) * z);
    return (outside - potential.at((1 - NUDGE) * rho, (1 - NUDGE) * z)) / (2 * NUDGE);
  }

  /** T_rot/T_kin, with T_kin = −W/2 from the virial theorem. */
  private static double energyShare(
      double[] density, double[] momentum, Potential potential, PoissonSolver poisson) {
    double[] turning = new double[density.length];
    Arrays.setAll(turning, i -> density[i] > 0 ? momentum[i] * momentum[i] / density[i] : 0);
    double[] binding = density.clone();
    Dense.multiply(binding, potential.values());
    return -2 * poisson.mass(turning) / poisson.mass(binding);
  }

  private static double coreRadius(double squareDispersion, double density) {
    return Math.sqrt(9 * squareDispersion / (4 * Math.PI * density));
  }

  private boolean isUsable(Solution solution) {
    Potential potential = solution.state.potential();
    MeridionalGrid grid = potential.grid();
    for (int i = 1; i < grid.rho().size(); i++) {
      if (!(potential.values()[grid.index(i, 0)] > potential.values()[grid.index(i - 1, 0)])) {
        return false;
      }
    }
    return solution.coreRadius * WIDEST > 1 && greatestDepth(solution) < DEEPEST;
  }

  /** What ends a sequence just beyond this model. It completes "has no equilibrium …". */
  String limit(Solution last) {
    if (greatestDepth(last) > 0.9 * DEEPEST) {
      return "whose heaviest stars the grids can hold";
    }
    return last.isWide()
        ? "with an edge within reach of the grids"
        : "with the potential deepest at the centre";
  }

  private double greatestDepth(Solution solution) {
    double heaviest = Arrays.stream(masses).max().orElseThrow();
    return solution.state.distribution(0, heaviest).depth(solution.state.potential().central());
  }
}
