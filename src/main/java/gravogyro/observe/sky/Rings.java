package gravogyro.observe.sky;

import gravogyro.gravity.Axis;
import gravogyro.numerics.Stencil;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sky on rings about the centre, from which other places are interpolated. That spares most
 * lines of sight. An instance is scratch for one thread.
 */
final class Rings {
  private static final int STENCIL = 6;

  /** Where Σ varies by more than this over a stencil, as at the edge, nothing is interpolated. */
  private static final double ROUGH = 100;

  private final Sky sky;
  private final Axis radii;

  /** As [ring][place], with half a stencil of mirror images on either side of the quarter. */
  private final SkyMoments[][] nodes;

  private final int places;
  private final Stencil radial = new Stencil(STENCIL);
  private final Stencil angular = new Stencil(STENCIL);

  Rings(Sky sky, Axis radii) {
    this.sky = sky;
    this.radii = radii;
    nodes =
        Arrays.stream(radii.radii())
            .mapToObj(r -> mirrored(sky.quarterRing(r)))
            .toArray(SkyMoments[][]::new);
    places = nodes[0].length - STENCIL;
  }

  Sky sky() {
    return sky;
  }

  /** The mean surface density of a ring. */
  double density(int ring) {
    double sum = 0;
    for (int place = 0; place < places; place++) {
      sum += nodes[ring][STENCIL / 2 + place].density();
    }
    return sum / places;
  }

  /** As {@link Sky#quarterRing}. */
  List<SkyMoments> quarterRing(double radius) {
    int first = radial.place(radii.position(radius), 0, radii.size() - 1);
    if (isRough(first, STENCIL / 2, places)) {
      return sky.quarterRing(radius);
    }
    return IntStream.range(0, places)
        .mapToObj(place -> between(first, STENCIL / 2 + place))
        .toList();
  }

  /** As {@link Sky#at}. */
  SkyMoments at(double x, double y) {
    int first = radial.place(radii.position(Math.sqrt(x * x + y * y)), 0, radii.size() - 1);
    double angle = StrictMath.atan2(Math.abs(y), Math.abs(x));
    int place =
        angular.place(angle * 2 / Math.PI * places + (STENCIL - 1) / 2.0, 0, places + STENCIL - 1);
    if (isRough(first, place, STENCIL)) {
      return sky.at(x, y);
    }
    SkyMoments sum = SkyMoments.NONE;
    for (int i = 0; i < STENCIL; i++) {
      sum = sum.plus(angular.weights()[i], between(first, place + i));
    }
    return sum.mirrored(x < 0, y < 0);
  }

  private SkyMoments between(int firstRing, int place) {
    double[] weights = radial.weights();
    return SkyMoments.NONE
        .plus(weights[0], nodes[firstRing][place])
        .plus(weights[1], nodes[firstRing + 1][place])
        .plus(weights[2], nodes[firstRing + 2][place])
        .plus(weights[3], nodes[firstRing + 3][place])
        .plus(weights[4], nodes[firstRing + 4][place])
        .plus(weights[5], nodes[firstRing + 5][place]);
  }

  private boolean isRough(int firstRing, int firstPlace, int count) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int ring = firstRing; ring < firstRing + STENCIL; ring++) {
      for (int place = firstPlace; place < firstPlace + count; place++) {
        double density = nodes[ring][place].density();
        least = density < least ? density : least;
        most = density > most ? density : most;
      }
    }
    return most > ROUGH * least;
  }

  private static SkyMoments[] mirrored(List<SkyMoments> quarter) {
    int count = quarter.size();
    return IntStream.range(-STENCIL / 2, count + STENCIL / 2)
        .mapToObj(
            i ->
                quarter
                    .get(i < 0 ? -1 - i : Math.min(i, 2 * count - 1 - i))
                    .mirrored(i >= count, i < 0))
        .toArray(SkyMoments[]::new);
  }
}
