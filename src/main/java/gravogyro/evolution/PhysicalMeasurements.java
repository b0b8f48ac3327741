package gravogyro.evolution;

import static gravogyro.numerics.Quantity.scalar;
import static gravogyro.numerics.Quantity.vector;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.VisibleCore;
import gravogyro.observe.sky.Scale;
import gravogyro.process.Ejection;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.Population;
import gravogyro.stars.Stars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Names what only some runs record: those with delayed escape, physical units or ageing stars. */
public final class PhysicalMeasurements {
  private PhysicalMeasurements() {}

  static List<Quantity> forHistory(Trajectory trajectory) {
    List<Quantity> row = new ArrayList<>(lobe(trajectory.latest()));
    trajectory.units().ifPresent(units -> row.addAll(inUnits(trajectory, units)));
    if (trajectory.setup.stars().evolve()) {
      row.addAll(ageing(trajectory));
    }
    return row;
  }

  /** What a snapshot of the latest state needs besides the cluster. */
  public static List<Quantity> forSnapshot(Trajectory trajectory) {
    List<Quantity> all = new ArrayList<>(lobe(trajectory.latest()));
    all.add(trajectory.setup.stars().populationsOf(trajectory.cluster().components()));
    trajectory
        .units()
        .ifPresent(
            units -> {
              all.addAll(inUnits(trajectory, units));
              all.addAll(units(units));
              all.addAll(components(trajectory));
            });
    return all;
  }

  private static List<Quantity> lobe(Epoch now) {
    double radius = now.structure().outside().radius();
    return Double.isFinite(radius)
        ? List.of(scalar("jacobi_radius", "r_K", "the radius that holds the members", radius))
        : List.of();
  }

  private static List<Quantity> inUnits(Trajectory trajectory, PhysicalUnits units) {
    Epoch now = trajectory.latest();
    Scale scale = units.scale();
    double[] numbers = Dense.scaled(units.stars(), now.numbers());
    double mass = scale.solarMasses() * now.mass();
    Stars stars = trajectory.setup.stars();
    Population population = now.population();
    double[] ejected =
        now.budgets().parts().containsKey(Ejection.BUDGET)
            ? now.budgets().part(Ejection.BUDGET).stars()
            : new double[population.size()];
    double[] light = each(present(trajectory), one -> one.luminosity() / one.mass());
    return List.of(
        scalar("age_myr", "Myr", "age", units.megayears() * now.time()),
        scalar("mass_msun", "Msun", "bound mass", mass),
        scalar(
            "half_mass_radius_pc",
            "pc",
            "half-mass radius",
            scale.parsecs() * now.structure().halfMassRadius()),
        scalar(
            "core_radius_pc",
            "pc",
            "core radius of all mass, which is the black holes' own if there are many",
            scale.parsecs() * now.structure().core().radius()),
        scalar(
            "visible_core_radius_pc",
            "pc",
            "where the surface brightness has fallen to half",
            scale.parsecs() * VisibleCore.radius(now.cluster(), light)),
        scalar(
            "mean_stellar_mass_msun",
            "Msun",
            "mean mass of the stars, with remnants",
            mass / Dense.sum(numbers)),
        scalar(
            "black_holes",
            "1",
            "number of black holes",
            stars.sumOver(Kind.BLACK_HOLE, population.forAll(numbers))),
        scalar(
            "black_hole_mass_msun",
            "Msun",
            "mass of the black holes",
            scale.solarMasses()
                * stars.sumOver(Kind.BLACK_HOLE, population.forAll(now.componentMasses()))),
        scalar(
            "ejected_black_holes",
            "1",
            "black holes that binaries have thrown out",
            units.stars() * stars.sumOver(Kind.BLACK_HOLE, ejected)));
  }

  private static List<Quantity> ageing(Trajectory trajectory) {
    Epoch now = trajectory.latest();
    Population population = now.population();
    return List.of(
        scalar(
            "shed_mass",
            "M0",
            "the part of lost_mass that dying stars have shed, with the remnants kicked out",
            now.lost().shed()),
        vector(
            "component_stellar_mass_msun",
            "Msun",
            "mean stellar mass of each component",
            Dense.scaled(trajectory.setup.stars().meanMass(), population.masses())),
        vector(
            "component_negative_mass",
            "1",
            "mass where f < 0, over the component's mass",
            shares(now, now.integrals().negativeMasses())),
        vector(
            "component_filled_mass",
            "1",
            "the same before grid.keep_positive filled it, in this step",
            shares(now, now.integrals().filledMasses())));
  }

  /** Masses of the present components, as shares of their own and with room for the others. */
  private static double[] shares(Epoch now, double[] masses) {
    double[] shares = new double[masses.length];
    for (int c = 0; c < shares.length; c++) {
      double mass = now.massOnGrid(c);
      shares[c] = mass == 0 ? 0 : masses[c] / mass;
    }
    return now.population().forAll(shares);
  }

  static List<Quantity> units(PhysicalUnits units) {
    Scale scale = units.scale();
    return List.of(
        scalar("mass_unit_msun", "Msun", "M0", scale.solarMasses()),
        scalar("length_unit_pc", "pc", "r_K", scale.parsecs()),
        scalar("velocity_unit_km_s", "km/s", "sqrt(G M0/r_K)", scale.kilometresPerSecond()),
        scalar("time_unit_myr", "Myr", "t0", units.megayears()),
        scalar("initial_stars", "1", "the initial number of stars", units.stars()));
  }

  private static List<Quantity> components(Trajectory trajectory) {
    Population population = trajectory.latest().population();
    List<Component> present = present(trajectory);
    return List.of(
        vector(
            "component_index",
            "1",
            "each component's place in the history, which lists the empty ones too",
            Arrays.stream(population.present()).asDoubleStream().toArray()),
        vector("component_kind", "1", Kind.CODES, each(present, one -> one.kind().code())),
        vector(
            "component_stellar_mass_msun",
            "Msun",
            "mean stellar mass of each component",
            each(present, Component::mass)),
        Quantity.rows(
            "component_birth_masses_msun",
            "Msun",
            "least and greatest mass at birth of each component's stars",
            present.stream()
                .map(one -> new double[] {one.births().lightest(), one.births().heaviest()})
                .toArray(double[][]::new)),
        vector(
            "component_luminosity_lsun",
            "Lsun",
            "mean bolometric luminosity of a star; 0 for remnants",
            each(present, Component::luminosity)));
  }

  private static List<Component> present(Trajectory trajectory) {
    Population population = trajectory.latest().population();
    List<Component> all = trajectory.setup.stars().components(population);
    return Arrays.stream(population.present()).mapToObj(all::get).toList();
  }

  private static double[] each(List<Component> components, ToDoubleFunction<Component> property) {
    return components.stream().mapToDouble(property).toArray();
  }
}
