package gravogyro.evolution.measurements;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.collision.Balance;
import gravogyro.evolution.Budget;
import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.TimeLevels;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Core;
import gravogyro.observe.Diagnostics;
import gravogyro.observe.Structure;
import gravogyro.stars.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names what is recorded at every step. */
public final class Measurements {
  static final String LENGTH = "r_K";
  private static final String DENSITY = "M0/r_K^3";
  static final String SPEED = "sqrt(G M0/r_K)";
  private static final String FREQUENCY = "sqrt(G M0/r_K^3)";
  private static final String ENERGY = "G M0^2/r_K";
  static final String MOMENTUM = "M0 sqrt(G M0 r_K)";

  /**
   * Below this share of M r_h v, a cluster's Jz is rounding, and errors refer to M r_h v instead.
   */
  private static final double NO_ROTATION = 1e-9;

  private Measurements() {}

  /** The latest state's row of the history. */
  public static List<Quantity> of(SolverState solverState) {
    List<Quantity> row = new ArrayList<>();
    Epoch now = solverState.latest();
    row.add(column("time", "t0", "time").of(solverState.time()));
    row.add(
        column("time_trh", "t_rh(0)", "time in initial half-mass relaxation times")
            .of(solverState.timeTrh()));
    row.add(column("iterations", "1", "iterations that the step took").of(now.iterations()));
    row.addAll(core(solverState));
    row.addAll(shape(now));
    row.addAll(budget(solverState));
    now.budgets().parts().forEach((name, part) -> row.addAll(budgetOf(name, part)));
    row.addAll(components(now));
    if (solverState.setup().stars().populations() > 1) {
      row.addAll(PopulationMeasurements.of(now));
    }
    row.addAll(PhysicalMeasurements.forHistory(solverState));
    if (now.cluster().hole().exists()) {
      row.addAll(HoleMeasurements.of(solverState));
    }
    return row;
  }

  /** The same by name. */
  public static Map<String, Quantity> byName(SolverState solverState) {
    return of(solverState).stream().collect(Collectors.toMap(Quantity::name, one -> one));
  }

  private static List<Quantity> core(SolverState solverState) {
    Epoch now = solverState.latest();
    Core core = now.structure().core();
    double depth = now.cluster().grid().boundary() - now.cluster().potential().central();
    double growth =
        solverState.steps() == 0
            ? 0
            : solverState.combine(
                new TimeLevels(solverState.times()).derivative(2), 0, Epoch::logDensity);
    double relaxation = core.relaxationTime() / centralStellarMass(now);
    return List.of(
        column("central_density", DENSITY, "central density rho_c").of(core.density()),
        column("central_dispersion", SPEED, "central 1-D velocity dispersion sigma_c")
            .of(core.dispersion()),
        column("central_angular_velocity", FREQUENCY, "central angular velocity Omega_c")
            .of(core.angularVelocity()),
        column("central_potential", "G M0/r_K", "central potential phi_c")
            .of(now.cluster().potential().central()),
        column("core_radius", LENGTH, "core radius sqrt(9 sigma_c^2/(4 pi G rho_c))")
            .of(core.radius()),
        column("central_relaxation_time", "t0", "t_rc, for the mean stellar mass at the centre")
            .of(relaxation),
        column("collapse_rate", "1", "xi = t_rc d ln rho_c/dt; 0 at the start")
            .of(relaxation * growth),
        column("scaled_escape_energy", "1", "x0 = (E_tid - phi_c)/sigma_c^2")
            .of(depth / (core.dispersion() * core.dispersion())));
  }

  private static List<Quantity> shape(Epoch now) {
    Structure structure = now.structure();
    return List.of(
        column("half_mass_radius", LENGTH, "radius of the sphere that holds half the mass")
            .of(structure.halfMassRadius()),
        column("tidal_radius", LENGTH, "radius of the boundary at theta = 54.74 deg")
            .of(structure.tidalRadius()),
        column("equatorial_radius", LENGTH, "radius of the boundary on the equator")
            .of(structure.equatorialRadius()),
        column("dynamical_ellipticity", "1", "Goodman's e_dyn").of(structure.ellipticity()),
        column("rotational_energy_fraction", "1", "T_rot/T_kin").of(now.rotationalEnergyFraction()),
        column("kappa", "1", "2 T_radial/T_tangential").of(structure.kappa()),
        column("virial_ratio", "1", "2T/|W|").of(now.virialRatio()),
        column(
                "lagrange_radii",
                LENGTH,
                "radii at theta = 54.74 deg that hold lagrange_fractions of the present mass")
            .of(structure.lagrangeRadii()),
        column(
                "anisotropy",
                "1",
                "beta = 1 - (sigma_theta^2 + sigma_phi^2)/(2 sigma_r^2) at lagrange_radii")
            .of(structure.anisotropies()),
        column(
                "shell_radii",
                LENGTH,
                "lagrange_radii for fractions of the initial mass; tidal_radius once a shell is lost")
            .of(structure.shellRadii()));
  }

