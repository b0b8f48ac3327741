package gravogyro.evolution;

import static gravogyro.evolution.Trajectories.assertSameBits;

import gravogyro.evolution.checkpoint.SolverStateArrays;
import gravogyro.evolution.measurements.Measurements;
import gravogyro.evolution.measurements.PhysicalMeasurements;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.InMemoryRanks;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Snapshot;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With every option, neither the numbers of ranks and threads nor a restart changes a single bit.
 */
class IdenticalBitsTest {
  /** Enough to fill the memories of states and secants, and to drop the oldest of each. */
  private static final int STEPS = Math.max(SolverState.MEMORY, SolverHistory.MEMORY) + 2;

  private static final String GRID =
      "grid.x=20 grid.rho=36 grid.z=32 grid.ray_points=12 grid.speeds=16 ";
  private static final String ROTATING = "grid.y=9 grid.rays=3 ";
  private static final String OWN_FIELD = "collisions.background=self-consistent ";
  private static final String MASSES = "masses.values=[1,2,3] masses.fractions=[6,3,1] ";
  private static final String HEATING = "binaries.heating=true cluster.stars=300 ";

  static Stream<String> options() {
    return Stream.of(
        ROTATING,
        ROTATING + OWN_FIELD,
        ROTATING + "tide.boundary=isolated grid.x=40", // It must resolve the King model's edge.
        ROTATING + MASSES + HEATING,
        ROTATING + MASSES + OWN_FIELD,
        // Large enough for the ranks to share Poisson's equation, the mixing and the tables.
        "grid.y=21 grid.ray_points=14 grid.rho=64 grid.z=68 grid.x=32 " + MASSES + OWN_FIELD,
        ROTATING + HEATING + "tide.escape=delayed cluster.coulomb_logarithm=current",
        // It relaxes so slowly that, within these steps, stars die, one bin empties and black holes
        // appear.
        ROTATING
            + "preset=realistic model.omega0=0.6 model.integrals=2 cluster.mass_msun=1e7 galaxy.radius_kpc=1 masses.bins=8 masses.range=[5,100] grid.x=28 time.step=0.2",
        ROTATING
            + MASSES
            + HEATING
            + "model.integrals=3 grid.j=3 binaries.ejection=true tide.escape=delayed grid.disc_limiter=true grid.keep_positive=true",
        ROTATING
            + "masses.values=[1,2] masses.fractions=[3,1] model.segregation=0.3 model.truncation=0.5 model.rotation_radius=5 "
            + "second_population.fraction=0.4 second_population.radius_ratio=0.6 second_population.omega0=-0.3",
        "model.integrals=3 model.omega0=0 model.anisotropy_radius=8",
        ROTATING
            + MASSES
            + "model.integrals=3 grid.j=3 grid.x=40 grid.rho=52 grid.z=48 grid.ray_points=24 cluster.stars=1000 central_hole.mass_fraction=0.03 central_hole.capture_radius=1e-3",
        "collisions.isotropic=true",
        "collisions.isotropic=true model.type=plummer " + OWN_FIELD + HEATING);
  }

  @ParameterizedTest
  @MethodSource("options")
  void anyNumberOfRanksAndThreadsAgrees(String options) {
    Setup setup = Clusters.setup(GRID + options);
    int steps = 4;
    List<Quantity> expected = run(setup, Ranks.alone(), steps, false);
    for (int[] layout : new int[][] {{1, 5}, {3, 2}, {7, 1}}) {
      for (List<Quantity> actual :
          InMemoryRanks.run(layout[0], layout[1], ranks -> run(setup, ranks, steps, false))) {
        assertSameBits(expected, actual);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("options")
  void aRestartBeforeEveryStepOnOtherRanksAgrees(String options) {
    Setup setup = Clusters.setup(GRID + options);
    assertSameBits(
        run(setup, Ranks.alone(), STEPS, false),
        InMemoryRanks.run(2, 2, ranks -> run(setup, ranks, STEPS, true)).get(1));
  }

  /** Everything that a run writes: its history, a snapshot and a checkpoint. */
  private static List<Quantity> run(Setup setup, Ranks ranks, int steps, boolean restarting) {
    Evolution evolution = new Evolution(setup, ranks);
    SolverState solverState = evolution.start();
    List<Quantity> written = new ArrayList<>();
    while (solverState.steps() < steps) {
      if (restarting) {
        evolution = new Evolution(setup, ranks);
        solverState =
            SolverStateArrays.restore(
                setup, copied(SolverStateArrays.save(solverState, ranks), ranks), ranks);
      }
      written.addAll(Measurements.of(solverState));
      solverState = evolution.advance(solverState, Double.POSITIVE_INFINITY);
    }
    written.addAll(Snapshot.arrays(solverState.cluster(), ranks));
    written.addAll(PhysicalMeasurements.forSnapshot(solverState));
    written.addAll(copied(SolverStateArrays.save(solverState, ranks), ranks).values());
    return written;
  }

  /** Rank 0's arrays, as every rank would read them from its checkpoint. */
  private static Map<String, Quantity> copied(List<Quantity> arrays, Ranks ranks) {
    Map<String, Quantity> copies = new TreeMap<>();
    for (Quantity one : arrays) {
      double[] extents = ranks.fromRoot(Arrays.stream(one.shape()).asDoubleStream().toArray());
      int[] shape = Arrays.stream(extents).mapToInt(extent -> (int) extent).toArray();
      int length = Arrays.stream(shape).reduce(1, Math::multiplyExact);
      double[] values = ranks.fromRoot(Arrays.copyOf(one.values(), length));
      copies.put(one.name(), new Quantity(one.name(), "", "", shape, values));
    }
    return copies;
  }
}
