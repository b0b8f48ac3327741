package gravogyro.evolution.checkpoint;

import gravogyro.evolution.SolverHistory;
import gravogyro.evolution.step.Unknowns;
import gravogyro.mixing.Secants;
import gravogyro.mixing.Slices;
import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The {@link SolverHistory} of a solver state as named arrays. Both ways are collective. */
final class SolverHistoryArrays {

  private SolverHistoryArrays() {}

  static List<Quantity> save(SolverHistory solverHistory, Unknowns.Cuts cuts) {
    List<Quantity> arrays = new ArrayList<>();
    for (int i = 0; i < solverHistory.secants().size(); i++) {
      Secants secants = solverHistory.secants().get(i);
      String name = "secants" + i;
      arrays.add(
          rows(
              name + "_residuals",
              "changes of an earlier step's residual",
              secants.residuals(),
              cuts.watched()));
      arrays.add(
          rows(
              name + "_images",
              "the changes of its solution that go with them",
              secants.images(),
              cuts.all()));
    }

    return arrays;
  }

  static SolverHistory restore(Map<String, Quantity> arrays, int sets, Unknowns.Cuts cuts) {
    List<Secants> secants = new ArrayList<>();
    for (int i = sets - 1; i >= 0; i--) {
      List<double[]> residuals = slices(arrays, "secants" + i + "_residuals", cuts.watched());
      List<double[]> images = slices(arrays, "secants" + i + "_images", cuts.all());
      secants.add(0, Secants.after(secants, residuals, images, cuts.watched(), cuts.all()));
    }
    return new SolverHistory(List.copyOf(secants));
  }

  private static Quantity rows(
      String name, String description, List<double[]> vectors, Slices slices) {
    double[] values = slices.collect(vectors);
    return new Quantity(
        name, "1", description, new int[] {vectors.size(), values.length / vectors.size()}, values);
  }

  private static List<double[]> slices(Map<String, Quantity> arrays, String name, Slices slices) {
    Quantity matrix = Quantity.require(arrays, name);
    return Arrays.stream(Quantity.split(matrix.values(), matrix.shape()[0]))
        .map(slices::sliceOf)
        .toList();
  }
}
