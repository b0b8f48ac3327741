package gravogyro.tide;

import gravogyro.orbit.Cluster;
import java.util.Optional;

/**
 * What surrounds the cluster. It places the boundary, the energy at which f = 0, and it may let
 * stars below that energy leak away. A new kind of tide is one more implementation.
 */
public interface Tide {
  /**
   * G M/|E| of the boundary at the start.
   *
   * @param jacobiRadius where the tide, if there is one, balances the cluster's gravity
   * @param meanRadius G M/|φ_c|
   */
  double initialReach(double jacobiRadius, double meanRadius);

  /**
   * The boundary's energy over its initial value.
   *
   * @param mass the mass on the grid, over its initial value
   * @param size the (ρ,z) grid's size, over its initial value
   */
  double boundary(double mass, double size);

  /** The length that the (ρ,z) grid keeps in proportion to: one of these two. */
  double gridScale(double boundaryRadius, double halfMassRadius);

  /** The Jacobi radius of the initial cluster; infinite if there is no tide. */
  double initialJacobiRadius(Cluster first);

  /** How stars below the boundary leave the cluster {@code now}, if they do. */
  default Optional<Leak> leak(Cluster first, Cluster now) {
    return Optional.empty();
  }
}
