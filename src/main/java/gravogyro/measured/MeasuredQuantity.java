package gravogyro.measured;

import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Tracer;
import java.util.Locale;

/** What a table can hold, and the observable of the model that stands for it. */
public enum MeasuredQuantity {
  LOS_VELOCITY(Observable.LOS_VELOCITY),
  LOS_DISPERSION(Observable.LOS_DISPERSION),
  PM_ROTATION(Observable.PM_ROTATION),
  PM_DISPERSION(Observable.PM_DISPERSION),
  PM_DISPERSION_RADIAL(Observable.PM_DISPERSION_RADIAL),
  PM_DISPERSION_TANGENTIAL(Observable.PM_DISPERSION_TANGENTIAL),
  NUMBER_DENSITY(Observable.SURFACE_DENSITY),
  SURFACE_BRIGHTNESS(Observable.SURFACE_DENSITY);

  private final Observable observable;

  MeasuredQuantity(Observable observable) {
    this.observable = observable;
  }

  public Observable observable() {
    return observable;
  }

  /** The name in files and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return isDensity() ? key().replace('_', ' ') : observable.description();
  }

  /** Whether it is known only up to a factor, which is fitted. */
  public boolean isDensity() {
    return observable == Observable.SURFACE_DENSITY;
  }

  /**
   * The stars that stand for the measured ones, unless the user picks others. Of an evolved
   * cluster, observers see the bright stars, and not the remnants or the faint majority.
   */
  public Tracer usualTracer(boolean lightIsKnown, boolean evolved) {
    if (evolved || (lightIsKnown && this == SURFACE_BRIGHTNESS)) {
      return Tracer.Weight.LIGHT;
    }
    return this == NUMBER_DENSITY ? Tracer.Weight.NUMBER : Tracer.Weight.MASS;
  }

  public boolean isRotation() {
    return this == LOS_VELOCITY || this == PM_ROTATION;
  }

  Dimension dimension() {
    return observable.dimension();
  }

  boolean suits(TableUnit unit) {
    boolean light =
        unit.kind() == TableUnit.Kind.MAGNITUDE || unit.kind() == TableUnit.Kind.INTENSITY;
    return unit.measures(dimension()) && !(light && this == NUMBER_DENSITY);
  }
}
