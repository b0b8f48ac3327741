package gravogyro.tide;

import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import java.util.List;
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
   * @param strength see {@link #strength}
   */
  double boundary(double mass, double size, double strength);

  /** The length that the (ρ,z) grid keeps in proportion to: one of these two. */
  double gridScale(double boundaryRadius, double halfMassRadius);

  /** The Jacobi radius of the initial cluster; infinite if there is no tide. */
  double initialJacobiRadius(Cluster first);

  /** The most by which a model's edge may exceed the Jacobi radius. */
  default double largestFilling() {
    return 1;
  }

  /** G M/r_J³ at a time, over its initial value. Times are in units of t0. */
  default double strength(Cluster first, double time) {
    return 1;
  }

  /** The longest step from a time that misses no change of the tide. */
  default double longestStep(Cluster first, double time) {
    return Double.POSITIVE_INFINITY;
  }

  /** The age in Myr beyond which the tide is not known. */
  default double lastAge() {
    return Double.POSITIVE_INFINITY;
  }

  /** What a checkpoint must keep, to make this tide again. */
  default List<Quantity> saved() {
    return List.of();
  }

  /** What holds the members of the cluster {@code now}, if escapers linger below the boundary. */
  default Optional<JacobiSphere> sphere(Cluster first, Cluster now, double time) {
    return Optional.empty();
  }
}
