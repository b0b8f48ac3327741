package gravogyro.run;

import gravogyro.numerics.Dense;
import gravogyro.process.Ejection;
import gravogyro.process.TidalForces;
import gravogyro.store.History;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds where binaries turn a collapse round. */
final class Bounce {
  /** A maximum of the density counts once it stands this far above what comes before and after. */
  private static final double PROMINENCE = 0.9;

  /**
   * The heating in a central relaxation time, over ρ_c r_c³ σ_c², is about 0.01 at a bounce. With
   * far less, it is dying stars that have turned the core round.
   */
  private static final double FAINT_HEATING = 1e-3;

  private Bounce() {}

  /** The rows of all such maxima of the central density. */
  static List<Integer> steps(History history, boolean starsDie) {
    List<Integer> bounces = new ArrayList<>();
    double[] density = history.series("central_density");
    int trough = 0;
    int peak = 0;
    for (int i = 1; i < density.length; i++) {
      boolean passed = Math.max(density[trough], density[i]) < PROMINENCE * density[peak];
      if (passed && (!starsDie || heating(history, peak) > FAINT_HEATING)) {
        bounces.add(peak);
      }
      if (passed || density[i] < density[trough]) {
        trough = i;
        peak = i;
      } else if (density[i] > density[peak]) {
        peak = i;
      }
    }
    return bounces;
  }

  /**
   * A flat peak is crossed in long steps, so this is the top of the parabola through its row and
   * those beside it.
   */
  static double time(History history, int step) {
    double[] time = history.series("time");
    double[] density = history.series("central_density");
    double rise = (density[step] - density[step - 1]) / (time[step] - time[step - 1]);
    double fall = (density[step] - density[step + 1]) / (time[step + 1] - time[step]);
    return (time[step - 1] + time[step] + (time[step + 1] - time[step - 1]) * rise / (rise + fall))
        / 2;
  }

  private static double heating(History history, int step) {
    double[] heat = history.series("heating_energy").clone();
    Stream.of("lost_energy_by_" + Ejection.BUDGET, "heating_energy_by_" + TidalForces.HEAT)
        .filter(history::has)
        .forEach(name -> Dense.addScaled(-1, history.series(name), heat));
    double[] time = history.series("time");
    double radius = history.series("core_radius")[step];
    double dispersion = history.series("central_dispersion")[step];
    double mass = history.series("central_density")[step] * radius * radius * radius;
    double power = (heat[step] - heat[step - 1]) / (time[step] - time[step - 1]);
    return power
        * history.series("central_relaxation_time")[step]
        / (mass * dispersion * dispersion);
  }
}
