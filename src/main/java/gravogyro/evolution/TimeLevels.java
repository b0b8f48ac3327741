package gravogyro.evolution;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import java.util.Arrays;

/**
 * Backward differences and extrapolation over the times of a new state and of those before it.
 *
 * <p>A collapse follows powers of t_cc − t, which polynomials in t fit badly. So the polynomials
 * are in τ = ln(1 + λt)/λ, with λ chosen to make the recent steps equal in τ, and dy/dt is taken as
 * (dy/dτ)/(dt/dτ). The order is the same for any λ, and λ = 0 gives the usual formulas.
 */
public final class TimeLevels {
  /**
   * The relative changes of the step per step that the mapping follows. Faster growth, as after the
   * first step, has no physical cause.
   */
  private static final double FASTEST_SHRINKING = -0.4;

  private static final double FASTEST_GROWTH = 0.12;

  private final double[] offsets;
  private final double[] mapped;

  /** Takes the times newest first. */
  public TimeLevels(double[] times) {
    offsets = Arrays.stream(times).map(time -> time - times[0]).toArray();
    double curvature = curvature(offsets);
    mapped =
        Arrays.stream(offsets)
            .map(t -> curvature == 0 ? t : StrictMath.log1p(curvature * t) / curvature)
            .toArray();
  }

  /**
   * The weights of d/dt at the newest time, newest first, of the highest order up to {@code order}.
   */
  public double[] derivative(int order) {
    int count = Math.min(order + 1, mapped.length);
    double[] weights = Polynomials.lagrangeSlopes(Arrays.copyOf(mapped, count), 0);
    return Dense.scaled(1 / Dense.dot(weights, offsets), weights);
  }

  /** The weights that extrapolate the earlier states to the newest time; exact for y = t. */
  public double[] extrapolation(int degree) {
    int end = Math.min(degree + 2, mapped.length);
    double[] nodes = Arrays.copyOfRange(mapped, 1, end);
    double[] weights = Polynomials.lagrange(nodes, 0);
    if (nodes.length > 1) {
      double[] times = Arrays.copyOfRange(offsets, 1, end);
      double[] slopes = Polynomials.lagrangeSlopes(nodes, 0);
      Dense.addScaled(-Dense.dot(weights, times) / Dense.dot(slopes, times), slopes, weights);
    }
    return weights;
  }

  /** The newest step over the one before it, or 1 if there is none. */
  public double stepRatio() {
    return offsets.length < 3 ? 1 : offsets[1] / (offsets[2] - offsets[1]);
  }

  /** Takes the step as a linear function of time through the oldest and the newest. */
  private static double curvature(double[] offsets) {
    int last = offsets.length - 1;
    if (last < 2) {
      return 0;
    }
    double newest = -offsets[1];
    double oldest = offsets[last - 1] - offsets[last];
    double apart = -offsets[last] - (newest + oldest) / 2;
    double slope = Math.max(FASTEST_SHRINKING, Math.min((newest - oldest) / apart, FASTEST_GROWTH));
    return slope / ((newest + oldest) / 2 + slope * (apart + newest) / 2);
  }
}
