package gravogyro.evolution;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.mixing.Slices;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;

/**
 * What a step solves for, (f, φ, E_tid), as one vector x. The ranks mix it in slices, in which each
 * element is divided by its typical size in the state before, so that the iteration looks alike
 * from step to step while the core shrinks.
 */
final class Unknowns {
  /**
   * Outer energies that hold less than this share of the mass below them need not be known finely.
   */
  private static final double NEGLIGIBLE = 0.003;

  /**
   * How the ranks cut x, and the elements by which the iteration is judged: all of f, φ on the two
   * axes, and E_tid.
   */
  record Cuts(Slices all, Slices watched) {
    static Cuts of(Cluster cluster, Ranks ranks) {
      Resolution n = cluster.basis().resolution();
      int stars = cluster.components() * cluster.basis().size();
      return new Cuts(
          new Slices(stars + n.rho() * n.z() + 1, ranks),
          new Slices(stars + n.rho() + n.z() + 1, ranks));
    }
  }

  private final Epoch before;
  private final Cuts cuts;
  private final int size;
  private final int nodes;
  private final int potentialAt;
  private final int boundaryAt;

  /** For each spline, the sum of its volumes, and the mean f of all stars, which they all share. */
  private final double[] volumes;

  private final double[] typicalStars;
  private final double[] scales;
  private final int[] watched;
  private final double[] weights;

  Unknowns(Epoch before, Cuts cuts) {
    this.before = before;
    this.cuts = cuts;
    Basis basis = before.cluster().basis();
    size = basis.size();
    nodes = basis.angular().size();
    potentialAt = before.cluster().components() * size;
    boundaryAt = potentialAt + before.cluster().potential().grid().size();
    volumes = new double[basis.splines().size()];
    typicalStars = new double[volumes.length];
    measureStars();
    scales = new double[cuts.all.length()];
    Arrays.setAll(scales, i -> scale(cuts.all.first() + i));
    watched = new int[cuts.watched.length()];
    Arrays.setAll(watched, i -> watchedElement(cuts.watched.first() + i));
    weights = new double[watched.length];
    Arrays.setAll(weights, i -> importance(watched[i]) / scale(watched[i]));
  }

  /** The x of f, given component after component, φ and E_tid. */
  double[] pack(double[] f, double[] potential, double boundary) {
    double[] x = Arrays.copyOf(f, boundaryAt + 1);
    System.arraycopy(potential, 0, x, potentialAt, potential.length);
    x[boundaryAt] = boundary;
    return x;
  }

  /** The weighted sum of the x of earlier states. Collective. */
  double[] combine(double[] shares, List<Epoch> states) {
    double[] sum = new double[scales.length];
    for (int state = 0; state < shares.length; state++) {
      Cluster cluster = states.get(state).cluster();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += shares[state] * element(cluster, cuts.all.first() + i);
      }
    }
    return cuts.all.whole(sum);
  }

  double[][] f(double[] x) {
    double[][] f = new double[potentialAt / size][];
    Arrays.setAll(f, c -> Arrays.copyOfRange(x, c * size, (c + 1) * size));
    return f;
  }

  double[] potential(double[] x) {
    return Arrays.copyOfRange(x, potentialAt, boundaryAt);
  }

  double boundary(double[] x) {
    return x[boundaryAt];
  }

  /** This rank's slice of x, scaled. */
  double[] slice(double[] x) {
    double[] slice = cuts.all.sliceOf(x);
    Dense.divide(slice, scales);
    return slice;
  }

  /** The x of which each rank has a {@link #slice}, which it gives up. Collective. */
  double[] whole(double[] slice) {
    Dense.multiply(slice, scales);
    return cuts.all.whole(slice);
  }

  /** This rank's slice of the weighted difference of the watched elements. */
  double[] change(double[] from, double[] to) {
    double[] change = new double[watched.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = weights[i] * (to[watched[i]] - from[watched[i]]);
    }
    return change;
  }

  /** From the length of a {@link #change}, about the relative change at a typical energy. */
  double typical(double length) {
    return length / Math.sqrt(volumes.length);
  }

  private double element(Cluster cluster, int i) {
    if (i < potentialAt) {
      return cluster.f()[i / size][i % size];
    }
    return i < boundaryAt
        ? cluster.potential().values()[i - potentialAt]
        : cluster.grid().boundary();
  }

  private double scale(int i) {
    return i < potentialAt ? typicalStars[i % size / nodes] : -element(before.cluster(), i);
  }

  private double importance(int i) {
    return i < potentialAt
        ? Math.sqrt(Math.abs(before.volumes()[i % size]) / volumes[i % size / nodes])
        : 1;
  }

  private int watchedElement(int number) {
    MeridionalGrid grid = before.cluster().potential().grid();
    int onEquator = number - potentialAt - grid.z().size();
    if (onEquator < 0) {
      return number;
    }
    return onEquator < grid.rho().size() ? potentialAt + grid.index(onEquator, 0) : boundaryAt;
  }

  private void measureStars() {
    double below = 0;
    for (int spline = 0; spline < volumes.length; spline++) {
      double mass = 0;
      for (double[] stars : before.stars()) {
        mass += magnitude(stars, spline);
      }
      below += mass;
      volumes[spline] = magnitude(before.volumes(), spline);
      typicalStars[spline] = (mass + NEGLIGIBLE * below) / volumes[spline];
    }
  }

  private double magnitude(double[] values, int spline) {
    double sum = 0;
    for (int i = spline * nodes; i < (spline + 1) * nodes; i++) {
      sum += Math.abs(values[i]);
    }
    return sum;
  }
}
