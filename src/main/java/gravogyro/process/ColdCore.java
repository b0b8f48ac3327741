package gravogyro.process;

import gravogyro.stars.Kind;
import gravogyro.stars.Stars;

/**
 * How far the grids close in on black holes that are too few to make a core of their own. These
 * cool towards equipartition inside the stars' core, to a radius in proportion to their dispersion.
 * The answer must be smooth in time, since a jump of the grids by a few per cent costs as much in
 * energy.
 */
public record ColdCore(Stars stars) implements ClusterProcess {
  /** The grids start to close in at this share of the core's σ². */
  private static final double COLD = 0.55;

  /** By this multiple of the shortest lifetime, all black holes have been born. */
  private static final double BORN = 5;

  @Override
  public double resolvedShare(ClusterState now) {
    double[] densities = now.centralDensities();
    double[] dispersions = now.centralDispersions();
    double density = 0;
    double pressure = 0;
    for (int c = 0; c < densities.length; c++) {
      if (stars.kind(now.population().present()[c]) == Kind.BLACK_HOLE) {
        density += densities[c];
        pressure += densities[c] * dispersions[c] * dispersions[c];
      }
    }
    if (density <= 0 || pressure <= 0) {
      return 1;
    }
    double dispersion = now.centralDispersion();
    double coldness = COLD * dispersion * dispersion * density / pressure;
    double onset = 1 / (1 + StrictMath.pow(BORN * stars.firstDeath() / now.population().age(), 4));
    // A smooth minimum of 1 and coldness^(−¾). The heaviest are colder than the mean.
    return StrictMath.pow(1 + onset * StrictMath.pow(coldness, 6), -1.0 / 8);
  }
}
