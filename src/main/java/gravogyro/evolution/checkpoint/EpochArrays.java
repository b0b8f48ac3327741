package gravogyro.evolution.checkpoint;

import gravogyro.collision.Balance;
import gravogyro.evolution.Budget;
import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.Setup;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.basis.ClusterArrays;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An epoch as named arrays. */
final class EpochArrays {
  private static final String MIXED = "see description";
  private static final String BUDGET =
      "lost mass, energy and Jz, and heating energy, in the units of the history";

  private EpochArrays() {}

  static List<Quantity> save(Epoch epoch) {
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
            "mass, kinetic and potential energy, and Jz, in the units of the history",
            new double[] {
              totals.mass(),
              totals.kineticEnergy(),
              totals.potentialEnergy(),
              totals.angularMomentum()
            }));
    arrays.add(Quantity.vector("lost", MIXED, BUDGET, lost.values()));
    epoch
        .budgets()
        .parts()
        .forEach(
            (name, part) -> {
              arrays.add(Quantity.vector("lost_by_" + name, MIXED, BUDGET, part.budget().values()));
              arrays.add(
                  Quantity.vector("stars_lost_by_" + name, "N", "of each component", part.stars()));
            });
    arrays.addAll(epoch.state().values());
    Population population = epoch.population();
    arrays.addAll(
        List.of(
            Quantity.scalar("shed", "M0", "mass that dying stars have lost", lost.shed()),
            Quantity.vector(
                "negative_masses", "M0", "mass where f < 0", epoch.integrals().negativeMasses()),
            Quantity.vector(
                "filled_masses",
                "M0",
                "the same before it was filled",
                epoch.integrals().filledMasses()),
            Quantity.scalar("age", "Myr", "the age of stars that evolve", population.age()),
            Quantity.vector("all_masses", "M0/N", "all stellar masses", population.masses()),
            Quantity.rows(
                "descent", "M0", "mass without escape [component, bin]", population.descent())));
    return arrays;
  }

  static Epoch restore(Setup setup, Cluster first, Map<String, Quantity> arrays) {
    Cluster cluster = ClusterArrays.restore(first.basis(), arrays);
    int size = first.basis().size();
    int components = cluster.components();
    double[] totals = Quantity.require(arrays, "totals").values();
    Map<String, Quantity> state = setup.initialState();
    state.replaceAll((name, initial) -> Quantity.require(arrays, name));
    double time = Quantity.require(arrays, "time").value();
    return new Epoch(
        time,
        cluster,
        population(setup, arrays),
        new Epoch.Integrals(
            Quantity.split(Quantity.require(arrays, "stars", components * size), components),
            Quantity.require(arrays, "volumes", size),
            new Balance.Totals(totals[0], totals[1], totals[2], totals[3]),
            Quantity.require(arrays, "negative_masses", components),
            Quantity.require(arrays, "filled_masses", components)),
        budgets(setup, arrays),
        state,
        setup.structure(first, cluster, time, Ranks.alone()),
        (int) Quantity.require(arrays, "iterations").value());
  }

  private static Budgets budgets(Setup setup, Map<String, Quantity> arrays) {
    Map<String, Budgets.Part> parts = new TreeMap<>(Budgets.empty(setup).parts());
    parts.replaceAll(
        (name, none) ->
            new Budgets.Part(
                Budget.of(Quantity.require(arrays, "lost_by_" + name, 4), 0),
                Quantity.require(arrays, "stars_lost_by_" + name, none.stars().length)));
    return new Budgets(
        Budget.of(Quantity.require(arrays, "lost", 4), Quantity.require(arrays, "shed", 1)[0]),
        parts);
  }

  private static Population population(Setup setup, Map<String, Quantity> arrays) {
    Population newborn = setup.stars().atBirth();
    if (!setup.stars().evolve()) {
      return newborn;
    }
    int size = newborn.size();
    return new Population(
        Quantity.require(arrays, "age").value(),
        Quantity.require(arrays, "all_masses", size),
        Quantity.split(
            Quantity.require(arrays, "descent", size * newborn.descent()[0].length), size));
  }
}
