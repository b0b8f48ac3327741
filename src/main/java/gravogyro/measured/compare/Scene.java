package gravogyro.measured.compare;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.numerics.Dense;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.MassFunctionSlope;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.SkyMoments;
import gravogyro.observe.sky.Tracer;
import gravogyro.stars.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some of a model's stars at one inclination, ready to give any {@link MeasuredQuantity}. Radii and
 * values are in the model's units. An instance is scratch for one thread.
 */
public final class Scene {
  private record Places(Track track, double radius) {}

  private final Census census;
  private final List<Component> stars;
  private final Tracer tracer;
  private final Sky sky;

  /** The skies of the slope's bins, at any inclination; empty until a slope is asked for. */
  private final List<Sky> bins;

  /** Tables of the same stars at the same places share their lines of sight. */
  private final Map<Places, List<SkyMoments>> seen = new HashMap<>();

  public Scene(Census census, List<Component> stars, Tracer tracer, double inclination) {
    this(
        census,
        stars,
        tracer,
        new Sky(census, tracer.f(census, stars), inclination),
        new ArrayList<>());
  }

  private Scene(Census census, List<Component> stars, Tracer tracer, Sky sky, List<Sky> bins) {
    this.census = census;
    this.stars = stars;
    this.tracer = tracer;
    this.sky = sky;
    this.bins = bins;
  }

  /** The same stars from another side, which costs little. */
  public Scene inclinedBy(double degrees) {
    return new Scene(census, stars, tracer, sky.inclinedBy(degrees), bins);
  }

  double inclination() {
    return sky.inclination();
  }

  public double value(MeasuredQuantity quantity, Track track, double radius) {
    Optional<Observable> local = quantity.observable();
    if (local.isEmpty()) {
      return quantity == MeasuredQuantity.ELLIPTICITY
          ? sky.ellipticity(radius)
          : slope(track, radius);
    }
    Places places = new Places(track, radius);
    return Track.mean(
        seen.computeIfAbsent(places, unused -> track.places(sky, radius)), local.get());
  }

  private double slope(Track track, double radius) {
    MassFunctionSlope slope = MassFunctionSlope.of(stars);
    if (bins.isEmpty()) {
      IntStream.range(0, slope.bins().size())
          .forEach(bin -> bins.add(skyOf(slope.members(bin, stars))));
    }
    return slope.at(
        bins.stream()
            .map(bin -> track.places(bin.inclinedBy(inclination()), radius))
            .mapToDouble(places -> Track.mean(places, Observable.SURFACE_DENSITY))
            .toArray());
  }

  private Sky skyOf(double[] members) {
    double[] masses = tracer.within(census).masses();
    double[] f = new double[census.cluster().basis().size()];
    for (int c = 0; c < members.length; c++) {
      Dense.addScaled(masses[c] == 0 ? 0 : members[c], census.cluster().f()[c], f);
    }
    return new Sky(census, f, 0);
  }
}