  private static List<Quantity> budget(SolverState solverState) {
    Epoch first = solverState.first();
    Epoch now = solverState.latest();
    Balance.Totals initial = first.totals();
    Balance.Totals totals = now.totals();
    Budget lost = now.lost();
    Structure.Outside outside = now.structure().outside();
    double natural =
        first.structure().halfMassRadius()
            * Math.sqrt(2 * initial.kineticEnergy() * initial.mass());
    List<Structure.PerPopulation> populations = first.structure().populations();
    double spin =
        populations.size() == 1
            ? initial.angularMomentum()
            : Math.abs(populations.get(0).angularMomentum())
                + Math.abs(populations.get(1).angularMomentum());
    double momentum = spin > NO_ROTATION * natural ? spin : natural;
    return List.of(
        column("mass", "M0", "bound mass").of(now.mass()),
        column("energy", ENERGY, "total energy").of(totals.energy()),
        column("angular_momentum", MOMENTUM, "total Jz")
            .of(totals.angularMomentum() - outside.angularMomentum()),
        column("lost_mass", "M0", "mass that has left the cluster")
            .of(lost.mass() + outside.mass()),
        column("lost_energy", ENERGY, "energy that has left the cluster").of(lost.energy()),
        column("lost_angular_momentum", MOMENTUM, "Jz that has left the cluster")
            .of(lost.angularMomentum() + outside.angularMomentum()),
        column("heating_energy", ENERGY, "energy that binaries and shocks have put in")
            .of(lost.heat()),
        column("mass_error", "1", "(now + lost)/initial - 1")
            .of((totals.mass() + lost.mass()) / initial.mass() - 1),
        column("energy_error", "1", "(now + lost - heating)/initial - 1")
            .of(solverState.energyError()),
        column(
                "angular_momentum_error",
                "1",
                "now + lost - initial, over the initial sum of the populations' |Jz|; without rotation, over M r_h v_rms")
            .of(
                (totals.angularMomentum() + lost.angularMomentum() - initial.angularMomentum())
                    / momentum));
  }

  private static List<Quantity> budgetOf(String name, Budgets.Part part) {
    Budget own = part.budget();
    String by = "_by_" + name;
    return List.of(
        column("lost_mass" + by, "M0", "its part of lost_mass").of(own.mass()),
        column("lost_energy" + by, ENERGY, "its part of lost_energy").of(own.energy()),
        column("lost_angular_momentum" + by, MOMENTUM, "its part of lost_angular_momentum")
            .of(own.angularMomentum()),
        column("heating_energy" + by, ENERGY, "its part of heating_energy").of(own.heat()),
        column("component_lost_stars" + by, "N", "stars that it took from each component")
            .of(part.stars()));
  }

  private static List<Quantity> components(Epoch now) {
    Population population = now.population();
    List<Structure.PerComponent> components = now.structure().components();
    double[][] radii = new double[population.size()][Diagnostics.LAGRANGE_FRACTIONS.length];
    int[] present = population.present();
    for (int c = 0; c < present.length; c++) {
      radii[present[c]] = components.get(c).lagrangeRadii();
    }
    return List.of(
        column("component_mass", "M0", "bound mass of each component")
            .of(population.forAll(now.componentMasses())),
        column("component_central_density", DENSITY, "central density of each component")
            .of(population.forAll(now.centralDensities())),
        column("component_central_dispersion", SPEED, "central dispersion of each component")
            .of(population.forAll(now.centralDispersions())),
        column(
                "component_central_angular_velocity",
                FREQUENCY,
                "central angular velocity of each component")
            .of(population.forAll(now.structure().ofCores(Core::angularVelocity))),
        Quantity.rows(
            "component_lagrange_radii", LENGTH, "lagrange_radii of each component", radii));
  }

  /** The mass density over the number density. */
  private static double centralStellarMass(Epoch now) {
    double[] densities = now.centralDensities();
    double number = 0;
    for (int c = 0; c < densities.length; c++) {
      number += Math.max(0, densities[c]) / now.cluster().masses()[c];
    }
    return now.centralDensity() / number;
  }
}
