package gravogyro.tide.response;

import gravogyro.galaxy.TidalHistory;
import gravogyro.galaxy.TidalTensor;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A time T in a tide's history, through which test stars are followed.
 *
 * <p>A star's change of any Q is taken as ∫ w dQ, with w = sin²(πt/T). That leaves out the
 * oscillations which the tide forces on an orbit, and which lead nowhere. What remains gives the
 * diffusion (∫ w dQ)²/(2 ∫ w² dt).
 *
 * <p>An escape counts with w = cos²(πt/2T). A late one counts little, as the diffusion already
 * brings such a star to where escape is quick.
 *
 * @param start in Gyr
 * @param length T, in Gyr
 * @param stretch G M/r_J³, in 1/Gyr²
 */
record Window(TidalHistory history, double start, double length, double stretch) {
  /**
   * The fates of some stars.
   *
   * @param pattern Ω, for which K = H − Ω·J changes least
   */
  record Outcome(double[] pattern, List<Fate> fates) {}

  /** The step, over the time in which a radial orbit passes through the core. */
  private static final double STEP = 0.5;

  private static final double LONGEST_STEP = 0.04;

  /** The sums are smooth enough to be taken at every third step. */
  private static final int STRIDE = 3;

  /** The mean of w². */
  private static final double POWER = 3.0 / 8;

  /** A star has escaped at so many of the Jacobi radii of the window's quiet start. */
  private static final double EDGE = 2;

  /** No star starts beyond the boundary of the grids. */
  private static final double FARTHEST = 4;

  /** Follows one batch of stars. All start where the cluster's gravity exceeds the tide. */
  Outcome follow(FrozenCluster cluster, int batch) {
    TidalTensor first = history.at(start).times(1 / stretch);
    double within = Math.min(FARTHEST, 1 / StrictMath.cbrt(first.stretch()));
    List<TestStar> stars = TestStar.batch(cluster, within, batch);
    TestOrbits orbits = new TestOrbits(cluster, EDGE * within, stars);
    double core = cluster.core();
    double longest = Math.min(LONGEST_STEP, STEP * core * Math.sqrt(core));
    integrate(orbits, STRIDE * (int) Math.ceil(duration() / (STRIDE * longest)));
    double[] pattern = pattern(orbits);
    return new Outcome(
        pattern,
        IntStream.range(0, stars.size())
            .mapToObj(i -> fate(stars.get(i), first, pattern, orbits, i))
            .toList());
  }

  private double duration() {
    return length * Math.sqrt(stretch);
  }

  private void integrate(TestOrbits orbits, int steps) {
    double step = duration() / steps;
    TidalTensor[] tides = history.means(start, length / steps, steps, 1 / stretch);
    TidalTensor[] strides = new TidalTensor[steps / STRIDE];
    Arrays.setAll(strides, i -> sum(tides, STRIDE * i, STRIDE).times(step));
    double[] tapers = new double[strides.length];
    Arrays.setAll(tapers, i -> square(StrictMath.sin(Math.PI * (i + 0.5) / tapers.length)));
    TidalTensor steady = TidalTensor.ZERO;
    for (int i = 0; i < strides.length; i++) {
      steady = steady.plus(2 * tapers[i] / tapers.length, strides[i]);
    }
    for (int at = 0; at < steps; at++) {
      int i = at / STRIDE;
      if (at % STRIDE == 1 && i > 0 && i < strides.length - 1) {
        double weight = tapers[i] / Math.sqrt(2 * POWER * duration());
        orbits.record(
            strides[i].times(weight),
            change(tides, at).times(weight),
            strides[i].plus(-1, steady).times(weight));
      }
      orbits.advance(tides[at], step, at == 0 ? 0.5 : 1);
    }
  }

  /** Of the tensor over one stride, from the strides one and two steps to either side. */
  private static TidalTensor change(TidalTensor[] tides, int at) {
    return sum(tides, at, STRIDE)
        .plus(1, sum(tides, at + 1, STRIDE))
        .plus(-1, sum(tides, at - 2, STRIDE))
        .plus(-1, sum(tides, at - 3, STRIDE))
        .times(0.5 / STRIDE);
  }

  private Fate fate(TestStar star, TidalTensor tide, double[] pattern, TestOrbits orbits, int i) {
    double[] x = star.position();
    double[] momentum = star.momentum();
    double[] torque = orbits.torque(i);
    boolean stayed = !orbits.hasEscaped(i);
    double angle = Math.PI * Math.min(1, orbits.life[i] / duration());
    return new Fate(
        star.weight(),
        star.energy() + tide.potential(x[0], x[1], x[2]) - Dense.dot(pattern, momentum),
        Dense.scaled(1 / star.circular(), momentum),
        duration() / (2 * Math.PI) * (angle + StrictMath.sin(angle)),
        stayed ? 0 : square(StrictMath.cos(angle / 2)),
        stayed,
        orbits.work[i] - Dense.dot(pattern, torque),
        orbits.turn[i] / star.circular(),
        Dense.scaled(1 / star.circular(), torque));
  }

  /** By least squares over the stars that stay. A circular orbit gives its own angular velocity. */
  private static double[] pattern(TestOrbits orbits) {
    double[][] products = {{1e-12, 0, 0}, {0, 1e-12, 0}, {0, 0, 1e-12}};
    double[] withWork = new double[3];
    for (int i = 0; i < orbits.life.length; i++) {
      if (!orbits.hasEscaped(i)) {
        double[] torque = orbits.torque(i);
        Dense.addScaled(orbits.work[i], torque, withWork);
        for (int a = 0; a < 3; a++) {
          Dense.addScaled(torque[a], torque, products[a]);
        }
      }
    }
    return Matrices.solver(products).apply(withWork);
  }

  private static TidalTensor sum(TidalTensor[] tides, int from, int count) {
    TidalTensor sum = tides[from];
    for (int i = from + 1; i < from + count; i++) {
      sum = sum.plus(1, tides[i]);
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }
}
