package gravogyro.evolution;

import gravogyro.collision.FrozenFlux;
import gravogyro.collision.MatrixPlan;
import gravogyro.collision.Stiffness;
import gravogyro.mixing.Secants;
import gravogyro.mixing.Slices;
import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The {@link SolverHistory} of a trajectory as named arrays. Both ways are collective. */
final class SolverHistoryArrays {
  private static final String MIXED = "see description";

  private SolverHistoryArrays() {}

  static List<Quantity> save(SolverHistory experience, Unknowns.Cuts cuts) {
    List<Quantity> arrays = new ArrayList<>();
    for (int i = 0; i < experience.secants().size(); i++) {
      Secants secants = experience.secants().get(i);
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
    MatrixPlan plan = experience.plan();
    arrays.add(
        Quantity.scalar("matrix_age", "1", "the steps since matrix1 was frozen", plan.age()));
    for (int i = 0; i < plan.matrices().size(); i++) {
      FrozenFlux flux = plan.matrices().get(i);
      String name = "matrix" + i;
      arrays.add(
          Quantity.scalar(
              name + "_lead", "1/t0", "the weight of the new state in d/dt", flux.lead()));
      arrays.add(Quantity.vector(name + "_masses", "M0/N", "stellar masses", flux.masses()));
      arrays.add(
          Quantity.vector(
              name + "_coefficients",
              MIXED,
              "flux coefficients of each level, on the grid",
              flux.coefficients()));
      arrays.add(
          Quantity.rows(
              name + "_stiffness",
              MIXED,
              "volume times the lead, and diffusion, for each spline",
              new double[][] {flux.stiffness().inertia(), flux.stiffness().diffusion()}));
    }
    return arrays;
  }

  /** Without matrices, as in the first release's checkpoints, the next step makes its own. */
  static SolverHistory restore(Map<String, Quantity> arrays, int sets, Unknowns.Cuts cuts) {
    List<Secants> secants = new ArrayList<>();
    for (int i = sets - 1; i >= 0; i--) {
      List<double[]> residuals = slices(arrays, "secants" + i + "_residuals", cuts.watched());
      List<double[]> images = slices(arrays, "secants" + i + "_images", cuts.all());
      secants.add(0, Secants.after(secants, residuals, images, cuts.watched()));
    }
    List<FrozenFlux> matrices = new ArrayList<>();
    while (arrays.containsKey("matrix" + matrices.size() + "_lead")) {
      String name = "matrix" + matrices.size();
      double[][] sizes = Quantity.split(Quantity.require(arrays, name + "_stiffness").values(), 2);
      matrices.add(
          new FrozenFlux(
              Quantity.require(arrays, name + "_lead").value(),
              Quantity.require(arrays, name + "_masses").values(),
              Quantity.require(arrays, name + "_coefficients").values(),
              new Stiffness(sizes[0], sizes[1])));
    }
    int age = matrices.isEmpty() ? 0 : (int) Quantity.require(arrays, "matrix_age").value();
    return new SolverHistory(List.copyOf(secants), new MatrixPlan(List.copyOf(matrices), age));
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
