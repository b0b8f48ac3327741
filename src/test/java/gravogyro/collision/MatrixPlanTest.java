package gravogyro.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixPlanTest {
  /** The step whose matrix each step uses, when each is so many times as long as the one before. */
  private static List<Integer> used(int components, double... growths) {
    List<Integer> used = new ArrayList<>();
    MatrixPlan plan = MatrixPlan.NONE;
    double lead = 1;
    for (double growth : growths) {
      lead /= growth;
      Stiffness stiff = new Stiffness(new double[] {lead}, new double[] {100});
      FrozenFlux own =
          new FrozenFlux(
              lead, new double[components], new double[] {used.size()}, List.of(), stiff);
      plan = plan.advanced(stiff, () -> own);
      used.add((int) plan.matrices().get(0).coefficients()[0]);
    }
    return used;
  }

  @Test
  void whileStepsChangeSlowlyNoneWaitsForItsOwnMatrix() {
    assertEquals(List.of(0, 0, 1, 2, 3), used(3, 1, 0.95, 0.95, 0.95, 0.95));
    assertEquals(List.of(0, 0, 0, 1, 1, 3), used(1, 1, 0.95, 0.95, 0.95, 0.95, 0.95));
  }

  @Test
  void aStepOfAnotherLengthMakesItsOwn() {
    assertEquals(List.of(0, 1, 1, 3, 3), used(1, 1, 1.4, 1, 0.5, 1));
  }
}
