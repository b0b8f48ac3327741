package gravogyro.run;

import gravogyro.config.HoleKeys;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.ModelKeys;
import gravogyro.config.Parameters;
import gravogyro.numerics.Quantity;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A run in one row, worked out from its history.
 *
 * @param fields texts and numbers, in the order of the output; one that does not apply is empty
 */
public record Summary(Map<String, Optional<?>> fields) {
  private static final List<String> PHYSICAL =
      List.of(
          "age_myr",
          "mass_msun",
          "half_mass_radius_pc",
          "visible_core_radius_pc",
          "core_radius_pc",
          "mean_stellar_mass_msun",
          "black_holes",
          "black_hole_mass_msun",
          "ejected_black_holes",
          "half_mass_relaxation_time_myr",
          "central_dispersion_km_s",
          "rotation_over_dispersion");

  /** Of a central black hole. The last two need physical units. */
  private static final List<String> HOLE =
      List.of(
          "central_hole_mass", "captured_mass", "central_hole_mass_msun", "disruptions_per_myr");

  /** What tells two populations apart. */
  public static final List<String> POPULATIONS =
      List.of(
          "second_population_fraction",
          "second_population_radius_ratio",
          "second_population_rotation_excess");

  /** A difference between the populations is forgotten when this share of it is left. */
  private static final double FORGOTTEN = 0.1;

  /** A smaller difference, or a smaller share of their Jz, is the error of the grids. */
  private static final double SLIGHT = 0.01;

  public static Summary of(RunFolder folder) {
    return of(folder, folder.readHistory());
  }

  public static Summary of(RunFolder folder, History history) {
    return of(folder, history, history.parameters());
  }

  static Summary of(RunFolder folder, History history, Parameters parameters) {
    boolean rotates = ModelKeys.rotates(parameters);
    boolean hasSpin = rotates && !spinsCancel(history);
    boolean heated = parameters.get(Keys.HEATING);

    double[] density = history.series("central_density");
    Optional<CollapseExponents> collapse = CollapseExponents.of(history);
    boolean evolves = parameters.get(MassKeys.EVOLUTION);

    Optional<Double> remaining =
        heated || HoleKeys.given(parameters) || history.status().isGone()
            ? Optional.empty()
            : collapse.flatMap(CollapseExponents::remainingRelaxationTimes);
    double[] times = history.series("time");
    List<Integer> bounces = heated ? Bounce.steps(history, evolves) : List.of();
    Optional<Double> bounce = bounces.stream().findFirst().map(step -> Bounce.time(history, step));
    CollapseTime collapseTime = CollapseTime.of(history, parameters, remaining, bounces);
    Optional<Double> dissolution =
        parameters
            .find(Keys.STOP_MASS)
            .filter(unused -> history.status() == Status.DISSOLVED)
            .flatMap(mass -> where(history.series("mass"), mass, times));

    Map<String, Optional<?>> row = new LinkedHashMap<>();
    row.put("run", Optional.of(folder.path().toString()));
    row.put("title", parameters.find(Keys.TITLE));
    row.put("w0", parameters.find(Keys.W0));
    row.put("omega0", parameters.find(Keys.OMEGA0));
    row.put("status", Optional.of(history.status().label()));
    if (parameters.find(Keys.SOLAR_MASSES).isPresent()) {
      PHYSICAL.forEach(name -> row.put(name, last(history, name)));
      row.put("collapse_age_myr", collapseTime.time().map(t -> converted(t, "age_myr", history)));
      row.put("bounce_age_myr", bounce.map(t -> converted(t, "age_myr", history)));
      row.put("dissolution_age_myr", dissolution.map(t -> converted(t, "age_myr", history)));
    }
    row.put("steps", Optional.of(density.length - 1));
    putTime(row, "time", Optional.of(history.last("time")), history);
    row.put("density_contrast", Optional.of(density[density.length - 1] / density[0]));
    putTime(row, "collapse_time", collapseTime.time(), history);
    row.put("final_mass", Optional.of(history.last("mass")));
    double spin = history.last("angular_momentum") / history.series("angular_momentum")[0];
    row.put("final_angular_momentum", Optional.of(spin).filter(unused -> hasSpin));
    row.put("rotational_energy_fraction", last(history, "rotational_energy_fraction"));
    row.put("dynamical_ellipticity", last(history, "dynamical_ellipticity"));
    if (ModelKeys.twoPopulations(parameters)) {
      putPopulations(row, history);
    }
    HOLE.stream().filter(history::has).forEach(name -> row.put(name, last(history, name)));
    row.put("xi", collapse.map(CollapseExponents::xi));
    row.put("gamma", collapse.map(CollapseExponents::gamma));
    row.put("delta", collapse.filter(unused -> hasSpin).flatMap(CollapseExponents::delta));
    row.put("tau_rem", remaining);
    row.put("mass_loss_rate", lossRate(history, "mass"));
    row.put(
        "angular_momentum_loss_rate",
        lossRate(history, "angular_momentum").filter(unused -> hasSpin));
    putTime(row, "bounce_time", bounce, history);
    putTime(row, "dissolution_time", dissolution, history);
    row.put("mass_error", worst(history, "mass_error", 0));
    row.put("energy_error", worst(history, "energy_error", 0));
    row.put(
        "angular_momentum_error",
        worst(history, "angular_momentum_error", 0).filter(unused -> rotates));
    row.put("virial_error", worst(history, "virial_ratio", 1));
    row.put("ranks", Optional.of(history.document().provenance().ranks()));
    for (String part : List.of("wall", "compute", "serial", "communication", "waiting")) {
      String name = part + "_seconds";
      row.put(name, Optional.ofNullable(history.timing().get(name)).map(Quantity::value));
    }
    row.put("collapse_time_note", collapseTime.whyUnknown());
    return new Summary(Collections.unmodifiableMap(row));
  }

