package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Delivery;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Span;
import java.util.Arrays;

/**
 * The matrices of all components. Each is a weighted sum of a few terms: the matrices of the
 * lightest and the heaviest stars, since it is linear in the stellar mass, and one for each
 * weighted row. The ranks pass on just these terms if they can, and otherwise the sums.
 */
final class MatrixTerms {
  private final BlockAssembler layout;
  private final int width;
  private final int terms;

  /** As [component][term]. */
  private final double[] weights;

  /** Limiters act on each component differently, so they can only be added to the sums. */
  private final boolean summed;

  private final ReceiveBuffer columns;

  /** Assembles, and gives each rank what it needs for its share of the components. Collective. */
  MatrixTerms(Basis basis, FrozenFlux flux, Shares solvers, Ranks ranks) {
    layout = new BlockAssembler(basis, flux);
    width = layout.width();
    weights = weights(flux);
    int components = flux.masses().length;
    terms = weights.length / components;
    summed = layout.isLimited() || components <= terms;
    columns =
        ranks.deliver(
            Delivery.MATRICES,
            ranks.shares(BlockAssembler.shape(basis).blocks()),
            (summed ? components : terms) * width,
            (rank, column) -> needs(solvers, rank),
            () -> {
              BlockAssembler own = new BlockAssembler(basis, flux);
              return summed ? summing(own) : own::assemble;
            });
  }

  /** The lightest and the heaviest, or the only one. */
  static double[] extremeMasses(FrozenFlux flux) {
    double lightest = Arrays.stream(flux.masses()).min().orElseThrow();
    double heaviest = Arrays.stream(flux.masses()).max().orElseThrow();
    return heaviest > lightest ? new double[] {lightest, heaviest} : new double[] {lightest};
  }

  /** One component's matrix, for one thread. The next assembly overwrites it. */
  Henyey.BlockColumns of(int component) {
    if (summed) {
      return (column, blocks) ->
          layout.unpack(columns.values(), columns.origins()[column] + component * width, blocks);
    }
    double[] sum = new double[width];
    return (column, blocks) -> {
      Arrays.fill(sum, 0);
      addTerms(component, columns.values(), columns.origins()[column], sum, 0);
      layout.unpack(sum, 0, blocks);
    };
  }

  private Span needs(Shares solvers, int rank) {
    if (solvers.count(rank) == 0) {
      return Span.EMPTY;
    }
    return summed
        ? new Span(solvers.first(rank) * width, solvers.end(rank) * width)
        : new Span(0, terms * width);
  }

  private Ranks.ItemTask summing(BlockAssembler assembler) {
    if (weights.length == 1 && !assembler.isLimited()) {
      return assembler::assemble;
    }
    double[] packed = new double[terms * width];
    return (column, out) -> {
      Arrays.fill(packed, 0);
      assembler.assemble(column, packed);
      for (int c = 0; c < weights.length / terms; c++) {
        addTerms(c, packed, 0, out, c * width);
        if (assembler.isLimited()) {
          assembler.addLimiter(column, c, out);
        }
      }
    };
  }

  private void addTerms(int component, double[] packed, int from, double[] out, int at) {
    Dense.addRows(width, terms, weights, component * terms, packed, from, width, out, at);
  }

  private static double[] weights(FrozenFlux flux) {
    double[] extremes = extremeMasses(flux);
    int terms = extremes.length + flux.weightedRows().size();
    double[] weights = new double[flux.masses().length * terms];
    for (int c = 0, at = 0; c < flux.masses().length; c++) {
      if (extremes.length == 1) {
        weights[at++] = 1;
      } else {
        double share = (flux.masses()[c] - extremes[0]) / (extremes[1] - extremes[0]);
        weights[at++] = 1 - share;
        weights[at++] = share;
      }
      for (GridFlux.WeightedRow row : flux.weightedRows()) {
        weights[at++] = row.weights()[c];
      }
    }
    return weights;
  }
}
