package gravogyro.collision.slow;

import gravogyro.numerics.MatrixView;
import gravogyro.orbit.Flux;

/**
 * What the slow modes need to know of a step's matrix.
 *
 * @param lead the weight of the new state in the time derivative
 * @param flux the {@link Flux} of each level, as a row
 */
public record StepMatrix(double lead, MatrixView flux, Excess excess) {
  /** The share by which limiters raise a component's diffusion along Y. */
  @FunctionalInterface
  public interface Excess {
    double at(int level, int component);
  }
}
