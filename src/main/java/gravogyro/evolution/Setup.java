package gravogyro.evolution;

import gravogyro.collision.Scattering;
import gravogyro.model.InitialModel;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Diagnostics;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import gravogyro.process.CentralHole;
import gravogyro.process.ClusterProcess;
import gravogyro.process.CoulombLogarithm;
import gravogyro.stars.Stars;
import gravogyro.tide.JacobiSphere;
import gravogyro.tide.Tide;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Everything that decides a cluster's evolution.
 *
 * @param processes all that acts on the stars besides relaxation
 */
public record Setup(
    InitialModel model,
    Stars stars,
    Size size,
    Tide tide,
    Scattering scattering,
    CoulombLogarithm coulombLogarithm,
    List<ClusterProcess> processes,
    Resolution resolution,
    Stepping stepping) {

  public double[] dynamicalMasses(double[] numbers, double[] masses) {
    double[] seen = masses;
    for (ClusterProcess process : processes) {
      seen = process.dynamicalMasses(numbers, seen);
    }
    return seen;
  }

  /** The radius that the grids must resolve, over the core radius. */
  public double resolvedShare(Epoch now) {
    return processes.stream().mapToDouble(process -> process.resolvedShare(now)).min().orElse(1);
  }

  /** Of the members: where escapers linger, the stars inside the Jacobi radius. Collective. */
  public Structure structure(Cluster first, Cluster now, double time, Ranks ranks) {
    double radius =
        tide.sphere(first, now, time).map(JacobiSphere::radius).orElse(Double.POSITIVE_INFINITY);
    return Diagnostics.measure(now, radius, stars.populations(), ranks);
  }

  /** What the processes remember at the start, by name. */
  public Map<String, Quantity> initialState() {
    Map<String, Quantity> state = new TreeMap<>();
    processes.forEach(process -> process.initialState().forEach(one -> state.put(one.name(), one)));
    return state;
  }

  public Optional<CentralHole> hole() {
    return processes.stream()
        .filter(CentralHole.class::isInstance)
        .map(CentralHole.class::cast)
        .findFirst();
  }
}
