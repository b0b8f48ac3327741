package gravogyro.evolution;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.observe.Core;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import java.util.function.ToDoubleFunction;

/**
 * Where the grids lie during one step. They follow the core and the boundary smoothly, from their
 * places at the start.
 *
 * @param coreEnergy E_0 − φ_c, where E_0 belongs to the circular orbit at the core radius
 */
record Frame(MeridionalGrid grid, double coreEnergy) {
  /** The grids start to close in on a component at this share of the core's σ². */
  private static final double COLD = 0.35;

  static Frame of(Cluster cluster) {
    return new Frame(cluster.potential().grid(), cluster.grid().map().anchors().core());
  }

  /** The frame for the step that follows the recent states. */
  static Frame following(Trajectory past, TimeLevels levels) {
    ToDoubleFunction<Epoch> coreRadius = epoch -> finestRadius(past.setup, epoch.structure());
    double core = follow(past, levels, frame -> frame.grid.coreRadius(), coreRadius);
    double energy =
        follow(
            past,
            levels,
            Frame::coreEnergy,
            epoch -> epoch.cluster().circularEnergyAbove(coreRadius.applyAsDouble(epoch)));
    double edge =
        follow(
            past,
            levels,
            frame -> frame.grid.edgeRadius(),
            epoch ->
                past.setup
                    .tide()
                    .gridScale(
                        epoch.structure().outerRadius(), epoch.structure().halfMassRadius()));
    return new Frame(past.cluster().basis().grid(core, edge), energy);
  }

  /**
   * The core radius, or less where black holes are too few to make a core of their own. They cool
   * towards equipartition inside that of the stars, to a radius in proportion to their dispersion.
   */
  private static double finestRadius(Setup setup, Structure structure) {
    Core core = structure.core();
    if (!setup.stars().evolve()) {
      return core.radius();
    }
    double coldest =
        structure.components().stream()
            .mapToDouble(component -> component.core().dispersion() / core.dispersion())
            .filter(share -> share > 0)
            .reduce(1, Math::min);
    // A smooth minimum of 1 and coldest / √COLD.
    double shortfall = StrictMath.pow(COLD / (coldest * coldest), 4);
    return core.radius() * StrictMath.pow(1 + shortfall, -1.0 / 8);
  }

  /**
   * Extrapolates a scale of the frame in proportion to a measured size. The latest frame has missed
   * its own aim a little; a shortened step makes up less of that, so that the grids never jump.
   */
  private static double follow(
      Trajectory past,
      TimeLevels levels,
      ToDoubleFunction<Frame> scale,
      ToDoubleFunction<Epoch> size) {
    double ratio = scale.applyAsDouble(of(past.first.cluster())) / size.applyAsDouble(past.first);
    ToDoubleFunction<Epoch> aim = epoch -> StrictMath.log(ratio * size.applyAsDouble(epoch));
    double missed =
        StrictMath.log(scale.applyAsDouble(of(past.cluster()))) - aim.applyAsDouble(past.latest());
    double shortening = Math.max(0, 1 - levels.stepRatio());
    return StrictMath.exp(
        past.combine(levels.extrapolation(1), 0, aim) + shortening * shortening * missed);
  }
}
