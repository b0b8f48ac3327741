package gravogyro.collision.slow;

import static gravogyro.collision.slow.ModeShapes.ALL;
import static gravogyro.collision.slow.ModeShapes.COUNT;
import static gravogyro.collision.slow.ModeShapes.PADDED;
import static gravogyro.collision.slow.ModeShapes.POTENTIAL;
import static gravogyro.collision.slow.ModeShapes.SPIN;
import static gravogyro.collision.slow.ModeShapes.THERMAL;

import gravogyro.collision.slow.LevelSums.Sum;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.PhaseGrid;
import java.util.Arrays;

/**
 * How the modes answer a change of f. With a = Σ m f and b = Σ f, the field stars drive all others
 * towards the slopes
 *
 * <pre>  β(E) = −⟨∂b/∂E⟩/⟨a⟩      γ(E) = ⟨∂b/∂Jz⟩/⟨a⟩,</pre>
 *
 * where ⟨⟩ integrates over E′ with the weight min(q(E), q(E′)). That is exact for β in an isotropic
 * sphere, and for both in a rotating Maxwellian. The thermal modes are −δβ, and the spin modes δγ.
 */
final class ModeResponse {
  /** A little of each answer is left out, so that its errors cannot make a mode grow. */
  private static final double TRUST = 0.94;

  final Shells shells;

  /** The answers to δa and δb at each shape's level, as [coefficient][padded mode]. */
  private final double[] toScatterers;

  private final double[] toDraggers;

  /** The answer of the thermal modes to the first potential mode, which stretches the grid in E. */
  private final double[] toStretch = new double[COUNT];

  private final double[] masses;

  ModeResponse(Cluster cluster, ModeShapes shapes, StepMatrix matrix) {
    masses = cluster.masses();
    LevelSums sums = new LevelSums(cluster, matrix.flux());
    double[] draggers = cluster.total();
    double[] stars = sums.of(Sum.STARS, cluster.weighted(cluster.masses()));
    double[] alongE = sums.of(Sum.SLOPE_AT_JZ, draggers);
    double[] alongJz = sums.of(Sum.SLOPE_ALONG_JZ, draggers);
    shells = new Shells(cluster, shapes, sums.of(Sum.SLOPE_AT_Y, draggers));
    double[][] kernels = kernels(cluster, shapes, sums, stars);
    double[] stretches = stretches(cluster.grid());
    double[][] weights = new double[4][stars.length * PADDED];
    for (int k = 0; k < COUNT; k++) {
      double beta = -Dense.dot(kernels[k], alongE);
      double gamma = Dense.dot(kernels[k], alongJz);
      double coldness = shells.stellarShares[shapes.levels[k]];

      for (int level = 0, at = k; level < stars.length; level++, at += PADDED) {
        double share = TRUST * kernels[k][level];
        weights[0][at + THERMAL] = share * beta / coldness;
        weights[0][at + SPIN] = -share * gamma;
        weights[1][at + THERMAL] = share / coldness;
        weights[2][at + SPIN] = share;
        weights[3][at + POTENTIAL] = shells.pulls[level][k];
        toStretch[k] -= kernels[k][level] * alongE[level] * stretches[level];
      }
      toStretch[k] = (toStretch[k] - beta * stretches[shapes.levels[k]]) / coldness;
    }
    toScatterers = new double[cluster.basis().size() * PADDED];
    toDraggers = new double[toScatterers.length];
    sums.addGradient(Sum.STARS, weights[0], toScatterers);
    sums.addGradient(Sum.SLOPE_AT_JZ, weights[1], toDraggers);
    sums.addGradient(Sum.SLOPE_ALONG_JZ, weights[2], toDraggers);
    sums.addGradient(Sum.STARS, weights[3], toDraggers);
  }

  /** The answers to one component's δf, as [coefficient][padded mode]. */
  void store(int component, double[] out) {
    double mass = masses[component];
    for (int i = 0; i < out.length; i++) {
      out[i] = toDraggers[i] + mass * toScatterers[i];
    }
  }

  /** The answers to the change from some stars to others. */
  double[] to(double[][] before, double[][] after) {
    double[] answers = new double[PADDED];
    double[] draggers = new double[before[0].length];
    double[] scatterers = new double[draggers.length];
    for (int c = 0; c < masses.length; c++) {
      double[] change = after[c].clone();
      Dense.addScaled(-1, before[c], change);
      Dense.addScaled(1, change, draggers);
      Dense.addScaled(masses[c], change, scatterers);
    }
    Dense.addRows(PADDED, draggers.length, scatterers, 0, toScatterers, 0, PADDED, answers, 0);
    Dense.addRows(PADDED, draggers.length, draggers, 0, toDraggers, 0, PADDED, answers, 0);
    return Arrays.copyOf(answers, ALL);
  }

  /** What the modes do to each other while f(X,Y) stays, as [answer][mode]. */
  double[][] direct() {
    double[][] matrix = new double[ALL][ALL];
    for (int k = 0; k < COUNT; k++) {
      matrix[THERMAL + k][POTENTIAL] = toStretch[k];
      System.arraycopy(shells.feedback[k], 0, matrix[POTENTIAL + k], POTENTIAL, COUNT);
    }

    return matrix;
  }

  /** The slope along E of each level's shift. */
  private double[] stretches(PhaseGrid grid) {
    double[] slopes = new double[shells.shifts.length];
    for (int level = 0; level < slopes.length; level++) {
      int below = Math.max(0, level - 1);
      int above = Math.min(level + 1, slopes.length - 1);
      slopes[level] =
          (shells.shifts[above] - shells.shifts[below]) / (grid.energy(above) - grid.energy(below));
    }
    return slopes;
  }

  /** The weights of the {@link LevelSums} in ⟨⟩/⟨a⟩, as [shape][level]. */
  private static double[][] kernels(
      Cluster cluster, ModeShapes shapes, LevelSums sums, double[] stars) {
    double[] enclosed = new double[stars.length];
    double[] perArea = new double[stars.length];
    double below = 0;
    for (int level = 0; level < stars.length; level++) {
      double volume = sums.volume(level);
      double width =
          cluster.basis().splines().levelWeight(level)
              / cluster.grid().map().slope(cluster.grid().energy(level));
      enclosed[level] = below + volume / 2;
      perArea[level] = width / volume;
      below += volume;
    }
    double[][] kernels = new double[COUNT][];
    for (int k = 0; k < COUNT; k++) {
      double own = enclosed[shapes.levels[k]];
      double[] kernel = new double[stars.length];
      Arrays.setAll(kernel, level -> Math.min(own, enclosed[level]) * perArea[level]);
      kernels[k] = Dense.scaled(1 / Dense.dot(kernel, stars), kernel);
    }
    return kernels;
  }
}
