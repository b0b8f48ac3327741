package gravogyro.measured.columns;

import gravogyro.config.InputException;
import gravogyro.measured.units.TableUnit;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.MassFunctionSlope;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.StarsByMass;
import gravogyro.stars.Component;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a table can hold, and the observable of the model that stands for it. */
public enum MeasuredQuantity {
  LOS_VELOCITY(Observable.LOS_VELOCITY),
  LOS_DISPERSION(Observable.LOS_DISPERSION),
  PM_ROTATION(Observable.PM_ROTATION),
  PM_DISPERSION(Observable.PM_DISPERSION),
  PM_DISPERSION_RADIAL(Observable.PM_DISPERSION_RADIAL),
  PM_DISPERSION_TANGENTIAL(Observable.PM_DISPERSION_TANGENTIAL),
  PM_ANISOTROPY(Observable.PM_ANISOTROPY),
  NUMBER_DENSITY(Observable.SURFACE_DENSITY),
  SURFACE_BRIGHTNESS(Observable.SURFACE_DENSITY),
  ELLIPTICITY(null),
  MASS_FUNCTION_SLOPE(null),
  STAR_COUNTS(null);

  private final @Nullable Observable observable;

  MeasuredQuantity(@Nullable Observable observable) {
    this.observable = observable;
  }

  /** Those that have one value at each radius. */
  public static List<MeasuredQuantity> profiles() {
    return Arrays.stream(values()).filter(one -> one != STAR_COUNTS).toList();
  }

  /** Nothing for what takes more than one line of sight, or more than one set of stars. */
  public Optional<Observable> observable() {
    return Optional.ofNullable(observable);
  }

  /** For a figure's label. */
  public String symbol() {
    return observable()
        .map(Observable::symbol)
        .orElse(this == ELLIPTICITY ? "1 − b/a" : "d ln(dN/dm) / d ln m");
  }

  public boolean isDispersion() {
    return observable().filter(Observable::isDispersion).isPresent();
  }

  public boolean isPureNumber() {
    return dimension() == Dimension.PURE_NUMBER;
  }

  /** Whether it is often near zero, so that a share of its value is no measure of its error. */
  public boolean passesZero() {
    return isRotation() || this == ELLIPTICITY || this == MASS_FUNCTION_SLOPE;
  }

  /** Refuses a slope or counts that the stars cannot give. */
  public void requireIn(List<Component> stars) {
    if (this == STAR_COUNTS && StarsByMass.bins(stars).size() < 2) {
      throw new InputException(
          "star_counts needs stars that evolve, in two bins or more; give cluster.mass_msun, and keep the preset realistic");
    }
    if (this == MASS_FUNCTION_SLOPE && !MassFunctionSlope.of(stars).isDefined()) {
      throw new InputException(
          "mass_function_slope needs two mass bins from 0.2 to 0.8 Msun; give cluster.mass_msun and a mass function, or raise masses.bins");
    }
  }

  /** The name in files and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return isDensity() || observable == null ? key().replace('_', ' ') : observable.description();
  }

  /** Whether it is known only up to a factor, which is fitted. */
  public boolean isDensity() {
    return observable == Observable.SURFACE_DENSITY;
  }

  public boolean isRotation() {
    return this == LOS_VELOCITY || this == PM_ROTATION;
  }

  public Dimension dimension() {
    return observable().map(Observable::dimension).orElse(Dimension.PURE_NUMBER);
  }

  public boolean suits(TableUnit unit) {
    boolean light =
        unit.kind() == TableUnit.UnitKind.MAGNITUDE || unit.kind() == TableUnit.UnitKind.INTENSITY;
    return unit.measures(dimension()) && !(light && this == NUMBER_DENSITY);
  }
}
