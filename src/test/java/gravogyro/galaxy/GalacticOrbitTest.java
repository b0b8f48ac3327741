package gravogyro.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Errors;
import gravogyro.galaxy.GalacticOrbit.Point;
import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class GalacticOrbitTest {
  private static GalacticOrbit orbitOf(String name) {
    KnownCluster cluster =
        KnownCluster.ALL.stream()
            .filter(one -> one.names().contains(name))
            .findFirst()
            .orElseThrow();
    return new MilkyWay().orbit(cluster.position(), cluster.velocity());
  }

  private static DoubleSummaryStatistics over(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).summaryStatistics();
  }

  /** An independent integration over the last 2 Gyr, whose radii galpy confirms. */
  @ParameterizedTest
  @CsvSource({
    "47 Tuc,5.333,7.569,3.469,119.56,28,6.623,1.856,1111.3,-865.6,-939.9,1525,2170,-14800",
    "omega Cen,1.284,7.008,2.941,80.98,44,6.641,1.241,1563.1,-1207.5,-1347.6,4616,37258,-72200",
    "M22,2.810,9.535,3.538,117.57,30,7.387,-2.970,2230.2,-2353.3,-4057.8,1812,5842,-35400",
    "NGC 3201,8.270,25.130,10.286,341.90,9,20.753,-9.215,887.4,-746.5,-887.7,264,1028,-5910",
    "NGC 6397,2.388,6.334,3.207,83.01,40,4.092,-1.228,1739.8,-1659.3,-2461.8,3084,7904,-41200"
  })
  void orbitsInTheMilkyWayAgreeToOnePerCent(ArgumentsAccessor row) {
    GalacticOrbit orbit = orbitOf(row.getString(0));
    List<Point> points = orbit.past(2);
    double[] then = orbit.past(0.1).get(0).position();
    double[] today = points.get(points.size() - 1).tensor().eigenvalues();
    double[] apocentres =
        IntStream.range(1, points.size() - 1)
            .filter(
                i ->
                    points.get(i).radius()
                        > Math.max(points.get(i - 1).radius(), points.get(i + 1).radius()))
            .mapToDouble(i -> points.get(i).time())
            .toArray();
    double crossings = 0;
    double mean = 0;
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      crossings += a.position()[2] * b.position()[2] < 0 ? 1 : 0;
      mean +=
          (b.time() - a.time()) * (a.tensor().eigenvalues()[0] + b.tensor().eigenvalues()[0]) / 4;
    }
    double[] ours = {
      over(points, Point::radius).getMin(),
      over(points, Point::radius).getMax(),
      over(points, at -> Math.abs(at.position()[2])).getMax(),
      1000 * (apocentres[apocentres.length - 1] - apocentres[0]) / (apocentres.length - 1),
      crossings,
      Math.hypot(then[0], then[1]),
      then[2],
      today[0],
      today[1],
      today[2],
      mean,
      over(points, at -> at.tensor().eigenvalues()[0]).getMax(),
      over(points, at -> at.tensor().eigenvalues()[2]).getMin()
    };
    for (int i = 0; i < ours.length; i++) {
      Errors.assertBelow(
          row.getString(0) + ", column " + i, 0.01, ours[i] / row.getDouble(i + 1) - 1);
    }
  }

  @Test
  void theTensorIsTheGradientOfTheAcceleration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      GalacticPotential galaxy =
          trial % 2 == 0
              ? new MilkyWay()
              : new SimpleGalaxy(trial % 4 == 1, 8, 225, Optional.empty());
      double size = Math.pow(10, 3.7 * random.nextDouble() - 1);
      double[] x = random.doubles(3, -size, size).toArray();
      double h = 1e-6 * size;
      double[][] slopes = new double[3][3];
      for (int i = 0; i < 3; i++) {
        for (int sign : new int[] {-1, 1}) {
          double[] at = x.clone();
          at[i] += sign * h;
          Dense.addScaled(sign / (2 * h), galaxy.acceleration(at[0], at[1], at[2]), slopes[i]);
        }
      }
      TidalTensor tensor = galaxy.tensor(x[0], x[1], x[2]);
      TidalTensor differences =
          new TidalTensor(
              slopes[0][0], slopes[1][1], slopes[2][2], slopes[0][1], slopes[0][2], slopes[1][2]);
      assertTrue(tensor.plus(-1, differences).squareNorm() < 1e-12 * tensor.squareNorm());
      double[] values = tensor.eigenvalues();
      assertEquals(1, Arrays.stream(values).map(v -> v * v).sum() / tensor.squareNorm(), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "true, 0.9", "false, 0", "false, 0.3", "false, 0.95"})
  void aSimpleOrbitHasItsEccentricity(boolean pointMass, double eccentricity) {
    SimpleGalaxy galaxy = new SimpleGalaxy(pointMass, 8, 225, Optional.empty());
    DoubleSummaryStatistics radii = over(galaxy.orbit(eccentricity, 0.5).sample(), Point::radius);
    assertEquals(8, radii.getMax(), 1e-5);
    assertEquals(1, radii.getMin() / 8 * (1 + eccentricity) / (1 - eccentricity), 1e-3);
  }

  /** In an isothermal sphere, d ln r/dt = −0.428 G M lnΛ/(v r²) on a circle. */
  @Test
  void frictionIsChandrasekhars() {
    GalacticOrbit circle = new SimpleGalaxy(false, 5, 225, Optional.empty()).orbit(0, 0);
    double expected = 0.4276 * GalacticPotential.G * Math.log(1001) / (225 * 25);
    assertEquals(1, DynamicalFriction.shrinking(circle) / expected, 1e-3);
  }
}
