package gravogyro.evolution.step;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.TimeLevels;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PointMass;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.energy.EnergyMap;
import gravogyro.tide.Tide;
import java.util.function.ToDoubleFunction;

/**
 * Where the grids lie during one step. They follow the core and the boundary smoothly, from their
 * places at the start.
 *
 * @param coreEnergy E_0 − φ_c, where E_0 belongs to the circular orbit at the core radius
 */
record GridPlacement(MeridionalGrid grid, double coreEnergy) {
  /** The most by which one step corrects the logarithm of a scale. A jump costs energy. */
  private static final double LARGEST_CORRECTION = 0.03;

  static GridPlacement of(Cluster cluster) {
    return new GridPlacement(cluster.potential().grid(), cluster.grid().map().anchors().core());
  }

  /** A central black hole as these grids hold it. */
  PointMass hole(double mass) {
    return new PointMass(mass, grid.cuspRadius());
  }

  EnergyMap.Anchors anchors(double central, double boundary, double holeMass) {
    return EnergyMap.Anchors.of(central, coreEnergy, boundary, hole(holeMass), grid.coreRadius());
  }

  /** The frame for the step that follows the recent states. */
  static GridPlacement following(SolverState past, TimeLevels levels) {
    ToDoubleFunction<Epoch> coreRadius =
        epoch -> epoch.structure().core().radius() * past.setup().resolvedShare(epoch);
    ToDoubleFunction<Epoch> coreEnergy =
        epoch -> epoch.cluster().circularEnergyAbove(coreRadius.applyAsDouble(epoch));
    Tide tide = past.setup().tide();
    ToDoubleFunction<Epoch> size =
        epoch ->
            tide.gridScale(epoch.structure().outerRadius(), epoch.structure().halfMassRadius());
    double core = follow(past, levels, placement -> placement.grid.coreRadius(), coreRadius);
    double energy = follow(past, levels, GridPlacement::coreEnergy, coreEnergy);
    double edge = follow(past, levels, placement -> placement.grid.edgeRadius(), size);
    double cusp =
        past.setup()
            .hole()
            .map(
                hole ->
                    follow(
                        past,
                        levels,
                        placement -> placement.grid.cuspRadius(),
                        epoch ->
                            hole.softening(
                                epoch.cluster().hole().mass(), epoch.cluster().influenceRadius())))
            .orElse(0.0);
    return new GridPlacement(past.cluster().basis().grid(core, edge, cusp), energy);
  }

  /** The weighted geometric mean of the recent frames. */
  static GridPlacement extrapolated(SolverState past, double[] weights) {
    ToDoubleFunction<ToDoubleFunction<GridPlacement>> mean =
        scale ->
            StrictMath.exp(
                past.combine(
                    weights, 0, epoch -> StrictMath.log(scale.applyAsDouble(of(epoch.cluster())))));
    double core = mean.applyAsDouble(placement -> placement.grid.coreRadius());
    double edge = mean.applyAsDouble(placement -> placement.grid.edgeRadius());
    double cusp =
        past.cluster().hole().exists()
            ? mean.applyAsDouble(placement -> placement.grid.cuspRadius())
            : 0;
    return new GridPlacement(
        past.cluster().basis().grid(core, edge, cusp),
        mean.applyAsDouble(GridPlacement::coreEnergy));
  }

  /**
   * Extrapolates a scale of the frame in proportion to a measured size. The latest frame has missed
   * its own aim a little; a shortened step makes up less of that, so that the grids never jump.
   */
  private static double follow(
      SolverState past,
      TimeLevels levels,
      ToDoubleFunction<GridPlacement> scale,
      ToDoubleFunction<Epoch> size) {
    double ratio =
        scale.applyAsDouble(of(past.first().cluster())) / size.applyAsDouble(past.first());
    ToDoubleFunction<Epoch> aim = epoch -> StrictMath.log(ratio * size.applyAsDouble(epoch));
    double missed =
        StrictMath.log(scale.applyAsDouble(of(past.cluster()))) - aim.applyAsDouble(past.latest());
    double shortening = Math.max(0, 1 - levels.stepRatio());
    double left =
        Math.max(shortening * shortening * Math.abs(missed), Math.abs(missed) - LARGEST_CORRECTION);
    return StrictMath.exp(
        past.combine(levels.extrapolation(1), 0, aim) + Math.copySign(left, missed));
  }
}
