package gravogyro.plot.reports;

import gravogyro.config.GalaxySetup;
import gravogyro.galaxy.GalacticOrbit;
import gravogyro.galaxy.GalacticOrbit.Point;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A cluster's orbit in its galaxy, and the strength of its tide. */
record TideFigures(RunSection section, PlottedRun run) {
  private static final String STRENGTH = "tide / Gyr^{−2}";

  void draw() {
    section.heading("The tide");
    GalaxySetup.orbit(run.parameters()).map(GalacticOrbit::sample).ifPresent(this::orbit);
    if (run.history().has("tidal_stretch")) {
      section.lines(
          "tide_history",
          "The tide's mean strength",
          PlotAxis.linear("age_myr", "age / Myr"),
          PlotAxis.logarithmic("tidal_stretch", STRENGTH),
          List.of(Series.of("GM/r_J³", run.series("age_myr"), run.series("tidal_stretch"))),
          "GM/r_J³, from galaxy.tide_table.");
    }
  }

  private void orbit(List<Point> points) {
    ToDoubleFunction<Point> x = at -> at.position()[0];
    ToDoubleFunction<Point> y = at -> at.position()[1];
    section.lines(
        "orbit",
        "The orbit from above",
        PlotAxis.linear("x_kpc", "x / kpc"),
        PlotAxis.linear("y_kpc", "y / kpc"),
        List.of(curve("orbit", points, x, y)),
        "Its last ten turns or so, which end at y = 0.");
    section.lines(
        "orbit_meridian",
        "The orbit from the side",
        PlotAxis.linear("R_kpc", "R / kpc"),
        PlotAxis.linear("z_kpc", "z / kpc"),
        List.of(
            curve(
                "orbit",
                points,
                at -> StrictMath.hypot(x.applyAsDouble(at), y.applyAsDouble(at)),
                at -> at.position()[2])),
        "The distances from the galaxy's axis and from its disc.");
    ToDoubleFunction<Point> time = at -> 1000 * at.time();
    section.lines(
        "tide",
        "The tide along the orbit",
        PlotAxis.linear("time_myr", "time from today / Myr"),
        PlotAxis.logarithmic("tide", STRENGTH),
        List.of(
            curve("squeeze, −λ₃", points, time, at -> -at.tensor().eigenvalues()[2]),
            curve("stretch, λ₁", points, time, at -> at.tensor().eigenvalues()[0])),
        "The outer eigenvalues of the tidal tensor. The stretch peaks at each pericentre, and the"
            + " squeeze in the disc.");
  }

  private static Series curve(
      String name, List<Point> points, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    return Series.of(
        name, points.stream().mapToDouble(x).toArray(), points.stream().mapToDouble(y).toArray());
  }
}
