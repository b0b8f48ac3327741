package gravogyro.evolution.measurements;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.evolution.Epoch;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Structure;
import gravogyro.stars.Stars;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Names what a run with two populations records of them. */
final class PopulationMeasurements {
  private PopulationMeasurements() {}

  static List<Quantity> of(Epoch now) {
    double[] masses = new double[2];
    double[] components = now.componentMasses();
    for (int c = 0; c < components.length; c++) {
      masses[Stars.populationIndex(c, 2)] += components[c];
    }
    double[] radii = each(now, Structure.PerPopulation::halfMassRadius);
    double[] speeds = each(now, Structure.PerPopulation::rotation);
    return List.of(
        column("population_mass", "M0", "bound mass of each population").of(masses),
        column(
                "population_half_mass_radius",
                Measurements.LENGTH,
                "half-mass radius of each population")
            .of(radii),
        column("population_angular_momentum", Measurements.MOMENTUM, "Jz of each population")
            .of(each(now, Structure.PerPopulation::angularMomentum)),
        column("population_rotational_energy_fraction", "1", "T_rot/T_kin of each population")
            .of(each(now, Structure.PerPopulation::energyShare)),
        column(
                "population_rotation",
                Measurements.SPEED,
                "each population's mean v_phi over the half-mass sphere of all stars")
            .of(speeds),
        column("second_population_fraction", "1", "its share of the mass")
            .of(masses[1] / now.mass()),
        column("second_population_radius_ratio", "1", "its half-mass radius over the first's")
            .of(ratio(radii[1], radii[0])),
        column(
                "second_population_rotation_excess",
                "1",
                "its population_rotation less the first's, over the dispersion there")
            .of(ratio(speeds[1] - speeds[0], now.structure().halfMassDispersion())));
  }

  private static double[] each(Epoch now, ToDoubleFunction<Structure.PerPopulation> quantity) {
    return now.structure().populations().stream().mapToDouble(quantity).toArray();
  }

  private static double ratio(double above, double below) {
    return below > 0 ? above / below : 0;
  }
}
