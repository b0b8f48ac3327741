package gravogyro.evolution;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The order of the whole step, against a run of fourth order with shorter steps. All runs take
 * their past from that one, since at t = 0 a boundary layer forms and f is not smooth in time.
 */
class TimeOrderTest {
  /** Steps so long that each ends at its limit. */
  private static final String SETTINGS =
      Trajectories.COARSE + "time.step=0.5 time.tolerance=1e-10 ";

  /** The reference's step, in t_rh. */
  private static final double TICK = 1.0 / 32;

  private static final int TICKS = 48;
  private static final int LONGEST = 8;
  private static final int START = LONGEST * SolverState.MEMORY;
  private static final List<SolverState> REFERENCE = reference();

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theCentralDensityConverges(int order) {
    double exact = REFERENCE.get(START + TICKS).latest().logDensity();
    // The next order still shows at these steps.
    assertOrder(
        "ln rho_c at order " + order,
        order - 0.3,
        1e-3,
        steps -> evolve(order, TICKS / steps).latest().logDensity() - exact,
        TICKS / LONGEST,
        2 * TICKS / LONGEST,
        4 * TICKS / LONGEST);
  }

  private static List<SolverState> reference() {
    List<SolverState> states =
        new ArrayList<>(List.of(Trajectories.toTime(SETTINGS + "time.order=4", 0.5)));
    Evolution evolution = evolution(4);
    for (int tick = 0; tick < START + TICKS; tick++) {
      SolverState past = states.get(tick);
      states.add(evolution.advance(past, past.time() + TICK * past.relaxationTime()));
    }
    return states;
  }

  private static SolverState evolve(int order, int stride) {
    List<Epoch> past =
        IntStream.range(0, SolverState.MEMORY)
            .mapToObj(back -> REFERENCE.get(START - back * stride).latest())
            .toList();
    SolverState solverState =
        new SolverState(setup(order), REFERENCE.get(0).first(), past, SolverHistory.NONE, START);
    Evolution evolution = evolution(order);
    for (int tick = START + stride; tick <= START + TICKS; tick += stride) {
      solverState = evolution.advance(solverState, REFERENCE.get(tick).time());
    }
    return solverState;
  }

  private static Evolution evolution(int order) {
    return new Evolution(setup(order), Ranks.alone());
  }

  private static Setup setup(int order) {
    return Clusters.setup(SETTINGS + "time.order=" + order);
  }
}
