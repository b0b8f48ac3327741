package gravogyro.orbit;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One distribution function, rearranged so that {@link LocalVelocities} can read its Legendre
 * series at any place: as [spline][Chebyshev term in the reach][l], from {@code origin} on.
 */
public record LegendreTable(double[] values, int origin) {
  public static LegendreTable of(Basis basis, double[] f) {
    return of(basis, new double[][] {f}, Phase.DIAGNOSTICS, Ranks.alone()).get(0);
  }

  /** The table of each component. */
  public static List<LegendreTable> of(Cluster cluster) {
    return of(cluster.basis(), cluster.f(), Phase.DIAGNOSTICS, Ranks.alone());
  }

  /** The tables of several functions, whose splines the ranks share. */
  public static List<LegendreTable> of(Basis basis, double[][] f, Phase phase, Ranks ranks) {
    int splines = basis.splines().size();
    int nodes = basis.angular().size();
    int width = (basis.angular().degree() + 1) * basis.directions().size();
    double[] legendre = basis.integrals().legendre();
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
                        view(legendre, width),
                        view(out, row * width, width));
                  }
                });
    return IntStream.range(0, f.length)
        .mapToObj(i -> new LegendreTable(values, i * splines * width))
        .toList();
  }
}
