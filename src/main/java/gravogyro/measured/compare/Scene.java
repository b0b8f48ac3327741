package gravogyro.measured.compare;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.observe.sky.MassFunctionSlope;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.SkyMoments;
import gravogyro.observe.sky.StarsByMass;
import gravogyro.observe.sky.Tracer;
import gravogyro.stars.Component;
import gravogyro.store.SavedCluster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Some of a model's stars at one inclination, ready to give any {@link MeasuredQuantity}. Radii and
 * values are in the model's units. An instance is scratch for one thread.
 */
public final class Scene {
  private record Places(Track track, double radius) {}

  private final SavedCluster saved;
  private final Tracer tracer;
  private final Sky sky;

  /** The skies of single bins, at any inclination, as far as they have been asked for. */
  private final Map<Component, Sky> bins;

  /** Tables of the same stars at the same places share their lines of sight. */
  private final Map<Places, List<SkyMoments>> seen = new HashMap<>();

  public Scene(SavedCluster saved, Tracer tracer, double inclination) {
    this(
        saved,
        tracer,
        new Sky(saved.census(), tracer.f(saved.census(), saved.components()), inclination),
        new HashMap<>());
  }

  private Scene(SavedCluster saved, Tracer tracer, Sky sky, Map<Component, Sky> bins) {
    this.saved = saved;
    this.tracer = tracer;
    this.sky = sky;
    this.bins = bins;
  }

  /** The same stars from another side, which costs little. */
  public Scene inclinedBy(double degrees) {
    return new Scene(saved, tracer, sky.inclinedBy(degrees), bins);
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

  /**
   * dN/dm per area, as [mass][radius]. It is in M☉⁻², times the model's unit of surface density.
   */
  public double[][] starsByMass(double[] masses, double[] radii) {
    StarsByMass stars =
        new StarsByMass(
            StarsByMass.bins(saved.components()),
            saved.parameters().setup().stars().function().orElseThrow());
    double[][] all = new double[masses.length][radii.length];
    for (int i = 0; i < radii.length; i++) {
      double[] densities = densities(stars.bins(), Track.RING, radii[i]);
      for (int node = 0; node < masses.length; node++) {
        all[node][i] = stars.at(masses[node], densities);
      }
    }
    return all;
  }

  private double slope(Track track, double radius) {
    MassFunctionSlope slope = MassFunctionSlope.of(saved.components());
    return slope.at(densities(slope.bins(), track, radius));
  }

  private double[] densities(List<Component> some, Track track, double radius) {
    return some.stream()
        .map(bin -> bins.computeIfAbsent(bin, this::skyOf).inclinedBy(inclination()))
        .mapToDouble(own -> Track.mean(track.places(own, radius), Observable.SURFACE_DENSITY))
        .toArray();
  }

  private Sky skyOf(Component bin) {
    double[] masses = tracer.within(saved.census()).masses();
    double[] members = MassFunctionSlope.members(bin, saved.components());
    Arrays.setAll(members, c -> masses[c] == 0 ? 0 : members[c]);
    return new Sky(saved.census(), saved.census().cluster().weighted(members), 0);
  }
}
