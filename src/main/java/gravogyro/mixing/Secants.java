package gravogyro.mixing;

import java.util.List;

/**
 * What one fixed-point iteration x → g(x) has learnt about its Jacobian: orthonormal changes of the
 * residual, each with the change of g that goes with it. A rank holds only its {@link Slices} of
 * them.
 *
 * @param overlaps for each residual, its scalar products with those of the earlier iterations
 * @param squareMoves the squared length of each change of g
 */
public record Secants(
    List<double[]> residuals, List<double[]> images, double[][] overlaps, double[] squareMoves) {
  /** The secants of an iteration that came after the {@code earlier} ones. Collective. */
  public static Secants after(
      List<Secants> earlier,
      List<double[]> residuals,
      List<double[]> images,
      Slices slices,
      Slices imageSlices) {
    return new Secants(
        List.copyOf(residuals),
        List.copyOf(images),
        slices.dots(residuals, allResiduals(earlier)),
        imageSlices.squares(images));
  }

  static List<double[]> allResiduals(List<Secants> sets) {
    return sets.stream().flatMap(set -> set.residuals.stream()).toList();
  }
}
