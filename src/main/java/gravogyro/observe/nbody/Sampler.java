package gravogyro.observe.nbody;

import gravogyro.gravity.PointMass;
import gravogyro.observe.nbody.Envelope.Proposal;
import gravogyro.observe.nbody.PhaseDensity.Place;
import gravogyro.observe.sky.Census;
import gravogyro.orbit.DirectionalDensity;
import java.util.Arrays;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.MathArrays;

/**
 * Draws independent stars from f, by rejection in position and velocity at once. The azimuth and
 * the hemisphere enter no integral, and are uniform. So is the heading in the meridional plane,
 * unless f has a third integral.
 */
public final class Sampler {
  static final int SHELLS = 128;

  private Sampler() {}

  /**
   * Stars in the model's units that have the cluster's mass, and last any central black hole, in
   * their centre-of-mass frame.
   */
  public static Particles draw(Census census, int count, long seed) {
    Particles stars = drawAboutCentre(census, count, seed);
    PointMass hole = census.cluster().hole();
    Particles all = hole.exists() ? stars.withHole(hole.mass()) : stars;
    all.centre();
    return all;
  }

  /**
   * The stars alone in the cluster's frame, from which their centre of mass differs by its noise.
   */
  public static Particles drawAboutCentre(Census census, int count, long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    int[] counts = apportion(census.numbers(), count);
    int[] components = new int[count];
    double[] masses = census.cluster().masses();
    double total = 0;
    for (int c = 0, first = 0; c < counts.length; first += counts[c++]) {
      Arrays.fill(components, first, first + counts[c], c);
      total += counts[c] * masses[c];
    }
    MathArrays.shuffle(components, random);
    double perMeanMass = census.mass() / total;
    Particles stars =
        new Particles(
            components,
            Arrays.stream(components).mapToDouble(c -> perMeanMass * masses[c]).toArray(),
            new double[3][count],
            new double[3][count]);
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] > 0) {
        drawComponent(census, c, random, stars);
      }
    }
    return stars;
  }

  /** Whole numbers in proportion to the shares, by the largest remainders. */
  static int[] apportion(double[] shares, int total) {
    double sum = Arrays.stream(shares).reduce(0, Double::sum);
    double[] due = Arrays.stream(shares).map(share -> total * (share / sum)).toArray();
    int[] counts = Arrays.stream(due).mapToInt(quota -> (int) quota).toArray();
    for (int left = total - Arrays.stream(counts).sum(); left > 0; left--) {
      int neediest = 0;
      for (int c = 1; c < counts.length; c++) {
        neediest = due[c] - counts[c] > due[neediest] - counts[neediest] ? c : neediest;
      }
      counts[neediest]++;
    }
    return counts;
  }

  private static void drawComponent(
      Census census, int component, RandomGenerator random, Particles stars) {
    PhaseDensity density = new PhaseDensity(census.cluster(), census.cluster().f()[component]);
    Envelope envelope = new Envelope(density, census.radialAxis(SHELLS));
    for (int star = 0; star < stars.count(); star++) {
      if (stars.components()[star] == component) {
        Proposal point;
        Place place;
        DirectionalDensity local;
        double heading;
        do {
          point = envelope.propose(random);
          place = density.place(point.radius(), point.cosTheta());
          local = density.at(place, point.speedShare());
          heading = density.hasHeadings() ? 2 * Math.PI * random.nextDouble() : 0;
        } while (random.nextDouble() * point.ceiling()
                >= local.f().applyAsDouble(point.mu(), StrictMath.pow(StrictMath.cos(heading), 2))
            || point.radius() > census.memberRadius());
        heading =
            density.hasHeadings()
                ? heading + StrictMath.atan2(local.axis()[1], local.axis()[0])
                : 2 * Math.PI * random.nextDouble();
        orient(place, point, heading, random, stars, star);
        if (density.hasHeadings() && stars.positions()[2][star] < 0) {
          stars.velocities()[2][star] *= -1;
        }
      }
    }
  }

  private static void orient(
      Place place,
      Proposal point,
      double heading,
      RandomGenerator random,
      Particles stars,
      int star) {
    double speed = point.speedShare() * place.escapeSpeed();
    double azimuthal = speed * point.mu();
    double meridional = speed * Math.sqrt(1 - point.mu() * point.mu());
    double outward = meridional * StrictMath.cos(heading);
    double azimuth = 2 * Math.PI * random.nextDouble();
    double cos = StrictMath.cos(azimuth);
    double sin = StrictMath.sin(azimuth);
    stars.positions()[0][star] = place.rho() * cos;
    stars.positions()[1][star] = place.rho() * sin;
    stars.positions()[2][star] = random.nextBoolean() ? place.z() : -place.z();
    stars.velocities()[0][star] = outward * cos - azimuthal * sin;
    stars.velocities()[1][star] = outward * sin + azimuthal * cos;
    stars.velocities()[2][star] = meridional * StrictMath.sin(heading);
  }
}
