package gravogyro.evolution.measurements;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.TimeLevels;
import gravogyro.numerics.Quantity;
import gravogyro.process.CentralHole;
import gravogyro.stars.Kind;
import gravogyro.stars.Stars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Names what a run with a central black hole records. */
final class HoleMeasurements {
  private HoleMeasurements() {}

  static List<Quantity> of(SolverState solverState) {
    Epoch now = solverState.latest();
    double mass = now.cluster().hole().mass();
    List<Quantity> row = new ArrayList<>();
    row.add(column("central_hole_mass", "M0", "mass of the central black hole").of(mass));
    row.add(
        column("captured_mass", "M0", "mass of the stars that it has taken")
            .of(captured(now).budget().mass()));
    row.add(
        column("capture_rate", "M0/t0", "d captured_mass/dt; 0 at the start")
            .of(rate(solverState, epoch -> captured(epoch).budget().mass())));
    row.add(
        column(
                "influence_radius",
                Measurements.LENGTH,
                "where the whole potential equals central_potential")
            .of(now.cluster().influenceRadius()));
    solverState.units().ifPresent(units -> row.addAll(inUnits(solverState, units)));
    return row;
  }

  private static List<Quantity> inUnits(SolverState solverState, PhysicalUnits units) {
    Stars stars = solverState.setup().stars();
    double disruptions =
        rate(solverState, epoch -> stars.sumOver(Kind.LIVING, captured(epoch).stars()));
    return List.of(
        column("central_hole_mass_msun", "Msun", "mass of the central black hole")
            .of(units.scale().solarMasses() * solverState.cluster().hole().mass()),
        column("disruptions_per_myr", "1/Myr", "living stars that it tears apart; 0 at the start")
            .of(units.stars() * disruptions / units.megayears()));
  }

  private static Budgets.Part captured(Epoch epoch) {
    return epoch.budgets().part(CentralHole.BUDGET);
  }

  private static double rate(SolverState solverState, ToDoubleFunction<Epoch> total) {
    int order = solverState.setup().stepping().order();
    return solverState.steps() == 0
        ? 0
        : solverState.combine(new TimeLevels(solverState.times()).derivative(order), 0, total);
  }
}
