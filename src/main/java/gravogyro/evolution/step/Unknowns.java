package gravogyro.evolution.step;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.Potential;
import gravogyro.gravity.RayFan;
import gravogyro.mixing.AndersonMixer;
import gravogyro.mixing.Secants;
import gravogyro.mixing.Slices;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * What a step solves for, (f, φ, E_tid) and any black hole's mass, as one vector x. The ranks mix
 * it in slices, in which each element is divided by its typical size in the state before, so that
 * the iteration looks alike from step to step while the core shrinks. For the same reason x has
 * room for every component, present or not.
 */
public final class Unknowns {
  /**
   * Outer energies that hold less than this share of the mass below them need not be known finely.
   */
  private static final double NEGLIGIBLE = 0.003;

  /**
   * Energies below this share of the mass count less, down to the second factor. A core relaxes
   * within a step and forgets its errors, and it holds too little to spoil the budgets.
   */
  private static final double BULK = 0.1;

  private static final double INNERMOST = 0.1;

  /**
   * How the ranks cut x, and the elements by which the iteration is judged: all of f, φ on the two
   * axes, and the scalars.
   */
  public record Cuts(Slices all, Slices watched) {
    public static Cuts of(Epoch epoch, Ranks ranks) {
      Cluster cluster = epoch.cluster();
      Resolution n = cluster.basis().resolution();
      int stars = epoch.population().size() * cluster.basis().size();
      return new Cuts(
          new Slices(stars + n.rho() * n.z() + scalars(cluster), ranks),
          new Slices(stars + n.rho() + n.z() + scalars(cluster), ranks));
    }
  }

  private final Epoch before;
  private final Population population;
  private final int[] present;
  private final GridPlacement placement;
  private final RayFan fan;
  private final Ranks ranks;
  private final Cuts cuts;
  private final int size;
  private final int nodes;
  private final int potentialAt;
  private final int boundaryAt;

  /** For each spline, the sum of its volumes, and the mean f of all stars, which they all share. */
  private final double[] volumes;

  private final double[] typicalStars;

  /** How finely each spline must be known. */
  private final double[] relevance;

  private final double[] scales;
  private final int[] watched;
  private final double[] weights;

