package gravogyro.model;

/**
 * The shape of one component's distribution function,
 *
 * <pre>  f ∝ E_γ(g, (E_t − E)/s²) exp(−J²/(2 r_a² s²)) exp(Ω Jz/(s² (1 + Jz²/J_0²))).</pre>
 *
 * The first two factors are those of Gieles & Zocchi (2015). The last turns the core rigidly at Ω,
 * and fades for Jz ≫ J_0 as in Varri & Bertin (2012). Both r_a and J_0 may be infinite.
 *
 * @param edge E_t
 * @param temperature s²
 * @param turnover J_0
 */
record LoweredDistribution(
    double truncation,
    double edge,
    double temperature,
    double anisotropyRadius,
    double angularVelocity,
    double turnover) {

  /** Takes E, Jz and J². */
  double at(double energy, double momentum, double squareMomentum) {
    if (energy > edge) {
      return 0;
    }
    double spin = angularVelocity * momentum / (1 + momentum * momentum / (turnover * turnover));
    double radial = squareMomentum / (2 * anisotropyRadius * anisotropyRadius);
    return LoweredExponential.of(truncation, depth(energy))
        * StrictMath.exp((spin - radial) / temperature);
  }

  /** The same, lowered so as to end at this energy if it went beyond. */
  LoweredDistribution endingBy(double energy) {
    return new LoweredDistribution(
        truncation,
        Math.min(edge, energy),
        temperature,
        anisotropyRadius,
        angularVelocity,
        turnover);
  }

  /** W = (E_t − φ)/s². */
  double depth(double potential) {
    return (edge - potential) / temperature;
  }

  /** σ² at the centre, where f is isotropic. */
  double centralSquareDispersion(double potential) {
    double depth = depth(potential);
    return temperature
        * depth
        / (truncation + 2.5)
        * LoweredExponential.overPower(truncation + 2.5, depth)
        / LoweredExponential.overPower(truncation + 1.5, depth);
  }
}
