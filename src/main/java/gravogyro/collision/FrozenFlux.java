package gravogyro.collision;

import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that fixes the matrix of an implicit step.
 *
 * @param lead the weight of the new state in the time derivative
 * @param coefficients the {@link GridFlux} of one level after another
 */
record FrozenFlux(
    double lead,
    double[] masses,
    double[] coefficients,
    List<GridFlux.WeightedRow> weightedRows,
    Stiffness stiffness) {
  private static final String MIXED = "see description";

  /** As arrays whose names begin with {@code name}. */
  List<Quantity> save(String name) {
    List<Quantity> arrays = new ArrayList<>();
    arrays.add(
        Quantity.scalar(name + "_lead", "1/t0", "the weight of the new state in d/dt", lead));
    arrays.add(Quantity.vector(name + "_masses", "M0/N", "stellar masses", masses));
    arrays.add(
        Quantity.vector(
            name + "_coefficients", MIXED, "flux coefficients of each level", coefficients));
    arrays.add(
        Quantity.rows(
            name + "_stiffness",
            MIXED,
            "volume times the lead, and diffusion, for each spline",
            new double[][] {stiffness.inertia(), stiffness.diffusion()}));
    for (int i = 0; i < weightedRows.size(); i++) {
      GridFlux.WeightedRow row = weightedRows.get(i);
      arrays.add(
          Quantity.scalar(
              name + "_row" + i, "1", "the coefficient that it adds to", row.coefficient()));
      arrays.add(Quantity.vector(name + "_weights" + i, "1", "of each component", row.weights()));
    }
    return arrays;
  }

  static FrozenFlux restore(String name, Map<String, Quantity> arrays) {
    List<GridFlux.WeightedRow> rows = new ArrayList<>();
    for (int i = 0; arrays.containsKey(name + "_row" + i); i++) {
      rows.add(
          new GridFlux.WeightedRow(
              (int) Quantity.require(arrays, name + "_row" + i).value(),
              Quantity.require(arrays, name + "_weights" + i).values()));
    }
    double[][] sizes = Quantity.split(Quantity.require(arrays, name + "_stiffness").values(), 2);
    return new FrozenFlux(
        Quantity.require(arrays, name + "_lead").value(),
        Quantity.require(arrays, name + "_masses").values(),
        Quantity.require(arrays, name + "_coefficients").values(),
        rows,
        new Stiffness(sizes[0], sizes[1]));
  }
}
