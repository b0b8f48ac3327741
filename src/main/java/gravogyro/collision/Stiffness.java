package gravogyro.collision;

import java.util.Arrays;

/**
 * The sizes of the two parts of an implicit step's matrix, at each spline. They tell how well the
 * matrix of one step stands in for that of another.
 *
 * @param inertia the phase-space volume over the length of the step, and over the time to leak away
 */
record Stiffness(double[] inertia, double[] diffusion) {
  /** Squared wave numbers, per element: of the shortest waves that matter, and of typical ones. */
  private static final double SHORT_WAVES = 3;

  private static final double TYPICAL_WAVES = 0.1;

  /**
   * Takes the weight of the new state in d/dt, the volumes of the basis functions, and each
   * spline's rate of escape.
   */
  static Stiffness of(double lead, double[] volumes, double[] escape, double[] diffusion) {
    double[] inertia = escape.clone();
    int nodes = volumes.length / inertia.length;
    for (int i = 0; i < volumes.length; i++) {
      inertia[i / nodes] += lead * volumes[i];
    }
    return new Stiffness(inertia, diffusion);
  }

  /** The most by which short waves have changed against long ones, which no factor can make up. */
  double mismatch(Stiffness other) {
    double worst = 0;
    for (int spline = 0; spline < inertia.length; spline++) {
      double ratio = growth(other, spline, SHORT_WAVES) / growth(other, spline, 0);
      worst = Math.max(worst, Math.max(ratio, 1 / ratio) - 1);
    }
    return worst;
  }

  /** The factors by which this matrix exceeds the other. */
  double[] over(Stiffness other) {
    double[] factors = new double[inertia.length];
    Arrays.setAll(factors, spline -> growth(other, spline, TYPICAL_WAVES));
    return factors;
  }

  private double growth(Stiffness other, int spline, double waves) {
    return size(spline, waves) / other.size(spline, waves);
  }

  private double size(int spline, double waves) {
    return inertia[spline] + waves * Math.abs(diffusion[spline]);
  }
}
