package gravogyro.observe.sky;

import static gravogyro.observe.sky.Dimension.LENGTH;
import static gravogyro.observe.sky.Dimension.MASS;
import static gravogyro.observe.sky.Dimension.SURFACE_DENSITY;
import static gravogyro.observe.sky.Dimension.VELOCITY;

import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A projection as named arrays in the user's units. */
public record ProjectionArrays(Portrait portrait, Units units) {
  public List<Quantity> summary() {
    Projection matter = portrait.density();
    Projection seen = portrait.seen();
    double density = matter.centre().density();
    double sigma = Observable.LOS_DISPERSION.of(seen.centre());
    double peak = seen.peakRotation();
    double radius = matter.halfMassRadius();
    return joined(
        scalar("projected_mass", "mass on the whole sky", MASS, matter.mass()),
        scalar("map_mass", "mass inside the map", MASS, matter.map().mass()),
        scalar("projected_half_mass_radius", "the circle with half the mass", LENGTH, radius),
        scalar(
            "central_surface_density", "surface density at the centre", SURFACE_DENSITY, density),
        scalar("central_los_dispersion", "line-of-sight dispersion at the centre", VELOCITY, sigma),
        scalar("peak_los_velocity", "peak of the major-axis rotation curve", VELOCITY, peak),
        ratio(
            "peak_v_over_sigma",
            "peak_los_velocity over central_los_dispersion",
            sigma > 0 ? peak / sigma : 0),
        ratio(
            "v_over_sigma",
            "sqrt(<V^2>/<sigma^2>) inside the circle with half the weight of its stars",
            seen.rotationOverDispersion()),
        ratio(
            "half_mass_ellipticity",
            "1 - b/a of the contour whose a is the projected half-mass radius",
            seen.ellipticity(radius)));
  }

  public List<Quantity> majorAxis() {
    String description = "1 - b/a of the contour of surface density whose a is this radius";
    return joined(
        profile(each -> portrait.of(each).majorAxis(each)),
        List.of(Quantity.vector("ellipticity", "1", description, portrait.seen().ellipticities())));
  }

  public List<Quantity> minorAxis() {
    return profile(each -> portrait.of(each).minorAxis(each));
  }

  public List<Quantity> map() {
    double[] centres = portrait.density().map().centres();
    int[] side = {centres.length};
    int[] shape = {centres.length, centres.length};
    return joined(
        units.express("x", "pixel centres along the major axis", LENGTH, side, centres),
        units.express("y", "pixel centres along the minor axis", LENGTH, side, centres),
        observables(
            " of the stars in a pixel [y, x]", shape, each -> portrait.of(each).map().image(each)));
  }

  private List<Quantity> profile(Function<Observable, double[]> values) {
    double[] radii = portrait.density().radii();
    int[] shape = {radii.length};
    return joined(
        units.express("radius", "distance from the centre", LENGTH, shape, radii),
        observables(" [radius]", shape, values));
  }

  private List<Quantity> observables(
      String remark, int[] shape, Function<Observable, double[]> values) {
    List<Quantity> all = new ArrayList<>();
    for (Observable each : Observable.values()) {
      String description = each.description() + remark;
      all.addAll(
          units.express(each.key(), description, each.dimension(), shape, values.apply(each)));
    }
    return all;
  }

  private List<Quantity> scalar(String name, String description, Dimension kind, double value) {
    return units.express(name, description, kind, new int[0], value);
  }

  private static List<Quantity> ratio(String name, String description, double value) {
    return List.of(Quantity.scalar(name, "1", description, value));
  }

  @SafeVarargs
  private static List<Quantity> joined(List<Quantity>... parts) {
    List<Quantity> all = new ArrayList<>();
    for (List<Quantity> part : parts) {
      all.addAll(part);
    }
    return all;
  }
}