  Unknowns(Epoch before, Population population, GridPlacement placement, Ranks ranks) {
    this.population = population;
    present = population.present();
    this.before = before;
    this.placement = placement;
    this.ranks = ranks;
    cuts = Cuts.of(before, ranks);
    Basis basis = before.cluster().basis();
    fan = basis.fan(placement.grid());
    size = basis.size();
    nodes = basis.angular().size();
    potentialAt = population.size() * size;
    boundaryAt = potentialAt + before.cluster().potential().grid().size();
    volumes = new double[basis.splines().size()];
    typicalStars = new double[volumes.length];
    relevance = new double[volumes.length];
    measureStars();
    scales = new double[cuts.all.length()];
    cuts.all.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            scales[i] = scale(cuts.all.first() + i);
          }
        });
    watched = new int[cuts.watched.length()];
    weights = new double[watched.length];
    cuts.watched.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            watched[i] = watchedElement(cuts.watched.first() + i);
            weights[i] = importance(watched[i]) / scale(watched[i]);
          }
        });
  }

  private static int scalars(Cluster cluster) {
    return cluster.hole().exists() ? 2 : 1;
  }

  private double holeMass(double[] x) {
    return x.length > boundaryAt + 1 ? x[boundaryAt + 1] : 0;
  }

  AndersonMixer mixer(List<Secants> earlier) {
    return new AndersonMixer(earlier, cuts.watched, cuts.all);
  }

  /** The x of the present components' f, φ, E_tid and the hole's mass. */
  double[] pack(double[][] f, double[] potential, double boundary, double holeMass) {
    double[] x = new double[boundaryAt + scalars(before.cluster())];
    for (int c = 0; c < present.length; c++) {
      System.arraycopy(f[c], 0, x, present[c] * size, size);
    }
    System.arraycopy(potential, 0, x, potentialAt, potential.length);
    x[boundaryAt] = boundary;
    Arrays.fill(x, boundaryAt + 1, x.length, holeMass);
    return x;
  }

  /**
   * The x that some weights extrapolate from the recent states. It lies in the frame that they
   * extrapolate, so it is then moved to this step's own. Collective.
   */
  double[] predict(double[] weights, SolverState past) {
    double[] x = combine(weights, past.recent());
    GridPlacement from = GridPlacement.extrapolated(past, weights);
    ObjIntConsumer<double[]> shift =
        Interpolation.shift(
            before.cluster().basis(),
            from.anchors(x[potentialAt], x[boundaryAt], holeMass(x)),
            placement.anchors(x[potentialAt], x[boundaryAt], holeMass(x)));
    ranks.locally(
        Phase.MIXING,
        present.length,
        (first, end) -> Arrays.stream(present, first, end).forEach(c -> shift.accept(x, c * size)));
    double[] potential =
        new Potential(from.grid(), Arrays.copyOfRange(x, potentialAt, boundaryAt))
            .valuesOn(placement.grid());
    System.arraycopy(potential, 0, x, potentialAt, potential.length);
    return x;
  }

  /** The weighted sum of the x of earlier states, with their stars aged. */
  private double[] combine(double[] shares, List<Epoch> states) {
    double[] sum = new double[scales.length];
    int first = cuts.all.first();
    for (int state = 0; state < shares.length; state++) {
      Cluster cluster = states.get(state).cluster();
      double[][] f = population.inherit(states.get(state).population(), cluster.f());
      double share = shares[state];
      cuts.all.forEach(
          (from, to) -> {
            for (int c = 0; c < present.length; c++) {
              int at = present[c] * size - first;
              for (int i = Math.max(from, at); i < Math.min(to, at + size); i++) {
                sum[i] += share * f[c][i - at];
              }
            }
            for (int i = Math.max(from, potentialAt - first); i < to; i++) {
              sum[i] += share * afterStars(cluster, first + i);
            }
          });
    }
    return cuts.all.whole(sum);
  }

  Cluster cluster(double[] x) {
    return cluster(x, holeMass(x));
  }

  Cluster cluster(double[] x, double holeMass) {
    return Cluster.of(
        before.cluster().basis(),
        fan,
        new Potential(
            placement.grid(),
            Arrays.copyOfRange(x, potentialAt, boundaryAt),
            placement.hole(holeMass)),
        placement.coreEnergy(),
        x[boundaryAt],
        population.presentMasses(),
        Arrays.stream(present)
            .mapToObj(c -> Arrays.copyOfRange(x, c * size, (c + 1) * size))
            .toArray(double[][]::new));
  }

  /** This rank's slice of x, scaled. */
  double[] slice(double[] x) {
    double[] slice = new double[scales.length];
    int first = cuts.all.first();
    cuts.all.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            slice[i] = x[first + i] / scales[i];
          }
        });
    return slice;
  }

  /** The x of which each rank has a {@link #slice}, which it gives up. Collective. */
  double[] whole(double[] slice) {
    cuts.all.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            slice[i] *= scales[i];
          }
        });
    return cuts.all.whole(slice);
  }

  /** This rank's slice of the weighted difference of the watched elements. */
  double[] change(double[] x, double[] image) {
    double[] change = new double[watched.length];
    cuts.watched.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            change[i] = weights[i] * (image[watched[i]] - x[watched[i]]);
          }
        });
    return change;
  }

  /** From the length of a {@link #change}, about the relative change at a typical energy. */
  double typical(double length) {
    return length / Math.sqrt(volumes.length);
  }

  /** An element of x that comes after f. */
  private double afterStars(Cluster cluster, int i) {
    if (i < boundaryAt) {
      return cluster.potential().values()[i - potentialAt];
    }
    return i == boundaryAt ? cluster.grid().boundary() : cluster.hole().mass();
  }

  private double scale(int i) {
    return i < potentialAt
        ? typicalStars[i % size / nodes]
        : Math.abs(afterStars(before.cluster(), i));
  }

  private double importance(int i) {
    return i < potentialAt
        ? Math.sqrt(Math.abs(before.volumes()[i % size]) / volumes[i % size / nodes])
            * relevance[i % size / nodes]
        : 1;
  }

  private int watchedElement(int number) {
    MeridionalGrid grid = before.cluster().potential().grid();
    int onEquator = number - potentialAt - grid.z().size();
    if (onEquator < 0) {
      return number;
    }
    return onEquator < grid.rho().size()
        ? potentialAt + grid.index(onEquator, 0)
        : boundaryAt + onEquator - grid.rho().size();
  }

  private void measureStars() {
    double below = 0;
    for (int spline = 0; spline < volumes.length; spline++) {
      double mass = 0;
      for (double[] stars : before.stars()) {
        mass += magnitude(stars, spline);
      }
      below += mass;
      relevance[spline] =
          Math.max(
              INNERMOST, Math.min(1, StrictMath.cbrt(below / (BULK * before.totals().mass()))));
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
