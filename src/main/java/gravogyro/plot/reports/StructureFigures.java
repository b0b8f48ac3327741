package gravogyro.plot.reports;

import gravogyro.config.Decimals;
import gravogyro.observe.MeridionalSection;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Series.Mark;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One run's mass shells over time, and its profiles at the times of its snapshots. */
record StructureFigures(RunSection section, PlottedRun run) {
  private static final PlotAxis ANISOTROPY =
      PlotAxis.linear("anisotropy", "β = 1 − (σ_{θ}^{2} + σ_{φ}^{2}) / 2σ_{r}^{2}");

  void draw() {
    section.heading("Structure");
    radii(
        "shell_radii",
        "Mass shells",
        "As the paper's Figure 1: the radii at θ = 54.74° that hold these shares of the initial"
            + " mass. A shell ends where the tide takes it.");
    radii(
        "lagrange_radii",
        "Lagrange radii",
        "The radii at θ = 54.74° that hold these shares of the mass that is still bound.");
    if (run.history().has("anisotropy")) {
      anisotropy();
    }
    if (run.states().isEmpty()) {
      return;
    }
    profiles(
        "density_profile",
        "Density",
        Axes.DENSITY,
        curves(meridian -> radius -> meridian.at(radius, 0).density()),
        "On the equator.");
    profiles(
        "ellipticity_profile",
        "Ellipticity",
        PlotAxis.linear("ellipticity", "e = 1 − b/a"),
        withDynamicalEllipticity(curves(meridian -> meridian::ellipticity)),
        "As the paper's Figure 8: the unprojected isodensity surface that meets the equator at"
            + " a = R and the axis at b. The lines on the right are the dynamical ellipticities.");
    profiles(
        "anisotropy_profile",
        "Anisotropy",
        ANISOTROPY,
        curves(meridian -> radius -> meridian.at(radius, 0).anisotropy()),
        "On the equator. Radial orbits make it positive.");
    if (run.rotates()) {
      profiles(
          "rotation_profile",
          "Rotation",
          Axes.ROTATION,
          curves(meridian -> meridian::rotation),
          "As the paper's Figure 9: the mean azimuthal velocity on the equator.");
    }
  }

  private void anisotropy() {
    List<Series> curves = shells(shell -> run.column("anisotropy", shell));
    String caption = "Over the spheres that hold these shares of the mass.";
    section.sequence("anisotropy", "Anisotropy", Axes.TIME, ANISOTROPY, curves, caption);
  }

  private void radii(String dataset, String subject, String caption) {
    double[] boundary = run.series("tidal_radius");
    List<Series> curves = shells(shell -> endedAt(boundary, run.column(dataset, shell)));
    curves.add(0, run.overTime("boundary", boundary).as(Mark.DOTS).inBlack());
    curves.add(run.overTime("core radius", run.series("core_radius")).as(Mark.DASHES).inBlack());
    section.lines(dataset, subject, Axes.TIME, Axes.RADIUS, curves, caption);
  }

  private static double[] endedAt(double[] boundary, double[] radii) {
    return IntStream.range(0, radii.length)
        .mapToDouble(i -> i > 0 && radii[i - 1] >= boundary[i - 1] ? Double.NaN : radii[i])
        .toArray();
  }

  /** A curve over time for each share of the mass, the outermost first. */
  private List<Series> shells(IntFunction<double[]> values) {
    double[] fractions = run.series("lagrange_fractions");
    List<Series> curves = new ArrayList<>();
    for (int shell = fractions.length - 1; shell >= 0; shell--) {
      String name = Decimals.rounded(100 * fractions[shell], 3) + " %";
      curves.add(run.overTime(name, values.apply(shell)));
    }
    return curves;
  }

  /** A curve for each state, then a triangle on each at its core radius. */
  private List<Series> curves(Function<MeridionalSection, DoubleUnaryOperator> quantity) {
    List<Series> curves = new ArrayList<>();
    for (PlottedState state : run.states()) {
      DoubleUnaryOperator value = quantity.apply(MeridionalSection.of(state.cluster()));
      double escapeEnergy = run.at(state, "scaled_escape_energy");
      String name = run.time(state.step()) + ", x₀ = " + Decimals.rounded(escapeEnergy, 3);
      Series curve = run.profile(name, state, value);
      double core = run.at(state, "core_radius");
      Series marker =
          Series.of(
              name + ", core radius",
              new double[] {core},
              new double[] {value.applyAsDouble(core)});
      curves.add(curves.size() / 2, curve);
      curves.add(marker.as(Mark.TRIANGLES).following(curve));
    }
    return curves;
  }

  private List<Series> withDynamicalEllipticity(List<Series> curves) {
    double edge =
        curves.stream().mapToDouble(curve -> curve.x()[curve.x().length - 1]).max().orElseThrow();
    List<Series> all = new ArrayList<>(curves);
    for (int i = 0; i < run.states().size(); i++) {
      double value = run.at(run.states().get(i), "dynamical_ellipticity");
      double[] ends = {1.25 * edge, 2 * edge};
      all.add(
          Series.of(curves.get(i).name() + ", e_dyn", ends, new double[] {value, value})
              .following(curves.get(i)));
    }
    return all;
  }

  private void profiles(
      String file, String subject, PlotAxis y, List<Series> curves, String caption) {
    String explained = caption + " Triangles mark the core radius.";
    section.sequence(file, subject, Axes.EQUATORIAL_RADIUS, y, curves, explained);
  }
}
