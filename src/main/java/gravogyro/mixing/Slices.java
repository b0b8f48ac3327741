package gravogyro.mixing;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * Vectors of one length, of which each rank holds a slice. They are cut between fixed blocks, and
 * scalar products are summed block by block, so that they do not depend on the number of ranks.
 */
public final class Slices {
  private static final int SHORTEST_BLOCK = 128;

  /** Every rank adds up all blocks' sums, so long vectors get longer blocks. */
  private static final int MOST_BLOCKS = 128;

  /** About what a mixer does with each element in one iteration. */
  private static final int OPERATIONS = 200;

  private final Ranks ranks;
  private final int width;
  private final Shares blocks;
  private final Shares elements;

  public Slices(int length, Ranks all) {
    ranks = all.forWork((double) OPERATIONS * length);
    width = Math.max(SHORTEST_BLOCK, Simd.pad(length / MOST_BLOCKS + 1));
    blocks = Shares.equal((length + width - 1) / width, ranks.size());
    elements = blocks.inNumbers(width, length);
  }

  /** Where this rank's slice starts. */
  public int first() {
    return elements.first(ranks.rank());
  }

  /** The length of this rank's slice. */
  public int length() {
    return elements.count(ranks.rank());
  }

  /** Has this rank's workers cover the elements of its slice. */
  public void forEach(Workers.Range elements) {
    ranks.locally(
        Phase.MIXING,
        blocks.count(ranks.rank()),
        (from, to) -> elements.compute(from * width, Math.min(to * width, length())));
  }

  public double[] sliceOf(double[] whole) {
    return Arrays.copyOfRange(whole, first(), first() + length());
  }

  /** Collective. */
  public double[] whole(double[] slice) {
    return ranks.join(Phase.MIXING, elements, slice);
  }

  /** The whole vectors one after another on rank 0; other ranks may get nothing. Collective. */
  public double[] collect(List<double[]> slices) {
    double[] all = new double[ranks.rank() == 0 ? slices.size() * elements.items() : 0];
    for (int i = 0; i < slices.size(); i++) {
      double[] whole = whole(slices.get(i));
      System.arraycopy(whole, 0, all, all.length / slices.size() * i, all.length / slices.size());
    }
    return all;
  }

  /** The largest magnitude of any element. Collective. */
  double largest(double[] slice) {
    double[] byBlock =
        ranks.share(
            Phase.MIXING,
            blocks.items(),
            1,
            (from, to, out) -> {
              for (int block = from; block < to; block++) {
                int at = block * width - first();
                out[block] = Dense.largest(slice, at, Math.min(at + width, slice.length));
              }
            });
    return Dense.largest(byBlock, 0, byBlock.length);
  }

  /** The scalar products of one vector with several. Collective. */
  public double[] dots(double[] vector, List<double[]> others) {
    return dots(List.of(vector), others)[0];
  }

  /** The scalar products of every pair, as [left][right]. Collective. */
  double[][] dots(List<double[]> left, List<double[]> right) {
    double[][] sums = new double[left.size()][right.size()];
    int pairs = left.size() * right.size();
    if (pairs == 0) {
      return sums;
    }
    double[] byBlock =
        ranks.share(
            Phase.MIXING,
            blocks.items(),
            pairs,
            (from, to, out) -> {
              for (int j = 0; j < right.size(); j++) {
                for (int i = 0; i < left.size(); i++) {
                  for (int block = from; block < to; block++) {
                    int at = block * width - first();
                    out[block * pairs + i * right.size() + j] =
                        Dense.dot(left.get(i), right.get(j), at, Math.min(at + width, length()));
                  }
                }
              }
            });
    for (int at = 0; at < byBlock.length; at += right.size()) {
      double[] row = sums[at % pairs / right.size()];
      for (int j = 0; j < row.length; j++) {
        row[j] += byBlock[at + j];
      }
    }
    return sums;
  }

  /** Takes from a slice each of the vectors, times its weight. */
  void subtract(double[] weights, List<double[]> vectors, double[] slice) {
    subtract(weights, vectors, slice, slice);
  }

  /** The same for a copy, which it returns. */
  double[] less(double[] weights, List<double[]> vectors, double[] slice) {
    double[] result = new double[slice.length];
    subtract(weights, vectors, slice, result);
    return result;
  }

  void scale(double factor, double[] slice) {
    forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            slice[i] *= factor;
          }
        });
  }

  private void subtract(double[] weights, List<double[]> vectors, double[] slice, double[] out) {
    forEach(
        (from, to) -> {
          System.arraycopy(slice, from, out, from, to - from);
          for (int i = 0; i < weights.length; i++) {
            Dense.addScaled(-weights[i], vectors.get(i), out, from, to);
          }
        });
  }
}
