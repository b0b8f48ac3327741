package gravogyro.observe.sky;

import static gravogyro.observe.sky.Observable.LOS_DISPERSION;
import static gravogyro.observe.sky.Observable.LOS_VELOCITY;
import static gravogyro.observe.sky.Observable.PM_ROTATION;
import static gravogyro.observe.sky.Observable.SURFACE_DENSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Parameters;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionTest {
  private static final OptionalDouble USUAL_FIELD = OptionalDouble.empty();
  private static final double PLUMMER_RADIUS = Math.sqrt(2);

  /** Further out the model itself departs from Plummer's, since f vanishes at 200 radii. */
  @Test
  void aPlummerSphereHasItsAnalyticProfilesOutToTenRadii() {
    Projection plummer = Specimen.PLUMMER.projection(37, USUAL_FIELD, 3);
    double densityError = 0;
    double dispersionError = 0;
    for (double x = 0; x <= 10; x += 0.125) {
      double density = 1 / (Math.PI * 2 * Math.pow(1 + x * x, 2));
      double dispersion = Math.sqrt(3 * Math.PI / (64 * PLUMMER_RADIUS * Math.sqrt(1 + x * x)));
      double radius = x * PLUMMER_RADIUS;
      for (SkyMoments place : List.of(plummer.sky().major(radius), plummer.sky().minor(radius))) {
        densityError = Math.max(densityError, Math.abs(place.density() / density - 1));
        for (Observable each : Observable.values()) {
          double error = each.isDispersion() ? Math.abs(each.of(place) / dispersion - 1) : 0;
          dispersionError = Math.max(dispersionError, error);
        }
      }
    }
    System.out.printf("Plummer: density %.1e, dispersions %.1e%n", densityError, dispersionError);
    assertEquals(0, densityError, 5e-3);
    assertEquals(0, dispersionError, 5e-3);
    assertEquals(1, plummer.halfMassRadius() / PLUMMER_RADIUS, 1e-3);
    assertEquals(0, plummer.ellipticity(PLUMMER_RADIUS), 1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void theSkyAndItsMapHoldTheMass(Specimen specimen) {
    OptionalDouble whole = OptionalDouble.of(specimen.census().structure().outerRadius());
    for (double inclination : new double[] {0, 50, 90}) {
      Projection projection = specimen.projection(inclination, whole, 15);
      double sky = projection.mass() / specimen.measured("mass") - 1;
      double map = projection.map().mass() / specimen.measured("mass") - 1;
      System.out.printf(
          "%s at %.0f: mass of sky %.1e, of map %.1e%n", specimen, inclination, sky, map);
      assertEquals(0, sky, 2e-3);
      assertEquals(0, map, 2e-3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void allIsFiniteFromTheCentreToBeyondTheBoundary(Specimen specimen) {
    double boundary = specimen.census().structure().outerRadius();
    Projection projection = specimen.projection(70, OptionalDouble.of(2 * boundary), 9);
    ProjectionArrays arrays = new ProjectionArrays(Portrait.alike(projection), Units.MODEL);
    Stream.of(arrays.summary(), arrays.majorAxis(), arrays.minorAxis(), arrays.map())
        .flatMap(List::stream)
        .forEach(
            array ->
                assertTrue(Arrays.stream(array.values()).allMatch(Double::isFinite), array.name()));
    int last = projection.radii().length - 1;
    assertEquals(0, projection.radii()[0]);
    assertTrue(projection.radii()[last] > boundary);
    assertTrue(projection.majorAxis(LOS_DISPERSION)[0] > 0);
    for (Observable each : Observable.values()) {
      assertEquals(0, projection.majorAxis(each)[last]);
      assertEquals(0, projection.map().image(each)[0], 0);
    }
  }

  @Test
  void faceOnTheClusterIsRoundAndTurnsOnlyOnTheSky() {
    Projection faceOn = Specimen.ROTATING_KING.projection(0, USUAL_FIELD, 15);
    assertTrue(Arrays.stream(faceOn.map().image(LOS_VELOCITY)).allMatch(v -> v == 0));
    assertTrue(Arrays.stream(faceOn.majorAxis(LOS_VELOCITY)).allMatch(v -> v == 0));
    assertEquals(0, faceOn.rotationOverDispersion());
    assertEquals(0, faceOn.ellipticity(2), 1e-8);
    assertTrue(PM_ROTATION.of(faceOn.sky().major(2)) > 0.1);
  }

  @Test
  void edgeOnItIsFlatAndTurnsOnlyAlongTheLineOfSight() {
    Projection edgeOn = Specimen.ROTATING_KING.projection(90, USUAL_FIELD, 3);
    double ellipticity = edgeOn.ellipticity(2);
    assertTrue(ellipticity > 0.2);
    assertEquals(
        1,
        edgeOn.sky().minor(2 * (1 - ellipticity)).density() / edgeOn.sky().major(2).density(),
        1e-8);
    assertEquals(0, PM_ROTATION.of(edgeOn.sky().at(1, 1)), 1e-12);
    assertEquals(-LOS_VELOCITY.of(edgeOn.sky().major(2)), LOS_VELOCITY.of(edgeOn.sky().major(-2)));
    assertTrue(edgeOn.peakRotation() >= LOS_VELOCITY.of(edgeOn.sky().major(2)));
  }

  /**
   * A fine map gives the same aperture by another quadrature; its ragged rim sets the tolerance.
   */
  @Test
  void theHalfMassCircleAgreesWithTheMap() {
    Projection projection = Specimen.ROTATING_KING.projection(60, OptionalDouble.of(2), 101);
    double[] centres = projection.map().centres();
    double[] density = projection.map().image(SURFACE_DENSITY);
    double[] velocity = projection.map().image(LOS_VELOCITY);
    double[] dispersion = projection.map().image(LOS_DISPERSION);
    double mass = 0;
    double ordered = 0;
    double random = 0;
    for (int i = 0; i < density.length; i++) {
      if (Math.hypot(centres[i % 101], centres[i / 101]) < projection.halfMassRadius()) {
        mass += density[i] * Math.pow(4.0 / 101, 2);
        ordered += density[i] * velocity[i] * velocity[i];
        random += density[i] * dispersion[i] * dispersion[i];
      }
    }
    assertEquals(0.5, mass, 2e-3);
    assertEquals(1, Math.sqrt(ordered / random) / projection.rotationOverDispersion(), 5e-3);
  }

  @Test
  void theHoleOfATorusHasNoEllipticity() {
    Parameters parameters = Clusters.PAPER.with(List.of("model.w0=1", "model.omega0=6"));
    Cluster torus = new Evolution(parameters.setup(), Ranks.alone()).start().cluster();
    Projection projection =
        new Projection(
            Census.of(torus), torus.total(), new Projection.Viewpoint(20, USUAL_FIELD, 3));
    assertTrue(projection.sky().major(0.25).density() > projection.sky().major(0).density());
    assertEquals(1, projection.ellipticity(0.05));
    assertTrue(Arrays.stream(projection.ellipticities()).allMatch(e -> Math.abs(e) <= 1));
    assertTrue(Math.abs(projection.ellipticity(0.7)) < 1 - Math.cos(Math.toRadians(20)));
  }

  @Test
  void theComponentsAddUpAndTheHeavyOneHasSunk() {
    List<Projection> all =
        Projection.withComponents(
            Specimen.SEGREGATED.census(),
            Specimen.SEGREGATED.census().cluster().total(),
            new Projection.Viewpoint(45, USUAL_FIELD, 3));
    assertEquals(3, all.size());
    assertEquals(1, (all.get(1).mass() + all.get(2).mass()) / all.get(0).mass(), 1e-5);
    assertTrue(all.get(2).halfMassRadius() < 0.9 * all.get(1).halfMassRadius());
  }

  /** G = 4.30092e-3 pc (km/s)²/Msun, 1 km/s = 1.02271 pc/Myr, and 1 au/yr = 4.74047 km/s. */
  @Test
  void physicalUnitsAgreeWithTheTextbookConstants() {
    Scale scale = new Scale(1e5, 2);
    double speed = Math.sqrt(4.30092e-3 * 1e5 / 2);
    assertEquals(1, scale.kilometresPerSecond() / speed, 1e-5);
    assertEquals(1, scale.megayears() * 1.02271 * speed / 2, 1e-5);
    assertEquals(1, scale.arcseconds(5) / (206.265 * 2 / 5), 1e-5);
    assertEquals(1, scale.milliarcsecondsPerYear(5) * 4.74047 * 5 / speed, 1e-5);
  }

  @Test
  void anEvolvedClusterHasSpitzersRelaxationTime() {
    Census census = Specimen.SEGREGATED.census();
    double initial = 1e5 / census.survivors();
    List<Quantity> readings = new Clock(census, Scale.of(census, 5e4, 3), initial, 0.4).readings(0);
    double expected = 0.138 * 1e5 / Math.log(0.4 * 1e5) * Math.sqrt(27 / (4.49850e-3 * 5e4));
    assertEquals(1e5, readings.get(0).value(), 1e-6);
    assertEquals(1, readings.get(2).value() / expected, 1e-5);
  }
}
