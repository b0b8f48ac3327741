package gravogyro.plot.reports;

import gravogyro.plot.drawing.PlotAxis;

/** The quantities that several figures of runs show. */
final class Axes {
  private static final String DENSITY_UNIT = "  [M_{0} r_{K}^{−3}]";
  static final String SPEED_UNIT = "  [(G M_{0} / r_{K})^{1/2}]";

  static final PlotAxis TIME = PlotAxis.linear("time_trh", "time  t / t_{rh}(0)").from(0);
  static final PlotAxis AGE = PlotAxis.linear("age_myr", "age  [Myr]").from(0);
  static final PlotAxis RADIUS = PlotAxis.logarithmic("radius", "radius  r / r_{K}");
  static final PlotAxis EQUATORIAL_RADIUS =
      PlotAxis.logarithmic("radius", "equatorial radius  R / r_{K}");
  static final PlotAxis MASS = PlotAxis.linear("mass", "M / M_{0}").from(0);
  static final PlotAxis HALF_MASS_RADIUS =
      PlotAxis.linear("half_mass_radius", "r_{h} / r_{K}").from(0);
  static final PlotAxis DENSITY = PlotAxis.logarithmic("density", "ρ" + DENSITY_UNIT);
  static final PlotAxis ROTATION = PlotAxis.linear("rotation_velocity", "v_{rot}" + SPEED_UNIT);
  static final PlotAxis CENTRAL_DENSITY =
      PlotAxis.logarithmic("central_density", "ρ_{c}" + DENSITY_UNIT);
  static final PlotAxis CENTRAL_DISPERSION =
      PlotAxis.logarithmic("central_dispersion", "σ_{c}" + SPEED_UNIT);
  static final PlotAxis CENTRAL_ROTATION =
      PlotAxis.logarithmic("central_angular_velocity", "Ω_{c}  [(G M_{0} / r_{K}^{3})^{1/2}]");

  private Axes() {}
}
