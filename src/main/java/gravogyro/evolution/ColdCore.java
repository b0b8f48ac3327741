package gravogyro.evolution;

import gravogyro.observe.Core;
import gravogyro.stars.Kind;
import gravogyro.stars.Stars;

/**
 * How far the grids close in on black holes that are too few to make a core of their own. These
 * cool towards equipartition inside the stars' core, to a radius in proportion to their dispersion.
 * The answer must be smooth in time, since a jump of the grids by a few per cent costs as much in
 * energy.
 */
final class ColdCore {
  /** The grids start to close in at this share of the core's σ². */
  private static final double COLD = 0.35;

  /** By this multiple of the shortest lifetime, all black holes have been born. */
  private static final double BORN = 6;

  private ColdCore() {}

  /** The radius that the grids must resolve, over the core radius. */
  static double share(Trajectory past, Epoch epoch) {
    Stars stars = past.setup.stars();
    double density = 0;
    double pressure = 0;
    for (int c = 0; stars.evolve() && c < epoch.cluster().components(); c++) {
      if (stars.kind(epoch.population().present()[c]) == Kind.BLACK_HOLE) {
        Core own = epoch.structure().components().get(c).core();
        density += own.density();
        pressure += own.density() * own.dispersion() * own.dispersion();
      }
    }
    if (density <= 0 || pressure <= 0) {
      return 1;
    }
    double dispersion = epoch.structure().core().dispersion();
    double coldness = COLD * dispersion * dispersion * density / pressure;
    double age = epoch.time() * past.units().orElseThrow().megayears();
    double onset = 1 / (1 + StrictMath.pow(BORN * stars.firstDeath() / age, 4));
    // A smooth minimum of 1 and 1/√coldness.
    return StrictMath.pow(1 + onset * StrictMath.pow(coldness, 4), -1.0 / 8);
  }
}
