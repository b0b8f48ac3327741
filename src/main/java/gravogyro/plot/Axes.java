package gravogyro.plot;

/** The quantities that several figures of runs show. */
final class Axes {
  static final String DENSITY_UNIT = "  [M_{0} r_{K}^{−3}]";
  static final String SPEED_UNIT = "  [(G M_{0} / r_{K})^{1/2}]";

  static final Axis TIME = Axis.linear("time_trh", "time  t / t_{rh}(0)").from(0);
  static final Axis AGE = Axis.linear("age_myr", "age  [Myr]").from(0);
  static final Axis RADIUS = Axis.logarithmic("radius", "radius  r / r_{K}");
  static final Axis EQUATORIAL_RADIUS = Axis.logarithmic("radius", "equatorial radius  R / r_{K}");
  static final Axis ROTATION = Axis.linear("rotation_velocity", "v_{rot}" + SPEED_UNIT);
  static final Axis CENTRAL_DENSITY = Axis.logarithmic("central_density", "ρ_{c}" + DENSITY_UNIT);
  static final Axis CENTRAL_DISPERSION =
      Axis.logarithmic("central_dispersion", "σ_{c}" + SPEED_UNIT);
  static final Axis CENTRAL_ROTATION =
      Axis.logarithmic("central_angular_velocity", "Ω_{c}  [(G M_{0} / r_{K}^{3})^{1/2}]");

  private Axes() {}
}
