package gravogyro.numerics;

/**
 * A symmetric tridiagonal matrix.
 *
 * @param beside the elements right of the diagonal; the last is zero
 */
public record Tridiagonal(double[] diagonal, double[] beside) {
  /** I + factor × this matrix as L D Lᵀ, where it is positive definite. */
  public Factors shifted(double factor) {
    double[] pivots = new double[diagonal.length];
    double[] ratios = new double[diagonal.length];
    double carried = 0;
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = 1 + factor * diagonal[i] - carried;
      ratios[i] = factor * beside[i] / pivots[i];
      carried = factor * beside[i] * ratios[i];
    }
    return new Factors(pivots, ratios);
  }

  /** D, and the elements of L below its diagonal. */
  public record Factors(double[] pivots, double[] ratios) {
    public double[] solve(double[] side) {
      double[] x = side.clone();
      for (int i = 1; i < x.length; i++) {
        x[i] -= ratios[i - 1] * x[i - 1];
      }
      double next = 0;
      for (int i = x.length - 1; i >= 0; i--) {
        x[i] = x[i] / pivots[i] - ratios[i] * next;
        next = x[i];
      }
      return x;
    }

    /**
     * The trace of the inverse times another, which takes only the inverse's own three diagonals.
     */
    public double traceOfInverseTimes(Tridiagonal other) {
      double trace = 0;
      double diagonal = 0;
      for (int i = pivots.length - 1; i >= 0; i--) {
        double beside = -ratios[i] * diagonal;
        diagonal = 1 / pivots[i] - ratios[i] * beside;
        trace += diagonal * other.diagonal[i] + 2 * beside * other.beside[i];
      }
      return trace;
    }
  }
}
