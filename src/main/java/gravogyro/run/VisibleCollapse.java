package gravogyro.run;

import gravogyro.store.History;

/**
 * Tells the collapse that an observer would see from the others of a cluster whose stars evolve.
 * Its massive stars gather and bounce in the first few Myr, and then its black holes do, while the
 * core of the stars that live on stays wide.
 */
final class VisibleCollapse {
  /** By this age, in Myr, the last supernova has gone off. */
  private static final double YOUTH = 50;

  /** Of the half-mass radius. Black holes that bounce hold the visible core at twice this. */
  private static final double SMALL_CORE = 0.1;

  private VisibleCollapse() {}

  static boolean isAt(History history, int step) {
    return history.has("visible_core_radius_pc")
        && history.series("age_myr")[step] > YOUTH
        && history.series("visible_core_radius_pc")[step]
            < SMALL_CORE * history.series("half_mass_radius_pc")[step];
  }
}
