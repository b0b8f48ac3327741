package gravogyro.observe.nbody;

import gravogyro.gravity.Axis;
import gravogyro.observe.nbody.PhaseDensity.Place;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomGenerator;

/**
 * A ceiling over a {@link PhaseDensity}, constant in each cell of a grid in radius, cos θ, speed
 * and μ. The density is smooth and monotonic across most cells, so the greatest of its values at a
 * cell's corners, with some headroom, bounds it.
 */
final class Envelope {
  private static final int LATITUDES = 8;
  private static final int SPEEDS = 24;
  private static final int DIRECTIONS = 8;
  private static final int PER_SHELL = LATITUDES * SPEEDS * DIRECTIONS;

  /** The cos² of the headings that a corner is the highest of. A halo peaks near the first. */
  private static final double[] HEADINGS = {1, 0.9, 0.6, 0.3, 0};

  private static final double HEADROOM = 1.15;

  /** A point drawn evenly from under the ceiling, which has the given height there. */
  record Proposal(double radius, double cosTheta, double speedShare, double mu, double ceiling) {}

  private record Cell(int shell, int latitude, int speed, int direction) {
    static Cell of(int index) {
      return new Cell(
          index / PER_SHELL,
          index / (SPEEDS * DIRECTIONS) % LATITUDES,
          index / DIRECTIONS % SPEEDS,
          index % DIRECTIONS);
    }
  }

  private final double[] radii;

  /** Crowded towards zero, where heavy stars in a deep potential have all their speeds. */
  private final double[] speeds =
      IntStream.rangeClosed(0, SPEEDS)
          .mapToDouble(k -> StrictMath.pow(k / (double) SPEEDS, 1.5))
          .toArray();

  private final double[] ceilings;
  private final double[] cumulative;

  Envelope(PhaseDensity density, Axis shells) {
    radii = Arrays.copyOf(shells.radii(), shells.edgeNode() + 1);
    double[][][][] corners =
        Arrays.stream(radii)
            .parallel()
            .mapToObj(r -> corners(density, r))
            .toArray(double[][][][]::new);
    ceilings = new double[shells.edgeNode() * PER_SHELL];
    cumulative = new double[ceilings.length];
    double sum = 0;
    for (int index = 0; index < ceilings.length; index++) {
      Cell cell = Cell.of(index);
      ceilings[index] = HEADROOM * highestCorner(corners, cell);
      sum += ceilings[index] * cubeSpan(radii, cell.shell) * cubeSpan(speeds, cell.speed);
      cumulative[index] = sum;
    }
  }

  Proposal propose(RandomGenerator random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[ceilings.length - 1]);
    int index = found < 0 ? -found - 1 : found;
    Cell cell = Cell.of(index);
    return new Proposal(
        evenInCube(radii, cell.shell, random),
        (cell.latitude + random.nextDouble()) / LATITUDES,
        evenInCube(speeds, cell.speed, random),
        2 * (cell.direction + random.nextDouble()) / DIRECTIONS - 1,
        ceilings[index]);
  }

  /** The density on one sphere, as [latitude][speed][direction]. */
  private double[][][] corners(PhaseDensity density, double radius) {
    double[][][] values = new double[LATITUDES + 1][SPEEDS + 1][DIRECTIONS + 1];
    for (int latitude = 0; latitude <= LATITUDES; latitude++) {
      Place place = density.place(radius, latitude / (double) LATITUDES);
      for (int speed = 0; speed <= SPEEDS; speed++) {
        DoubleBinaryOperator f = density.at(place, speeds[speed]).f();
        double[] row = values[latitude][speed];
        for (int i = 0; i < (density.hasHeadings() ? HEADINGS.length : 1); i++) {
          double heading = HEADINGS[i];
          Arrays.setAll(
              row, k -> Math.max(row[k], f.applyAsDouble(2.0 * k / DIRECTIONS - 1, heading)));
        }
      }
    }
    return values;
  }

  private static double highestCorner(double[][][][] corners, Cell cell) {
    double highest = 0;
    for (int shell = cell.shell; shell <= cell.shell + 1; shell++) {
      for (int latitude = cell.latitude; latitude <= cell.latitude + 1; latitude++) {
        for (int speed = cell.speed; speed <= cell.speed + 1; speed++) {
          double[] row = corners[shell][latitude][speed];
          highest = Math.max(highest, Math.max(row[cell.direction], row[cell.direction + 1]));
        }
      }
    }
    return highest;
  }

  private static double evenInCube(double[] edges, int cell, RandomGenerator random) {
    return StrictMath.cbrt(cube(edges[cell]) + random.nextDouble() * cubeSpan(edges, cell));
  }

  private static double cubeSpan(double[] edges, int cell) {
    return cube(edges[cell + 1]) - cube(edges[cell]);
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
