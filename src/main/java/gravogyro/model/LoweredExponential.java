package gravogyro.model;

/**
 * Gieles & Zocchi's E_γ(a, x) = Σ x^(a+k)/Γ(a+k+1), without its constant factor 1/Γ(a+1). It is e^x
 * for a = 0, e^x − 1 for a = 1, and so on. No x may be negative.
 */
final class LoweredExponential {
  private LoweredExponential() {}

  static double of(double order, double x) {
    return StrictMath.pow(x, order) * overPower(order, x);
  }

  /** The function over x^a. All its terms are positive, so the sum is good for any x. */
  static double overPower(double order, double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-16 * sum; k++) {
      term *= x / (order + k);
      sum += term;
    }
    return sum;
  }
}
