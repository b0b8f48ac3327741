package gravogyro.plot.reports;

import gravogyro.observe.MeridionalSection;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Spread;
import java.util.Arrays;
import java.util.List;

/** A central black hole: its growth, what it captures, and its cusp. */
record HoleFigures(RunSection section, PlottedRun run) {
  private static final int RADII = 120;

  /** The cusp is shown from this share of the radius of influence. */
  private static final double INNERMOST = 1e-4;

  void draw() {
    section.heading("The central black hole");
    if (run.history().has("age_myr")) {
      PlotAxis age = PlotAxis.linear("age_myr", "age / Myr");
      curve(
          "The hole's mass",
          age,
          PlotAxis.linear("central_hole_mass_msun", "M / M☉"),
          "It grows by the stars that it captures.");
      curve(
          "Tidal disruptions",
          age,
          PlotAxis.logarithmic("disruptions_per_myr", "stars / Myr"),
          "Of living stars. Remnants are swallowed whole.");
    } else {
      PlotAxis time = PlotAxis.linear("time_trh", "t / t_{rh}");
      curve(
          "The hole's mass",
          time,
          PlotAxis.linear("central_hole_mass", "M / M_{0}"),
          "It grows by the stars that it captures.");
      curve(
          "Captures",
          time,
          PlotAxis.logarithmic("capture_rate", "dM/dt  [M_{0} / t_{0}]"),
          "The mass that enters the loss cone.");
    }
    section.lines(
        "cusp",
        "The cusp",
        PlotAxis.logarithmic("radius", "r / r_{K}"),
        PlotAxis.logarithmic("density", "ρ  [M_{0} / r_{K}^{3}]"),
        run.states().stream().map(this::cusp).toList(),
        "The density in the equator. A relaxed cusp of equal masses has the slope −7/4.");
  }

  private void curve(String subject, PlotAxis x, PlotAxis y, String caption) {
    Series values = Series.of(subject, run.series(x.column()), run.series(y.column()));
    section.lines(y.column(), subject, x, y, List.of(values), caption);
  }

  private Series cusp(PlottedRun.PlottedState state) {
    double inner =
        Math.max(
            INNERMOST * state.cluster().influenceRadius(), 10 * state.cluster().hole().softening());
    double range = 3 * run.at(state, "half_mass_radius") / inner;
    double[] radii = Spread.of(RADII, share -> inner * StrictMath.pow(range, share));
    MeridionalSection stars = MeridionalSection.of(state.cluster());
    return Series.of(
        run.time(state.step()),
        radii,
        Arrays.stream(radii).map(r -> stars.at(r, 0).density()).toArray());
  }
}
