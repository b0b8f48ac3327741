package gravogyro.observe.sky;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A square image about the centre. Each pixel holds the moments of all stars in it, so the pixels
 * add up to the mass in the field even when a collapsed core is far smaller than one of them.
 */
public final class SkyMap {
  /** The two-point Gauss rule samples a square this share of its side from the middle. */
  private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

  /** A square is quartered while its side exceeds this share of the sky's local scale. */
  private static final double WIDEST_SQUARE = 0.25;

  private final int pixels;
  private final double side;

  /** The pixels with x, y ≥ 0, as [y][x] from the centre outwards. */
  private final SkyMoments[][] quadrant;

  /** The number of pixels along a side is odd, which puts a row on each axis. */
  SkyMap(Rings sky, double halfWidth, int pixels) {
    this.pixels = pixels;
    side = 2 * halfWidth / pixels;
    quadrant = new SkyMoments[pixels / 2 + 1][pixels / 2 + 1];
    for (int row = 0; row < quadrant.length; row++) {
      for (int column = 0; column < quadrant.length; column++) {
        quadrant[row][column] = mean(sky, column * side, row * side, side);
      }
    }
  }

  /** The x of each column's middle, which is also the y of each row's. */
  public double[] centres() {
    return IntStream.rangeClosed(-pixels / 2, pixels / 2).mapToDouble(i -> i * side).toArray();
  }

  /** The image as [y, x]. */
  public double[] image(Observable observable) {
    double[] image = new double[pixels * pixels];
    for (int i = 0; i < image.length; i++) {
      int row = i / pixels - pixels / 2;
      int column = i % pixels - pixels / 2;
      double value = observable.of(quadrant[Math.abs(row)][Math.abs(column)]);
      image[i] = observable == Observable.LOS_VELOCITY ? Integer.signum(column) * value + 0 : value;
    }
    return image;
  }

  public double mass() {
    return side * side * Arrays.stream(image(Observable.SURFACE_DENSITY)).reduce(0, Double::sum);
  }

  private static SkyMoments mean(Rings sky, double x, double y, double side) {
    boolean quartered = side > WIDEST_SQUARE * sky.sky().scaleAt(Math.sqrt(x * x + y * y));
    double offset = side * (quartered ? 0.25 : GAUSS_OFFSET);
    SkyMoments mean = SkyMoments.NONE;
    for (double atX : new double[] {x - offset, x + offset}) {
      for (double atY : new double[] {y - offset, y + offset}) {
        mean = mean.plus(0.25, quartered ? mean(sky, atX, atY, side / 2) : sky.at(atX, atY));
      }
    }
    return mean;
  }
}
