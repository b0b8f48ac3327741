package gravogyro.observe.sky;

import static gravogyro.numerics.Quantity.scalar;
import static gravogyro.numerics.Quantity.vector;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The light of a cluster whose stars are known, and their number and mass function, around rings on
 * the sky. Where the stars for a ratio or a slope are missing, it is zero.
 */
public final class Starlight {
  private final Census census;
  private final List<Component> stars;
  private final Units units;
  private final double[] radii;

  /** Σ as [radius][component]. */
  private final double[][] densities;

  private final MassFunctionSlope counted;

  /**
   * The projections are those of the components, and the units have a scale. Components without
   * mass in the census are left out.
   */
  public Starlight(
      Census census, List<Component> stars, List<Projection> projections, Units units) {
    this.census = census;
    this.stars = stars;
    this.units = units;
    radii = projections.get(0).radii();
    densities =
        IntStream.range(0, radii.length)
            .mapToObj(
                ring ->
                    IntStream.range(0, stars.size())
                        .mapToDouble(
                            c -> census.masses()[c] == 0 ? 0 : projections.get(c).aroundRing(ring))
                        .toArray())
            .toArray(double[][]::new);
    counted = MassFunctionSlope.of(stars);
  }

  /** Whether there are at least two bins to take a slope from. */
  public boolean hasSlope() {
    return counted.isDefined();
  }

  public List<Quantity> summary() {
    double[] masses = units.linear(Dimension.MASS).convert(census.masses());
    List<Quantity> all = new ArrayList<>();
    all.add(scalar("luminosity_lsun", "Lsun", "bolometric", light(masses)));
    all.add(scalar("mass_to_light", "Msun/Lsun", "of the whole cluster", massToLight(masses)));
    if (hasSlope()) {
      all.add(
          scalar(
              "mass_function_slope",
              "1",
              "d ln(dN/dm)/d ln m from 0.2 to 0.8 Msun",
              slope(masses)));
    }
    return all;
  }

  public List<Quantity> profiles() {
    int[] shape = {radii.length};
    List<Quantity> all = new ArrayList<>();
    all.addAll(units.express("radius", "radius of the ring", Dimension.LENGTH, shape, radii));
    double[] brightness = units.linear(Dimension.SURFACE_DENSITY).convert(profile(this::light));
    all.add(vector("surface_brightness_lsun_pc2", "Lsun/pc^2", "mean around the ring", brightness));
    double[] counts = units.linear(Dimension.SURFACE_DENSITY).convert(profile(this::living));
    all.add(vector("number_density_pc2", "1/pc^2", "living stars, around the ring", counts));
    all.add(vector("mass_to_light", "Msun/Lsun", "of the stars on the ring", massToLight()));
    if (hasSlope()) {
      all.add(vector("mass_function_slope", "1", "of the stars on the ring", slopes()));
    }
    return all;
  }

  public double[] massToLight() {
    return profile(this::massToLight);
  }

  public double[] slopes() {
    return profile(this::slope);
  }

  private double[] profile(ToDoubleFunction<double[]> ofMasses) {
    return Arrays.stream(densities).mapToDouble(ofMasses).toArray();
  }

  private double light(double[] masses) {
    return Dense.dot(
        masses, stars.stream().mapToDouble(one -> one.luminosity() / one.mass()).toArray());
  }

  private double living(double[] masses) {
    return Dense.dot(
        masses,
        stars.stream()
            .mapToDouble(one -> one.kind() == Kind.LIVING ? 1 / one.mass() : 0)
            .toArray());
  }

  private double massToLight(double[] masses) {
    double light = light(masses);
    return light > 0 ? Dense.sum(masses) / light : 0;
  }

  private double slope(double[] masses) {
    return counted.at(
        counted.bins().stream()
            .mapToDouble(bin -> Dense.dot(masses, MassFunctionSlope.members(bin, stars)))
            .toArray());
  }
}
