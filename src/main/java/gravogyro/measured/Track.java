package gravogyro.measured;

import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.SkyMoments;
import java.util.List;

/** Where on the sky a profile was measured. */
public enum Track {
  MAJOR,
  MINOR,

  /** Around the centre: the mean Σ, or a mass-weighted velocity or squared local dispersion. */
  RING;

  /**
   * Rotation along the line of sight cancels around a ring; all else is usually binned in rings.
   */
  public static Track usualFor(MeasuredQuantity quantity) {
    return quantity == MeasuredQuantity.LOS_VELOCITY ? MAJOR : RING;
  }

  double value(Sky sky, Observable quantity, double radius) {
    return switch (this) {
      case MAJOR -> quantity.of(sky.major(radius));
      case MINOR -> quantity.of(sky.minor(radius));
      case RING -> aroundRing(sky, quantity, radius);
    };
  }

  private static double aroundRing(Sky sky, Observable quantity, double radius) {
    double mass = 0;
    double sum = 0;
    List<SkyMoments> places = sky.quarterRing(radius);
    for (SkyMoments place : places) {
      double value = quantity.of(place);
      mass += place.density();
      sum += place.density() * (quantity.isDispersion() ? value * value : value);
    }
    if (quantity == Observable.SURFACE_DENSITY) {
      return mass / places.size();
    }
    double mean = mass > 0 ? sum / mass : 0;
    return quantity.isDispersion() ? Math.sqrt(mean) : mean;
  }
}
