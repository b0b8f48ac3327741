package gravogyro.orbit;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One distribution function, rearranged so that {@link LocalVelocities} can read its series at any
 * place. From {@code origin} on, it is [spline][Chebyshev term in the reach][l] for two integrals,
 * and [spline][padded mode] for three.
 */
public record VelocityTable(double[] values, int origin) {
  public static VelocityTable of(Basis basis, double[] f) {
    return of(basis, new double[][] {f}, Phase.DIAGNOSTICS, Ranks.alone()).get(0);
  }

  /** The table of each component. */
  public static List<VelocityTable> of(Cluster cluster) {
    return of(cluster.basis(), cluster.f(), Phase.DIAGNOSTICS, Ranks.alone());
  }

  /** The tables of several functions, whose splines the ranks share. */
  public static List<VelocityTable> of(Basis basis, double[][] f, Phase phase, Ranks ranks) {
    int splines = basis.splines().size();
    int nodes = basis.angular().size();
    double[] matrix = basis.angular().toVelocityTable();
    int width = matrix.length / nodes;
    double[] values =
        ranks
            .forWork(2.0 * f.length * splines * nodes * width)
            .share(
                phase,
                f.length * splines,
                width,
                (from, to, out) -> {
                  for (int row = from, rows; row < to; row += rows) {
                    rows = Math.min(to - row, splines - row % splines);
                    Dense.multiplyAdd(
                        rows,
                        width,
                        nodes,
                        view(f[row / splines], row % splines * nodes, nodes),
                        view(matrix, width),
                        view(out, row * width, width));
                  }
                });
    return IntStream.range(0, f.length)
        .mapToObj(i -> new VelocityTable(values, i * splines * width))
        .toList();
  }
}