  public Optional<Double> number(String name) {
    Object value = fields.getOrDefault(name, Optional.empty()).orElse(null);
    return value instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
  }

  private static boolean spinsCancel(History history) {
    if (!history.has("population_angular_momentum")) {
      return false;
    }
    double[] each = history.series("population_angular_momentum");
    return Math.abs(each[0] + each[1]) < SLIGHT * Math.abs(each[0] - each[1]);
  }

  private static void putPopulations(Map<String, Optional<?>> row, History history) {
    POPULATIONS.forEach(name -> row.put(name, last(history, name)));
    double[] ratios = history.series("second_population_radius_ratio");
    putMixing(row, "radius", Arrays.stream(ratios).map(StrictMath::log).toArray(), history);
    putMixing(row, "rotation", history.series("second_population_rotation_excess"), history);
  }

  private static void putMixing(
      Map<String, Optional<?>> row, String what, double[] difference, History history) {
    Optional<Double> time =
        where(difference, FORGOTTEN * difference[0], history.series("time"))
            .filter(unused -> Math.abs(difference[0]) > SLIGHT);
    putTime(row, what + "_mixing_time", time, history);
    if (history.has("age_myr")) {
      row.put(what + "_mixing_age_myr", time.map(t -> converted(t, "age_myr", history)));
    }
  }

  /** Nothing if an earlier release began the history without it. */
  private static Optional<Double> last(History history, String name) {
    return Optional.of(name).filter(history::has).map(history::last);
  }

  /** The largest departure from the ideal value at any step, with its sign. */
  private static Optional<Double> worst(History history, String name, double ideal) {
    return Arrays.stream(history.series(name))
        .mapToObj(value -> value - ideal)
        .max(Comparator.comparingDouble(Math::abs));
  }

  private static void putTime(
      Map<String, Optional<?>> row, String name, Optional<Double> time, History history) {
    row.put(name, time);
    row.put(name + "_trh", time.map(t -> converted(t, "time_trh", history)));
  }

  /** A time in t0, in the unit of another of the history's clocks. */
  private static double converted(double time, String clock, History history) {
    return time == 0 ? 0 : time / history.last("time") * history.last(clock);
  }

  /** The share of the initial amount that is lost in the first half-mass relaxation time. */
  private static Optional<Double> lossRate(History history, String name) {
    double[] amounts = history.series(name);
    return where(history.series("time_trh"), 1, amounts).map(left -> 1 - left / amounts[0]);
  }

  /** The value of {@code y} where {@code x} first passes {@code level}. */
  private static Optional<Double> where(double[] x, double level, double[] y) {
    for (int i = 1; i < x.length; i++) {
      double share = (level - x[i - 1]) / (x[i] - x[i - 1]);
      if (share >= 0 && share <= 1) {
        return Optional.of(y[i - 1] + share * (y[i] - y[i - 1]));
      }
    }
    return Optional.empty();
  }
}
