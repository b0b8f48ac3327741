package gravogyro.process;

import gravogyro.orbit.Cluster;
import gravogyro.stars.Population;

/** What a process may know of the cluster between two steps. Arrays are by present component. */
public interface ClusterState {
  Cluster cluster();

  /** What the stars have become, and their age. */
  Population population();

  /** The mass of the members. */
  double mass();

  /** The members, over the initial number of all stars. */
  double[] numbers();

  double centralDensity();

  double centralDispersion();

  double[] centralDensities();

  double[] centralDispersions();

  /** A component's mass on the grid, with the stars that are no longer members. */
  double massOnGrid(int component);

  /** A component's mass where f is below zero, or was before it was filled. */
  double undershoot(int component);
}
