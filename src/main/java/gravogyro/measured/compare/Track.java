package gravogyro.measured.compare;

import gravogyro.config.InputException;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.SkyMoments;
import java.util.List;
import java.util.Optional;

/** Where on the sky a profile was measured. */
public enum Track {
  MAJOR,
  MINOR,

  /** Around the centre: the mean Σ, or a mass-weighted velocity or squared local dispersion. */
  RING;

  /**
   * The track that was asked for, or else the usual one: rotation along the line of sight cancels
   * around a ring, and all else is binned in rings.
   */
  public static Track of(MeasuredQuantity quantity, Optional<Track> asked, Naming naming) {
    boolean cancels = quantity == MeasuredQuantity.LOS_VELOCITY;
    Track track = asked.orElse(cancels || quantity == MeasuredQuantity.ELLIPTICITY ? MAJOR : RING);
    if (cancels && track == RING) {
      throw new InputException(
          "los_velocity cancels around a ring; use " + naming.of("along") + " major");
    }
    if (quantity == MeasuredQuantity.STAR_COUNTS && track != RING) {
      throw new InputException(
          "star_counts are taken around rings, so leave out " + naming.of("along"));
    }
    if (quantity == MeasuredQuantity.ELLIPTICITY && asked.isPresent() && track != MAJOR) {
      throw new InputException(
          "an ellipticity belongs to a contour's semi-major axis, so leave out "
              + naming.of("along"));
    }
    return track;
  }

  public List<SkyMoments> places(Sky sky, double radius) {
    return switch (this) {
      case MAJOR -> List.of(sky.major(radius));
      case MINOR -> List.of(sky.minor(radius));
      case RING -> sky.quarterRing(radius);
    };
  }

  /** What is measured over the {@link #places} of one radius. */
  public static double mean(List<SkyMoments> places, Observable quantity) {
    if (places.size() == 1) {
      return quantity.of(places.get(0));
    }
    if (quantity == Observable.PM_ANISOTROPY) {
      return Observable.ratio(
          mean(places, Observable.PM_DISPERSION_TANGENTIAL),
          mean(places, Observable.PM_DISPERSION_RADIAL));
    }
    double mass = 0;
    double sum = 0;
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
