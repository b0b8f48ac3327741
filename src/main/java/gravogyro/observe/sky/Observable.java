package gravogyro.observe.sky;

import java.util.Locale;

/** What is measured at a place on the sky. All means are weighted by mass. */
public enum Observable {
  SURFACE_DENSITY(Dimension.SURFACE_DENSITY, "Σ", "surface density"),
  LOS_VELOCITY(Dimension.VELOCITY, "v_{los}", "mean line-of-sight velocity"),
  LOS_DISPERSION(Dimension.VELOCITY, "σ_{los}", "line-of-sight dispersion"),
  PM_ROTATION(Dimension.PROPER_MOTION, "v_{T}", "proper-motion rotation"),
  PM_DISPERSION(Dimension.PROPER_MOTION, "σ_{pm}", "1-D proper-motion dispersion"),
  PM_DISPERSION_RADIAL(Dimension.PROPER_MOTION, "σ_{R}", "radial proper-motion dispersion"),
  PM_DISPERSION_TANGENTIAL(Dimension.PROPER_MOTION, "σ_{T}", "tangential proper-motion dispersion"),
  PM_ANISOTROPY(Dimension.PURE_NUMBER, "σ_{T} / σ_{R}", "proper-motion anisotropy");

  private final Dimension dimension;
  private final String symbol;
  private final String description;

  Observable(Dimension dimension, String symbol, String description) {
    this.dimension = dimension;
    this.symbol = symbol;
    this.description = description;
  }

  public double of(SkyMoments sky) {
    return switch (this) {
      case SURFACE_DENSITY -> sky.density();
      case LOS_VELOCITY -> sky.mean(sky.lineOfSight());
      case LOS_DISPERSION -> Math.sqrt(sky.variance(sky.lineOfSight()));
      case PM_ROTATION -> sky.mean(sky.tangential());
      case PM_DISPERSION ->
          Math.sqrt((sky.variance(sky.radial()) + sky.variance(sky.tangential())) / 2);
      case PM_DISPERSION_RADIAL -> Math.sqrt(sky.variance(sky.radial()));
      case PM_DISPERSION_TANGENTIAL -> Math.sqrt(sky.variance(sky.tangential()));
      case PM_ANISOTROPY -> ratio(PM_DISPERSION_TANGENTIAL.of(sky), PM_DISPERSION_RADIAL.of(sky));
    };
  }

  /** The name in files and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Dimension dimension() {
    return dimension;
  }

  /** For a figure's label, where <code>_{...}</code> is a subscript. */
  public String symbol() {
    return symbol;
  }

  public String description() {
    return description;
  }

  public boolean isDispersion() {
    return this != SURFACE_DENSITY && this != PM_ANISOTROPY && !isRotation();
  }

  public boolean isRotation() {
    return this == LOS_VELOCITY || this == PM_ROTATION;
  }

  /** Zero where there are no stars. */
  public static double ratio(double tangential, double radial) {
    return radial > 0 ? tangential / radial : 0;
  }
}
