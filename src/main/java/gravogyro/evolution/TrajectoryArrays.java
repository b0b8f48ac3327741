package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.ClusterArrays;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A trajectory as named arrays, from which it goes on bit for bit. */
public final class TrajectoryArrays {
  private static final String MIXED = "see description";

  private TrajectoryArrays() {}

  /** Collective. The arrays are complete on rank 0 alone. */
  public static List<Quantity> save(Trajectory trajectory, Ranks ranks) {
    List<Quantity> arrays = new ArrayList<>();
    arrays.add(
        Quantity.vector(
            "counts",
            "1",
            "steps taken, recent states and sets of secants",
            new double[] {
              trajectory.steps(), trajectory.recent.size(), trajectory.experience.secants().size()
            }));
    addAll("first_", save(trajectory.first), arrays);
    for (int i = 0; i < trajectory.recent.size(); i++) {
      addAll("state" + i + "_", save(trajectory.recent.get(i)), arrays);
    }
    arrays.addAll(
        ExperienceArrays.save(
            trajectory.experience, Unknowns.Cuts.of(trajectory.cluster(), ranks)));
    return arrays;
  }

  /**
   * Collective. Throws IllegalArgumentException if the arrays are not those of a run with this
   * set-up.
   */
  public static Trajectory restore(Setup setup, Map<String, Quantity> arrays, Ranks ranks) {
    Basis basis = Basis.of(setup.resolution());
    double[] counts = Quantity.require(arrays, "counts", 3);
    List<Epoch> recent = new ArrayList<>();
    for (int i = 0; i < counts[1]; i++) {
      recent.add(restore(basis, withPrefix("state" + i + "_", arrays)));
    }
    Epoch first = restore(basis, withPrefix("first_", arrays));
    Experience experience =
        ExperienceArrays.restore(
            arrays, (int) counts[2], Unknowns.Cuts.of(recent.get(0).cluster(), ranks));
    return new Trajectory(first, List.copyOf(recent), experience, (int) counts[0]);
  }

  private static List<Quantity> save(Epoch epoch) {
    Balance.Totals totals = epoch.totals();
    Budget lost = epoch.lost();
    List<Quantity> arrays = new ArrayList<>(ClusterArrays.save(epoch.cluster()));
    arrays.add(Quantity.scalar("time", "t0", "time", epoch.time()));
    arrays.add(
        Quantity.scalar("iterations", "1", "iterations that the step took", epoch.iterations()));
    arrays.add(
        Quantity.rows("stars", "M0", "f integrated with each basis function", epoch.stars()));
    arrays.add(
        Quantity.vector(
            "volumes", "(G M0 r_K)^(3/2)", "the integral of each basis function", epoch.volumes()));
    arrays.add(
        Quantity.vector(
            "totals",
            MIXED,
            "mass, kinetic and potential energy, Jz and heating rate, in the units of the history",
            new double[] {
              totals.mass(),
              totals.kineticEnergy(),
              totals.potentialEnergy(),
              totals.angularMomentum(),
              totals.heating()
            }));
    arrays.add(
        Quantity.vector(
            "lost",
            MIXED,
            "lost mass, energy and Jz, and heating energy, in the units of the history",
            new double[] {lost.mass(), lost.energy(), lost.angularMomentum(), lost.heat()}));
    return arrays;
  }

  private static Epoch restore(Basis basis, Map<String, Quantity> arrays) {
    Cluster cluster = ClusterArrays.restore(basis, arrays);
    double[] totals = Quantity.require(arrays, "totals", 5);
    double[] lost = Quantity.require(arrays, "lost", 4);
    return new Epoch(
        Quantity.require(arrays, "time").value(),
        cluster,
        Quantity.split(
            Quantity.require(arrays, "stars", cluster.components() * basis.size()),
            cluster.components()),
        Quantity.require(arrays, "volumes", basis.size()),
        new Balance.Totals(totals[0], totals[1], totals[2], totals[3], totals[4]),
        new Budget(lost[0], lost[1], lost[2], lost[3]),
        Diagnostics.measure(cluster, Ranks.alone()),
        (int) Quantity.require(arrays, "iterations").value());
  }

  private static void addAll(String prefix, List<Quantity> from, List<Quantity> to) {
    for (Quantity one : from) {
      to.add(
          new Quantity(
              prefix + one.name(), one.units(), one.description(), one.shape(), one.values()));
    }
  }

  private static Map<String, Quantity> withPrefix(String prefix, Map<String, Quantity> arrays) {
    Map<String, Quantity> found = new HashMap<>();
    arrays.forEach(
        (name, quantity) -> {
          if (name.startsWith(prefix)) {
            found.put(name.substring(prefix.length()), quantity);
          }
        });
    return found;
  }
}
