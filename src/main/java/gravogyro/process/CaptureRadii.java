package gravogyro.process;

import gravogyro.stars.Kind;
import gravogyro.stars.Population;
import gravogyro.stars.Stars;
import java.util.Arrays;

/** How near to a central black hole the stars of each component are lost. */
public sealed interface CaptureRadii {
  /** In King radii, for each present component. */
  double[] at(Step step, double holeMass);

  /** One that no component's lies below and that needs no physical units; or 0. */
  double least(double holeMass);

  /** One radius for all, which grows as the cube root of the hole's mass. */
  record Given(double radius, double initialMass) implements CaptureRadii {
    @Override
    public double[] at(Step step, double holeMass) {
      return Arrays.stream(step.population().present()).mapToDouble(c -> least(holeMass)).toArray();
    }

    @Override
    public double least(double holeMass) {
      return radius * StrictMath.cbrt(holeMass / initialMass);
    }
  }

  /**
   * A living star is torn apart within R (M/m)^⅓, with the radius R of the main sequence. All stars
   * plunge if a Newtonian orbit would come within 8GM/c².
   *
   * @param solarMasses the unit of mass
   */
  record OfStars(Stars stars, double solarMasses) implements CaptureRadii {
    /** R☉ and G M☉/c², in pc. */
    private static final double SOLAR_RADIUS = 2.2546e-8;

    private static final double GRAVITATIONAL_RADIUS = 4.7854e-14;

    @Override
    public double[] at(Step step, double holeMass) {
      Population population = step.population();
      return Arrays.stream(population.present())
          .mapToDouble(
              c ->
                  parsecs(
                      stars.kind(c),
                      stars.meanMass() * population.masses()[c],
                      solarMasses * holeMass))
          .map(parsecs -> parsecs / step.parsecs().orElseThrow())
          .toArray();
    }

    @Override
    public double least(double holeMass) {
      return 0;
    }

    /** Takes the masses in M☉. */
    static double parsecs(Kind kind, double star, double hole) {
      double radius =
          kind == Kind.LIVING ? SOLAR_RADIUS * StrictMath.pow(star, star < 1 ? 0.8 : 0.57) : 0;
      return Math.max(radius * StrictMath.cbrt(hole / star), 8 * GRAVITATIONAL_RADIUS * hole);
    }
  }
}
