package gravogyro.observe.nbody;

import static gravogyro.observe.sky.Observable.LOS_DISPERSION;
import static gravogyro.observe.sky.Observable.LOS_VELOCITY;
import static gravogyro.observe.sky.Observable.PM_DISPERSION_RADIAL;
import static gravogyro.observe.sky.Observable.PM_DISPERSION_TANGENTIAL;
import static gravogyro.observe.sky.Observable.PM_ROTATION;
import static gravogyro.observe.sky.Observable.SURFACE_DENSITY;

import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.SkyMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Stars counted into the pixels of a map, with none of the projection's code. */
final class MockImage {
  static final List<Observable> COMPARED =
      List.of(
          SURFACE_DENSITY,
          LOS_VELOCITY,
          LOS_DISPERSION,
          PM_ROTATION,
          PM_DISPERSION_RADIAL,
          PM_DISPERSION_TANGENTIAL);

  /** With fewer stars in a pixel, the noise is not Gaussian. */
  private static final int FEWEST_STARS = 100;

  private record Seen(double mass, double receding, double radial, double tangential) {}

  private final SkyMap map;
  private final double side;
  private final Map<Integer, List<Seen>> pixels = new HashMap<>();

  MockImage(Particles stars, double inclination, SkyMap map) {
    this.map = map;
    int size = map.centres().length;
    side = map.centres()[1] - map.centres()[0];
    double sin = Math.sin(Math.toRadians(inclination));
    double cos = Math.cos(Math.toRadians(inclination));
    double[][] r = aboutTheMedian(stars);
    double[][] v = stars.velocities();
    for (int i = 0; i < stars.count(); i++) {
      double x = r[0][i];
      double y = r[1][i] * cos + r[2][i] * sin;
      double upward = v[1][i] * cos + v[2][i] * sin;
      int column = (int) Math.round(x / side) + size / 2;
      int row = (int) Math.round(y / side) + size / 2;
      if (Math.min(row, column) >= 0 && Math.max(row, column) < size) {
        pixels
            .computeIfAbsent(row * size + column, unused -> new ArrayList<>())
            .add(
                new Seen(
                    stars.masses()[i],
                    v[1][i] * sin - v[2][i] * cos,
                    (x * v[0][i] + y * upward) / Math.hypot(x, y),
                    (x * upward - y * v[0][i]) / Math.hypot(x, y)));
      }
    }
    pixels.values().removeIf(seen -> seen.size() < FEWEST_STARS);
  }

  /** A few far stars pull the centre of mass off the core; they do not move the median. */
  static double[][] aboutTheMedian(Particles stars) {
    return Arrays.stream(stars.positions())
        .map(
            axis -> {
              double median = Arrays.stream(axis).sorted().toArray()[axis.length / 2];
              return Arrays.stream(axis).map(place -> place - median).toArray();
            })
        .toArray(double[][]::new);
  }

  /** How many standard deviations the image's χ² against the map lies above its expectation. */
  double excess(Observable observable) {
    double[] image = map.image(observable);
    double chiSquared =
        pixels.entrySet().stream()
            .mapToDouble(
                pixel ->
                    Math.pow(deviation(observable, pixel.getValue(), image[pixel.getKey()]), 2))
            .sum();
    return (chiSquared - pixels.size()) / Math.sqrt(2.0 * pixels.size());
  }

  private double deviation(Observable observable, List<Seen> stars, double expected) {
    return switch (observable) {
      case SURFACE_DENSITY ->
          (sum(stars, Seen::mass) - expected * side * side)
              / Math.sqrt(sum(stars, s -> s.mass * s.mass));
      case LOS_VELOCITY -> ofMean(stars, Seen::receding, expected);
      case PM_ROTATION -> ofMean(stars, Seen::tangential, expected);
      case LOS_DISPERSION -> ofDispersion(stars, Seen::receding, expected);
      case PM_DISPERSION_RADIAL -> ofDispersion(stars, Seen::radial, expected);
      case PM_DISPERSION_TANGENTIAL -> ofDispersion(stars, Seen::tangential, expected);
      case PM_DISPERSION, PM_ANISOTROPY ->
          throw new IllegalArgumentException("follows from the other two");
    };
  }

  private static double ofDispersion(
      List<Seen> stars, ToDoubleFunction<Seen> speed, double expected) {
    double mean = sum(stars, s -> s.mass * speed.applyAsDouble(s)) / sum(stars, Seen::mass);
    return ofMean(stars, s -> Math.pow(speed.applyAsDouble(s) - mean, 2), expected * expected);
  }

  private static double ofMean(List<Seen> stars, ToDoubleFunction<Seen> value, double expected) {
    ToDoubleFunction<Seen> term = s -> s.mass * (value.applyAsDouble(s) - expected);
    return sum(stars, term) / Math.sqrt(sum(stars, s -> Math.pow(term.applyAsDouble(s), 2)));
  }

  private static double sum(List<Seen> stars, ToDoubleFunction<Seen> term) {
    return stars.stream().mapToDouble(term).sum();
  }
}
