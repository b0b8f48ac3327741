package gravogyro.collision;

/** Which field stars the stars scatter off. */
public sealed interface Scattering {
  /** Roughly what its coefficients cost, at one quadrature point and for one direction. */
  double operations(int components);

  /** The paper's: a rotating Maxwellian for each component, fitted at each place. */
  record Maxwellian() implements Scattering {
    @Override
    public double operations(int components) {
      return 250.0 * components;
    }
  }

  /** The stars themselves, with f expanded in Legendre polynomials up to an order. */
  record SelfConsistent(int order) implements Scattering {
    @Override
    public double operations(int components) {
      return 750;
    }
  }
}
