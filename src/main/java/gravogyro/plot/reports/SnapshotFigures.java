package gravogyro.plot.reports;

import gravogyro.observe.MeridionalSection;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.Field;
import gravogyro.plot.drawing.MapFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Spread;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import java.util.Arrays;

/** Maps of one snapshot: its velocities in the meridional plane, and f. */
record SnapshotFigures(RunSection section, PlottedRun run, PlottedState state) {
  private static final int ENERGIES = 100;
  private static final int MOMENTA = 41;
  private static final double FAINTEST = 1e-8;

  void draw() {
    section.heading("Snapshot " + state.number() + " at " + run.time(state.step()));
    double size = run.at(state, "half_mass_radius");
    MeridionalCut plane = MeridionalCut.of(MeridionalSection.of(state.cluster()), size, 1);
    map(
        "Meridional dispersion",
        PlotAxis.linear("dispersion_meridional", "σ_{ρ} = σ_{z}" + Axes.SPEED_UNIT),
        plane.field(Moments::meridionalDispersion),
        "As the paper's Figure 10a.");
    map(
        "Azimuthal dispersion",
        PlotAxis.linear("dispersion_azimuthal", "σ_{φ}" + Axes.SPEED_UNIT),
        plane.field(Moments::azimuthalDispersion),
        "As the paper's Figure 10b.");
    if (run.rotates()) {
      map("Rotation", Axes.ROTATION, plane.field(Moments::rotation), "As the paper's Figure 10c.");
    }
    distribution();
  }

  private void map(String subject, PlotAxis colour, Field field, String caption) {
    PlotAxis across = PlotAxis.linear("rho", "R / r_{K}");
    PlotAxis up = PlotAxis.linear("z", "z / r_{K}");
    section.figure(
        colour.column() + "_" + state.number(),
        new MapFigure(title(subject), across, up, colour, field, true),
        caption + " A cut through the rotation axis, with contours at the colour bar's labels.");
  }

  /** The boundary itself, where f vanishes, has no logarithm. */
  private void distribution() {
    Cluster cluster = state.cluster();
    double[] total = cluster.total();
    double last = cluster.basis().splines().elements() * (1 - 1.0 / ENERGIES);
    // A cusp's energies would dwarf all others.
    double first =
        Math.max(
            0,
            cluster
                .grid()
                .map()
                .position(
                    Math.max(cluster.potential().atNode(0), 2 * cluster.potential().central())));
    double[] positions = Spread.of(ENERGIES, share -> first + share * (last - first));
    double[] y = Spread.of(MOMENTA, share -> 2 * share - 1);
    double[] f = new double[ENERGIES * MOMENTA];
    Arrays.setAll(f, k -> cluster.meanAt(total, positions[k / MOMENTA], y[k % MOMENTA]));
    double floor = FAINTEST * Arrays.stream(f).max().orElseThrow();
    PlotAxis colour = PlotAxis.logarithmic("f", "f  [(G^{3} M_{0} r_{K}^{3})^{−1/2}]");
    section.figure(
        "distribution_" + state.number(),
        new MapFigure(
            title("Distribution function"),
            PlotAxis.linear("energy", "E  [G M_{0} / r_{K}]"),
            PlotAxis.linear("y", "J_{z} / J_{z,circular}(E)"),
            Arrays.stream(f).anyMatch(value -> value < floor) ? colour.from(floor) : colour,
            new Field(Arrays.stream(positions).map(cluster.grid().map()::energy).toArray(), y, f),
            false),
        "f(E, Jz) from the centre to the boundary, blank wherever it is not positive.");
  }

  private String title(String subject) {
    return section.title(subject + " at " + run.time(state.step()));
  }
}
