package gravogyro.tide;

/** The paper's tide: a star is gone as soon as a radial orbit of its energy would reach r_J. */
public record ImmediateEscape() implements RocheLobe {
  @Override
  public double jacobiRadii() {
    return 1;
  }
}
