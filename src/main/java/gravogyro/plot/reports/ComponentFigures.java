package gravogyro.plot.reports;

import static gravogyro.plot.reports.Axes.TIME;

import gravogyro.config.Decimals;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Series.Mark;
import gravogyro.plot.drawing.Spread;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import gravogyro.stars.Stars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A run with several stellar masses, with a curve for each from the lightest to the heaviest. */
record ComponentFigures(RunSection section, PlottedRun run) {
  private static final List<Integer> PERCENTAGES = List.of(10, 50, 90);
  private static final int MASS_FUNCTIONS = 6;

  /** Below this share of all the density, a component's velocities are discretisation error. */
  private static final double TRACE = 1e-6;

  void draw() {
    section.heading("Mass components");
    history("Central density", Axes.CENTRAL_DENSITY);
    history("Central velocity dispersion", Axes.CENTRAL_DISPERSION);
    if (run.rotates()) {
      // Two populations may turn in opposite senses.
      PlotAxis usual = Axes.CENTRAL_ROTATION;
      history(
          "Central angular velocity",
          PlotAxis.of(usual.column(), usual.label(), run.populations() == 1));
    }
    history("Bound mass", PlotAxis.logarithmic("mass", "M / M_{0}"));
    lagrangeRadii();
    massFunction();
    if (!run.states().isEmpty()) {
      profile("Density", Axes.DENSITY, Moments::density);
      profile(
          "Velocity dispersion",
          PlotAxis.linear("dispersion", "σ" + Axes.SPEED_UNIT),
          Moments::dispersion);
      if (run.rotates()) {
        profile("Rotation", Axes.ROTATION, Moments::rotation);
      }
    }
  }

  private void history(String subject, PlotAxis y) {
    String dataset = "component_" + y.column();
    List<Series> curves = each(c -> run.overTime(name(c), run.column(dataset, c)));
    section.sequence(
        dataset, subject, TIME, y, curves, "Stellar masses are in units of the initial mean.");
  }

  private void lagrangeRadii() {
    double[] fractions = run.series("lagrange_fractions");
    for (int i = 0; i < fractions.length; i++) {
      int shell = i;
      int percent = (int) Math.round(100 * fractions[shell]);
      if (PERCENTAGES.contains(percent)) {
        section.sequence(
            "component_lagrange_radii_" + percent,
            percent + " % Lagrange radii",
            TIME,
            Axes.RADIUS,
            each(c -> run.overTime(name(c), run.lagrangeRadii(c, shell))),
            "The radius at θ = 54.74° that holds this share of each component's bound mass.");
      }
    }
  }

  private void massFunction() {
    double[] masses = run.series("stellar_masses");
    double[] bound = run.series("component_mass");
    int twins = run.populations();
    int[] bins = byMass().filter(c -> c % twins == 0).toArray();
    double[] sorted = Arrays.stream(bins).mapToDouble(c -> masses[c]).toArray();
    List<Series> curves = new ArrayList<>();
    for (int step : stepsEvenInTime()) {
      int row = step * masses.length;
      double[] stars =
          Arrays.stream(bins)
              .mapToDouble(c -> Arrays.stream(bound, row + c, row + c + twins).sum() / masses[c])
              .toArray();
      curves.add(Series.of(run.time(step), sorted, stars).as(Mark.JOINED_POINTS));
    }
    section.sequence(
        "mass_function",
        "Mass function",
        PlotAxis.logarithmic("stellar_mass", "stellar mass  m / ⟨m⟩(0)"),
        PlotAxis.logarithmic("number_fraction", "stars in the component  N_{i} / N(0)"),
        curves,
        "The bound stars of each component. For logarithmic bins this is proportional to"
            + " dN/d ln m.");
  }

  private int[] stepsEvenInTime() {
    double[] time = run.series("time");
    return Arrays.stream(Spread.of(MASS_FUNCTIONS, share -> share * time[time.length - 1]))
        .mapToInt(wanted -> (int) Arrays.stream(time).filter(t -> t < wanted).count())
        .distinct()
        .toArray();
  }

  private void profile(String subject, PlotAxis y, ToDoubleFunction<Moments> quantity) {
    PlottedState last = run.lastState();
    section.sequence(
        "component_" + y.column() + "_profile",
        subject + " at " + run.time(last.step()),
        Axes.EQUATORIAL_RADIUS,
        y,
        each(c -> run.profile(name(c), last, other -> other == c, TRACE, quantity)),
        "On the equator, in the last snapshot, wherever a component has a millionth of the density.");
  }

  private List<Series> each(IntFunction<Series> curve) {
    return byMass().mapToObj(curve).toList();
  }

  private IntStream byMass() {
    double[] masses = run.series("stellar_masses");
    return IntStream.range(0, masses.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> masses[c]))
        .mapToInt(c -> c);
  }

  /** Starts with the component's index in the files, since two may have one mass. */
  private String name(int component) {
    String population =
        run.populations() > 1 ? ", population " + (1 + Stars.populationIndex(component, 2)) : "";
    return component
        + ": m = "
        + Decimals.rounded(run.series("stellar_masses")[component], 3)
        + population;
  }
}
