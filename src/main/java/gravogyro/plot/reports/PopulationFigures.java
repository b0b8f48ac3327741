package gravogyro.plot.reports;

import gravogyro.observe.MeridionalSection;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import gravogyro.stars.Stars;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A run with two populations: how they differ, and how they mix. */
record PopulationFigures(RunSection section, PlottedRun run) {
  /** Below this share of all the density, a population's velocities are discretisation error. */
  private static final double TRACE = 1e-3;

  void draw() {
    section.heading("Populations");
    history("Mass", Axes.MASS, "Of each population's bound stars.");
    history("Half-mass radius", Axes.HALF_MASS_RADIUS, "The two meet as the populations mix.");
    if (run.rotates()) {
      history(
          "Rotation",
          PlotAxis.linear("rotation", "v_{rot}" + Axes.SPEED_UNIT),
          "The mean azimuthal velocity of each, over the half-mass sphere of all stars.");
    }
    if (!run.states().isEmpty()) {
      section.sequence(
          "second_population_share_profile",
          "Share of the second population",
          Axes.EQUATORIAL_RADIUS,
          PlotAxis.linear("share", "ρ_{2} / ρ").from(0).to(1),
          run.states().stream().map(this::share).toList(),
          "Of the density on the equator, at each snapshot.");
      if (run.rotates()) {
        rotationCurves(run.lastState());
      }
    }
  }

  private void history(String subject, PlotAxis y, String caption) {
    String dataset = "population_" + y.column();
    List<Series> curves = each(p -> run.overTime(name(p), run.column(dataset, p)));
    section.lines(dataset, subject, Axes.TIME, y, curves, caption);
  }

  private Series share(PlottedState state) {
    MeridionalSection all = MeridionalSection.of(state.cluster());
    MeridionalSection second = MeridionalSection.of(state.cluster(), members(1));
    return run.profile(
        run.time(state.step()), state, r -> second.at(r, 0).density() / all.at(r, 0).density());
  }

  private void rotationCurves(PlottedState state) {
    section.lines(
        "population_rotation_profile",
        "Rotation at " + run.time(state.step()),
        Axes.EQUATORIAL_RADIUS,
        Axes.ROTATION,
        each(p -> run.profile(name(p), state, members(p), TRACE, Moments::rotation)),
        "On the equator, in the last snapshot.");
  }

  private static IntPredicate members(int population) {
    return c -> Stars.populationIndex(c, 2) == population;
  }

  private static List<Series> each(IntFunction<Series> curve) {
    return IntStream.range(0, 2).mapToObj(curve).toList();
  }

  private static String name(int population) {
    return "population " + (population + 1);
  }
}
