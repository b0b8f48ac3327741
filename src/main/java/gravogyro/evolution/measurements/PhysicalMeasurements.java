package gravogyro.evolution.measurements;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.VisibleCore;
import gravogyro.observe.VisibleMotion;
import gravogyro.observe.sky.Scale;
import gravogyro.orbit.Cluster;
import gravogyro.process.Ejection;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.Population;
import gravogyro.stars.Stars;
import gravogyro.tide.Tide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Names what only some runs record: those with delayed escape, physical units or ageing stars. */
public final class PhysicalMeasurements {
  private PhysicalMeasurements() {}

  static List<Quantity> forHistory(SolverState solverState) {
    List<Quantity> row = new ArrayList<>(lobe(solverState.latest()));
    solverState.units().ifPresent(units -> row.addAll(inUnits(solverState, units)));
    row.addAll(tabledTide(solverState));
    if (solverState.setup().stars().evolve()) {
      row.addAll(ageing(solverState));
    }
    return row;
  }

  /** What a snapshot of the latest state needs besides the cluster. */
  public static List<Quantity> forSnapshot(SolverState solverState) {
    List<Quantity> all = new ArrayList<>(lobe(solverState.latest()));
    all.add(solverState.setup().stars().populationsOf(solverState.cluster().components()));
    Optional<PhysicalUnits> units = solverState.units();
    if (units.isPresent()) {
      all.addAll(inUnits(solverState, units.get()));
      all.addAll(units(units.get()));
      all.addAll(components(solverState));
    }
    return all;
  }

  private static List<Quantity> lobe(Epoch now) {
    double radius = now.structure().outside().radius();
    return Double.isFinite(radius)
        ? List.of(column("jacobi_radius", "r_K", "the radius that holds the members").of(radius))
        : List.of();
  }

  private static List<Quantity> tabledTide(SolverState solverState) {
    Tide tide = solverState.setup().tide();
    Cluster first = solverState.first().cluster();
    return solverState.setup().size().stretch().stream()
        .filter(unused -> Double.isFinite(tide.lastAge()))
        .map(initial -> initial.getAsDouble() * tide.strength(first, solverState.time()))
        .map(
            stretch ->
                column("tidal_stretch", "1/Gyr2", "G M/r_J^3 of a tide from a table").of(stretch))
        .toList();
  }

  private static List<Quantity> inUnits(SolverState solverState, PhysicalUnits units) {
    Epoch now = solverState.latest();
    Scale scale = units.scale();
    double[] numbers = Dense.scaled(units.stars(), now.numbers());
    double mass = scale.solarMasses() * now.mass();
    Stars stars = solverState.setup().stars();
    Population population = now.population();
    double[] ejected =
        now.budgets().parts().containsKey(Ejection.BUDGET)
            ? now.budgets().part(Ejection.BUDGET).stars()
            : new double[population.size()];
    double[] light = each(present(solverState), one -> one.luminosity() / one.mass());
    VisibleMotion visible =
        VisibleMotion.of(now.cluster(), light, now.structure().halfMassRadius());
    double relaxation =
        solverState
            .setup()
            .coulombLogarithm()
            .relaxationTime(
                now.structure().relaxationTime(now.mass()), now.mass(), Dense.sum(now.numbers()));
    return List.of(
        column("age_myr", "Myr", "age").of(units.megayears() * now.time()),
        column("mass_msun", "Msun", "bound mass").of(mass),
        column("half_mass_radius_pc", "pc", "half-mass radius")
            .of(scale.parsecs() * now.structure().halfMassRadius()),
        column(
                "core_radius_pc",
                "pc",
                "core radius of all mass, which is the black holes' own if there are many")
            .of(scale.parsecs() * now.structure().core().radius()),
        column("visible_core_radius_pc", "pc", "where the surface brightness has fallen to half")
            .of(scale.parsecs() * VisibleCore.radius(now.cluster(), light)),
        column("half_mass_relaxation_time_myr", "Myr", "t_rh now")
            .of(units.megayears() * relaxation),
        column(
                "central_dispersion_km_s",
                "km/s",
                "one-dimensional dispersion of the light at the centre")
            .of(scale.kilometresPerSecond() * visible.centralDispersion()),
        column(
                "rotation_over_dispersion",
                "1",
                "v/sigma of the light, in the equator at the half-mass radius")
            .of(visible.rotationOverDispersion()),
        column("mean_stellar_mass_msun", "Msun", "mean mass of the stars, with remnants")
            .of(mass / Dense.sum(numbers)),
        column("black_holes", "1", "number of black holes")
            .of(stars.sumOver(Kind.BLACK_HOLE, population.forAll(numbers))),
        column("black_hole_mass_msun", "Msun", "mass of the black holes")
            .of(
                scale.solarMasses()
                    * stars.sumOver(Kind.BLACK_HOLE, population.forAll(now.componentMasses()))),
        column("ejected_black_holes", "1", "black holes that binaries have thrown out")
            .of(units.stars() * stars.sumOver(Kind.BLACK_HOLE, ejected)));
  }

  private static List<Quantity> ageing(SolverState solverState) {
    Epoch now = solverState.latest();
    Population population = now.population();
    return List.of(
        column(
                "shed_mass",
                "M0",
                "the part of lost_mass that dying stars have shed, with the remnants kicked out")
            .of(now.lost().shed()),
        column("component_stellar_mass_msun", "Msun", "mean stellar mass of each component")
            .of(Dense.scaled(solverState.setup().stars().meanMass(), population.masses())),
        column("component_negative_mass", "1", "mass where f < 0, over the component's mass")
            .of(shares(now, now.integrals().negativeMasses())),
        column(
                "component_filled_mass",
                "1",
                "the same before grid.keep_positive filled it, in this step")
            .of(shares(now, now.integrals().filledMasses())));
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
        column("mass_unit_msun", "Msun", "M0").of(scale.solarMasses()),
        column("length_unit_pc", "pc", "r_K").of(scale.parsecs()),
        column("velocity_unit_km_s", "km/s", "sqrt(G M0/r_K)").of(scale.kilometresPerSecond()),
        column("time_unit_myr", "Myr", "t0").of(units.megayears()),
        column("initial_stars", "1", "the initial number of stars").of(units.stars()));
  }

  private static List<Quantity> components(SolverState solverState) {
    Population population = solverState.latest().population();
    List<Component> present = present(solverState);
    return List.of(
        column(
                "component_index",
                "1",
                "each component's place in the history, which lists the empty ones too")
            .of(Arrays.stream(population.present()).asDoubleStream().toArray()),
        column("component_kind", "1", Kind.CODES).of(each(present, one -> one.kind().code())),
        column("component_stellar_mass_msun", "Msun", "mean stellar mass of each component")
            .of(each(present, Component::mass)),
        Quantity.rows(
            "component_birth_masses_msun",
            "Msun",
            "least and greatest mass at birth of each component's stars",
            present.stream()
                .map(one -> new double[] {one.births().lightest(), one.births().heaviest()})
                .toArray(double[][]::new)),
        column(
                "component_luminosity_lsun",
                "Lsun",
                "mean bolometric luminosity of a star; 0 for remnants")
            .of(each(present, Component::luminosity)));
  }

  private static List<Component> present(SolverState solverState) {
    Population population = solverState.latest().population();
    List<Component> all = solverState.setup().stars().components(population);
    return Arrays.stream(population.present()).mapToObj(all::get).toList();
  }

  private static double[] each(List<Component> components, ToDoubleFunction<Component> property) {
    return components.stream().mapToDouble(property).toArray();
  }
}
