package gravogyro.evolution.step;

import gravogyro.collision.Scattering;
import gravogyro.collision.slow.SlowModes;
import gravogyro.evolution.Setup;
import gravogyro.evolution.SolverHistory;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Layout;

/** An upper estimate of the heap that the busiest process of a run needs. */
public final class MemoryEstimate {
  private static final long LIBRARIES = 32L << 20;

  /** The numbers that a worker needs for its orbit averages. */
  private static final long SCRATCH = 1L << 18;

  private MemoryEstimate() {}

  /** In bytes, when so many of the ranks live in that process. */
  public static long bytes(Setup setup, Layout layout, int ranksHere) {
    int ranks = layout.ranks();
    Resolution n = setup.resolution();
    long components = setup.stars().atBirth().size();
    int block = n.functions();
    int side = n.hasThirdIntegral() ? block : block / 2 + 1;
    long unknowns = components * n.x() * block + (long) n.rho() * n.z();
    long factors = (long) n.x() * block * (Simd.pad(block) + 2L * Simd.pad(3 * block));
    long packed = (n.hasThirdIntegral() ? 7L : 14L) * n.x() * side * Simd.pad(side);
    long solved = Math.min(components, ranksHere * ((components + ranks - 1) / ranks));
    // Each component also holds its change with every slow mode.
    long matrices = solved * (factors + 2 * packed + (long) SlowModes.MODES * n.x() * block);

    long levels = 4L * n.x() * (1 + 3 * components) * Simd.pad(block);
    long table = 0;
    if (setup.scattering() instanceof Scattering.SelfConsistent series) {
      int terms =
          n.hasThirdIntegral()
              ? (series.order() + 2) * (series.order() + 2) / 4 + 1
              : n.directions();
      table = (long) n.rays() * n.sites() * 2 * n.speeds() * 5 * terms;
    }
    // Two vectors for each secant, of which a step has some eight, and at worst one per iteration.
    long secants = 2 * unknowns * (8L * SolverHistory.MEMORY + ImplicitStep.ITERATIONS);
    // A result is held once more while it is sent, and a checkpoint holds the secants whole, twice.
    long shared = (2 * (levels + table) + components * packed + secants) * ranksHere / ranks;
    long checkpoint = 2 * 2 * unknowns * 8L * SolverHistory.MEMORY;

    long coefficients =
        4L * n.x() * (n.hasThirdIntegral() ? 15L * Simd.pad(4 * block) : 10L * Simd.pad(2 * block));
    long onEach =
        4 * coefficients
            + 60 * unknowns
            + layout.threads() * (SCRATCH + (2 + components) * packed / n.x());
    return LIBRARIES + Double.BYTES * (matrices + shared + checkpoint + ranksHere * onEach);
  }
}
