package gravogyro.mixing;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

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

  /** The scalar products of one vector with several. Collective. */
  public double[] dots(double[] vector, List<double[]> others) {
    return dots(List.of(vector), others)[0];
  }

  /** The scalar products of every pair, as [left][right]. Collective. */
  double[][] dots(List<double[]> left, List<double[]> right) {
    double[][] sums = new double[left.size()][right.size()];
    double[] flat =
        products(
            left.size() * right.size(),
            i -> left.get(i % left.size()),
            i -> right.get(i / left.size()));
    for (int i = 0; i < flat.length; i++) {
      sums[i % left.size()][i / left.size()] = flat[i];
    }
    return sums;
  }

  /** The squared length of each vector. Collective. */
  double[] squares(List<double[]> vectors) {
    return products(vectors.size(), vectors::get, vectors::get);
  }

  private double[] products(int pairs, IntFunction<double[]> left, IntFunction<double[]> right) {
    double[] sums = new double[pairs];
    if (pairs == 0) {
      return sums;
    }
    double[] byBlock =
        ranks.share(
            Phase.MIXING,
            blocks.items(),
            pairs,
            (from, to, out) -> {
              for (int pair = 0; pair < pairs; pair++) {
                storeProducts(left.apply(pair), right.apply(pair), from, to, out, pair, pairs);
              }
            });
    for (int at = 0; at < byBlock.length; at += pairs) {
      for (int pair = 0; pair < pairs; pair++) {
        sums[pair] += byBlock[at + pair];
      }
    }
    return sums;
  }

  private void storeProducts(
      double[] a, double[] b, int from, int to, double[] out, int origin, int stride) {
    for (int block = from; block < to; block++) {
      int at = block * width - first();
      out[origin + block * stride] = Dense.dot(a, b, at, Math.min(at + width, length()));
    }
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
          if (out != slice) {
            System.arraycopy(slice, from, out, from, to - from);
          }
          for (int i = 0; i < weights.length; i++) {
            Dense.addScaled(-weights[i], vectors.get(i), out, from, to);
          }
        });
  }
}
