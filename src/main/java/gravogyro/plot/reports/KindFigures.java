package gravogyro.plot.reports;

import gravogyro.numerics.Dense;
import gravogyro.observe.MeridionalSection;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.Field;
import gravogyro.plot.drawing.MapFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Series.Mark;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import gravogyro.stars.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A run whose stars evolve: living stars and each kind of remnant, in physical units. */
record KindFigures(RunSection section, PlottedRun run) {
  /** Below this share of its highest density, a kind is left off its maps. */
  private static final double FAINTEST = 1e-5;

  private static final PlotAxis RHO = PlotAxis.linear("rho_pc", "R  [pc]");
  private static final PlotAxis Z = PlotAxis.linear("z_pc", "z  [pc]");
  private static final PlotAxis DENSITY =
      PlotAxis.logarithmic("density_msun_pc3", "ρ  [M_{☉} pc^{−3}]");
  private static final PlotAxis ROTATION = PlotAxis.linear("rotation_km_s", "v_{rot}  [km/s]");

  void draw() {
    section.heading("Kinds of star");
    masses();
    if (!run.states().isEmpty()) {
      massFunction();
      PlottedState last = run.lastState();
      Arrays.stream(last.values("component_kind"))
          .distinct()
          .forEach(code -> maps(last, Kind.of(code)));
    }
  }

  private void masses() {
    double[] kinds = run.series("component_kind");
    double unit = run.series("mass_msun")[0] / run.series("mass")[0];
    List<Series> curves = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      double[] mass = new double[run.series("mass").length];
      ofKind(kinds, kind)
          .forEach(c -> Dense.addScaled(unit, run.column("component_mass", c), mass));
      curves.add(Series.of(kind.plural(), run.series("age_myr"), mass));
    }
    section.lines(
        "mass_by_kind",
        "Mass by kind",
        PlotAxis.logarithmic("age_myr", "age  [Myr]").from(1),
        PlotAxis.logarithmic("mass_msun", "M  [M_{☉}]").from(1e-5 * unit),
        curves,
        "The bound mass in living stars and in each kind of remnant.");
  }

  private void massFunction() {
    List<Series> curves = new ArrayList<>();
    for (PlottedState state : run.states()) {
      double[] means = state.values("component_stellar_mass_msun");
      double[] edges = state.values("component_birth_masses_msun");
      double[] places = state.values("component_index");
      double unit = state.values("mass_unit_msun")[0];
      int[] living = ofKind(state.values("component_kind"), Kind.LIVING).toArray();
      double[] counts = new double[living.length / run.populations()];
      double[] masses = new double[counts.length];
      for (int c : living) {
        double mass = unit * run.column("component_mass", (int) places[c])[state.step()];
        counts[c / run.populations()] += mass / means[c] / (edges[2 * c + 1] - edges[2 * c]);
        masses[c / run.populations()] = means[c];
      }
      curves.add(Series.of(run.time(state.step()), masses, counts).as(Mark.JOINED_POINTS));
    }
    section.sequence(
        "mass_function",
        "Mass function",
        PlotAxis.logarithmic("stellar_mass_msun", "stellar mass  [M_{☉}]"),
        PlotAxis.logarithmic("stars_per_msun", "dN/dm  [M_{☉}^{−1}]"),
        curves,
        "The bound living stars, at each snapshot.");
  }

  private void maps(PlottedState state, Kind kind) {
    double[] kinds = state.values("component_kind");
    double parsecs = state.values("length_unit_pc")[0];
    double perVolume = state.values("mass_unit_msun")[0] / (parsecs * parsecs * parsecs);
    double speed = state.values("velocity_unit_km_s")[0];
    MeridionalSection meridian =
        MeridionalSection.of(state.cluster(), c -> kinds[c] == kind.code());
    MeridionalCut cut = MeridionalCut.of(meridian, size(state, kind), parsecs);
    double faintest =
        FAINTEST * cut.moments().stream().mapToDouble(Moments::density).max().orElseThrow();
    Predicate<Moments> shown = here -> here.density() > faintest;
    Field density = cut.field(here -> shown.test(here) ? perVolume * here.density() : Double.NaN);
    map(state, kind, "Density", DENSITY, density);
    if (run.rotates()) {
      Field rotation = cut.field(here -> shown.test(here) ? speed * here.rotation() : Double.NaN);
      map(state, kind, "Rotation", ROTATION, rotation);
    }
  }

  /** The largest half-mass radius among the kind's components. */
  private double size(PlottedState state, Kind kind) {
    int half = Arrays.binarySearch(run.series("lagrange_fractions"), 0.5);
    return ofKind(run.series("component_kind"), kind)
        .mapToDouble(c -> run.lagrangeRadii(c, half)[state.step()])
        .max()
        .orElseThrow();
  }

  private void map(PlottedState state, Kind kind, String subject, PlotAxis colour, Field field) {
    String title =
        section.title(subject + " of " + kind.plural() + " at " + run.time(state.step()));
    section.figure(
        kind.plural().replace(' ', '_') + "_" + colour.column(),
        new MapFigure(title, RHO, Z, colour, field, true),
        "A cut through the rotation axis, in the last snapshot.");
  }

  private static IntStream ofKind(double[] kinds, Kind kind) {
    return IntStream.range(0, kinds.length).filter(c -> kinds[c] == kind.code());
  }
}
