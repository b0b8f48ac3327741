package gravogyro.plot.reports;

import static gravogyro.plot.reports.Axes.AGE;
import static gravogyro.plot.reports.Axes.CENTRAL_DENSITY;
import static gravogyro.plot.reports.Axes.CENTRAL_DISPERSION;
import static gravogyro.plot.reports.Axes.CENTRAL_ROTATION;
import static gravogyro.plot.reports.Axes.TIME;

import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.LineFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One dataset of the history against another, with a curve for each run. */
public record HistoryFigures(Gallery gallery, List<PlottedRun> runs, List<String> names) {
  /** The axes' columns name the datasets. */
  private record Panel(String name, String title, PlotAxis x, PlotAxis y, String caption) {
    boolean appliesTo(PlottedRun run) {
      return (run.rotates() || !OF_ROTATION.contains(y.column()))
          && run.history().has(x.column())
          && run.history().has(y.column());
    }
  }

  /** The datasets that are left out for a run that does not rotate. */
  private static final Set<String> OF_ROTATION =
      Set.of(
          "central_angular_velocity",
          "angular_momentum",
          "rotational_energy_fraction",
          "angular_momentum_error");

  private static final PlotAxis ESCAPE_ENERGY =
      PlotAxis.linear("scaled_escape_energy", "x_{0} = (E_{tid} − φ_{c}) / σ_{c}^{2}");
  private static final PlotAxis ELLIPTICITY = PlotAxis.linear("dynamical_ellipticity", "e_{dyn}");

  private static final PlotAxis ROTATION_SHARE =
      PlotAxis.linear("rotational_energy_fraction", "T_{rot} / T_{kin}").from(0);
  private static final String SHARE_NOTE =
      "The share of the kinetic energy that is in the mean rotation.";

  private static final List<Panel> EVOLUTION =
      List.of(
          overTime("Central density", CENTRAL_DENSITY, "As the paper's Figure 2."),
          overTime("Scaled escape energy", ESCAPE_ENERGY, "As the paper's Figure 3."),
          new Panel(
              "dispersion_against_density",
              "Central velocity dispersion",
              CENTRAL_DENSITY,
              CENTRAL_DISPERSION,
              "As the paper's Figure 4. The slope is γ/2."),
          new Panel(
              "angular_velocity_against_density",
              "Central angular velocity",
              CENTRAL_DENSITY,
              CENTRAL_ROTATION,
              "As the paper's Figure 5. The slope is δ."),
          overTime(
              "Central angular velocity",
              CENTRAL_ROTATION,
              "The gravo-gyro phase is the early rise that levels off."),
          overTime("Bound mass", Axes.MASS, "As the paper's Figure 6."),
          overTime("Dynamical ellipticity", ELLIPTICITY, "As the paper's Figure 7a."),
          new Panel(
              "ellipticity_against_escape_energy",
              "Dynamical ellipticity",
              ESCAPE_ENERGY,
              ELLIPTICITY,
              "As the paper's Figure 7b."),
          overTime(
              "Angular momentum",
              PlotAxis.linear("angular_momentum", "J_{z}  [M_{0} (G M_{0} r_{K})^{1/2}]"),
              "The total of the bound stars."),
          overTime("Energy of rotation", ROTATION_SHARE, SHARE_NOTE),
          overTime(
              "Half-mass radius",
              Axes.HALF_MASS_RADIUS,
              "The radius of the sphere that holds half the bound mass."),
          new Panel(
              "collapse_rate",
              "Collapse rate",
              CENTRAL_DENSITY,
              PlotAxis.logarithmic("collapse_rate", "ξ = t_{rc} d ln ρ_{c} / dt"),
              "It settles as the collapse becomes self-similar. Blank while the core expands."));

  private static final List<Panel> AGEING =
      List.of(
          overAge(
              "Bound mass",
              PlotAxis.linear("mass_msun", "M  [M_{☉}]").from(0),
              "With the remnants."),
          overAge(
              "Half-mass radius",
              PlotAxis.linear("half_mass_radius_pc", "r_{h}  [pc]").from(0),
              "Of the mass, not of the light."),
          overAge(
              "Visible core radius",
              PlotAxis.logarithmic("visible_core_radius_pc", "r_{c}  [pc]"),
              "On the sky, where the surface brightness has fallen to half."),
          overAge(
              "Core radius of all mass",
              PlotAxis.logarithmic("core_radius_pc", "r_{c}  [pc]"),
              "From the central density and dispersion, so that of the black holes if there are any."),
          overAge(
              "Mean stellar mass",
              PlotAxis.linear("mean_stellar_mass_msun", "⟨m⟩  [M_{☉}]").from(0),
              "Heavy stars die, and light ones escape."),
          overAge(
              "Black holes",
              PlotAxis.linear("black_holes", "number of black holes").from(0),
              "Those that their kicks, their binaries and the tide have left."),
          new Panel("rotation_against_age", "Energy of rotation", AGE, ROTATION_SHARE, SHARE_NOTE));

  private static final List<Panel> CONSERVATION =
      List.of(
          error("mass_error", "mass"),
          error("energy_error", "energy"),
          error("angular_momentum_error", "angular momentum"));

  /** Of all figures that may be drawn. */
  public static List<String> fileNames() {
    return Stream.of(AGEING, EVOLUTION, CONSERVATION)
        .flatMap(List::stream)
        .map(Panel::name)
        .toList();
  }

  public void draw() {
    if (runs.stream().anyMatch(PlottedRun::hasUnits)) {
      gallery.heading("In physical units");
      AGEING.forEach(this::draw);
    }
    gallery.heading("Evolution");
    EVOLUTION.forEach(this::draw);
    gallery.heading("Conservation");
    CONSERVATION.forEach(this::draw);
  }

  private static Panel overTime(String title, PlotAxis y, String caption) {
    return new Panel(y.column(), title, TIME, y, caption);
  }

  private static Panel overAge(String title, PlotAxis y, String caption) {
    return new Panel(y.column(), title, AGE, y, caption);
  }

  private static Panel error(String dataset, String quantity) {
    return overTime(
        "Error in " + quantity,
        PlotAxis.linear(dataset, "relative error"),
        "The change of the total, counting what has crossed the boundary, over its initial value.");
  }

  /** A run that is left out keeps its place, so that each has one colour in all figures. */
  private void draw(Panel panel) {
    List<Series> curves = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      PlottedRun run = runs.get(i);
      curves.add(
          panel.appliesTo(run)
              ? Series.of(names.get(i), run.series(panel.x.column()), run.series(panel.y.column()))
              : Series.of(names.get(i), new double[0], new double[0]));
    }
    if (curves.stream().anyMatch(curve -> curve.x().length > 0)) {
      String title = runs.size() == 1 ? panel.title + ": " + names.get(0) : panel.title;
      gallery.figure(panel.name, new LineFigure(title, panel.x, panel.y, curves), panel.caption);
    }
  }
}
