package gravogyro.evolution;

import gravogyro.collision.Scattering;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Resolution;

/** An upper estimate of the heap that the busiest process of a run needs. */
public final class MemoryEstimate {
  private static final long LIBRARIES = 32L << 20;

  private MemoryEstimate() {}

  /** In bytes, when so many of all the ranks are threads of that process. */
  public static long bytes(Setup setup, int ranks, int threads) {
    Resolution n = setup.resolution();
    long components = setup.stars().atBirth().size();
    long unknowns = components * n.x() * n.y() + (long) n.rho() * n.z();
    long factors = (long) n.x() * n.y() * (Simd.pad(n.y()) + 2L * Simd.pad(3 * n.y()));
    long packed = 14L * n.x() * (n.y() / 2 + 1) * Simd.pad(n.y() / 2 + 1);
    long solved = Math.min(components, threads * ((components + ranks - 1) / ranks));
    long generations = components % ranks == 0 ? 1 : 2;
    long matrices = solved * (generations * factors + 2 * packed);

    long levels = 4L * n.x() * (1 + 3 * components) * Simd.pad(n.y());
    long table =
        setup.scattering() instanceof Scattering.SelfConsistent
            ? (long) n.rays() * Math.max(n.rho(), n.z()) * 2 * n.speeds() * 5 * n.directions()
            : 0;
    // Two vectors for each secant, of which a step has some eight, and at worst one per iteration.
    long secants = 2 * unknowns * (8L * SolverHistory.MEMORY + ImplicitStep.ITERATIONS);
    // A result is held once more while it is sent, and a checkpoint holds the secants whole, twice.
    long shared = (2 * (levels + table) + components * packed + secants) * threads / ranks;
    long checkpoint = 2 * 2 * unknowns * 8L * SolverHistory.MEMORY;

    long coefficients = 4L * n.x() * 9 * Simd.pad(2 * n.y());
    long onEach = 4 * coefficients + 60 * unknowns;
    return LIBRARIES + Double.BYTES * (matrices + shared + checkpoint + threads * onEach);
  }
}
