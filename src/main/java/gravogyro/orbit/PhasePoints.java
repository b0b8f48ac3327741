package gravogyro.orbit;

import static gravogyro.orbit.Directions.PHI;
import static gravogyro.orbit.Directions.U;
import static gravogyro.orbit.Directions.V;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Elementwise;
import java.util.Arrays;
import java.util.List;

/**
 * The quadrature points of one energy on one ray, each with all its {@link Directions}: their Y and
 * j, and how these change with the velocity and with time. Arrays are [point, direction], for one
 * sign of v_φ at a time. An instance is scratch for one thread.
 */
final class PhasePoints {
  /** The gradients in velocity space, as [u, v, φ][point, direction]. */
  final double[][] ofX;

  final double[][] ofY;
  final double[][] ofJ;

  /** The rates of change at a fixed place and velocity. */
  final double[] xRate;

  final double[] yRate;
  final double[] jRate;
  final double[] y;
  final double[] j;
  final double[] third;

  private final Cluster cluster;
  private final Motion motion;
  private final SpheroidalFrame frame;
  private final int count;
  private final double[][] units;
  private final double[][] velocity;
  private final double[][] squares;

  /** What is the same for all directions of a point. */
  private final double[] speed;

  private final double[] lever;
  private final double[][] factors;
  private final double[][] factorsByFocus;
  private final double[] atRest;
  private final double[] atRestByFocus;
  private final double[] thirdRate;
  private final double[] focusRate;
  private final double[] circularRate;
  private final double[] scaleRate;

  /** ∂(I3/N)/∂Δ² at fixed N, 1/j, and the change of j²/2 with energy. */
  private final double[] byFocus;

  private final double[] perJ;
  private final double[] byEnergy;
  private double growth;

  PhasePoints(Cluster cluster, Motion motion, Directions directions) {
    this.cluster = cluster;
    this.motion = motion;
    frame = new SpheroidalFrame(cluster);
    count = directions.size();
    int points = cluster.basis().alongRay().size();
    int n = points * count;
    units = new double[3][];
    Arrays.setAll(units, component -> directions.repeated(component, points));
    ofX = new double[3][n];
    ofY = new double[3][n];
    ofJ = new double[3][n];
    velocity = new double[3][n];
    squares = new double[3][n];
    factors = new double[3][n];
    factorsByFocus = new double[3][n];
    xRate = new double[n];
    yRate = new double[n];
    jRate = new double[n];
    y = new double[n];
    j = new double[n];
    third = new double[n];
    speed = new double[n];
    lever = new double[n];
    atRest = new double[n];
    atRestByFocus = new double[n];
    thirdRate = new double[n];
    focusRate = new double[n];
    circularRate = new double[n];
    scaleRate = new double[n];
    byFocus = new double[n];
    perJ = new double[n];
    byEnergy = new double[n];
  }

  /** Takes points that hold ∂φ/∂t, and begins with the prograde directions. Returns N. */
  double moveTo(int level, OrbitPoints points) {
    PhaseGrid grid = cluster.grid();
    double height = grid.energy(level) - cluster.potential().central();
    double circular = grid.circularMomentum(level);
    double focus = grid.third().foci()[level];
    double perScale = 1 / ThirdIntegral.scale(circular, focus, height);
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double focusByX = grid.third().focusSlope(level);
    double ofCircle = motion.equatorialRate(grid.circularPosition(level));
    growth = grid.circularGrowth(level);
    for (int point = 0; point < points.size; point++) {
      double gain = points.terms[points.index(point, OrbitPoints.POTENTIAL_RATE)];
      double xChange = xByEnergy * gain + xByTime;
      double focusChange = focusByX * xChange + motion.focusRates()[level];
      // A circular orbit stays circular, so J_c changes only as far as a star gains other energy.
      double circularChange = growth * (gain - ofCircle);
      double z = points.radius[point] * cluster.rays().get(points.ray()).cosine();
      frame.moveTo(points.axisDistance[point], z, points.potential[point], focus);
      set(speed, point, points.speed[point]);
      set(lever, point, points.axisDistance[point] / circular);
      for (int component = 0; component < 3; component++) {
        set(factors[component], point, perScale * frame.factor(component));
      }
      set(factorsByFocus[U], point, perScale * (1 - frame.outward()));
      set(factorsByFocus[V], point, perScale * frame.outward());
      set(atRest, point, perScale * frame.atRest());
      set(atRestByFocus, point, perScale * frame.atRestByFocus());
      set(xRate, point, xChange);
      set(thirdRate, point, perScale * frame.rate(gain, motion));
      set(focusRate, point, focusChange);
      set(circularRate, point, -circularChange);
      set(
          scaleRate,
          point,
          -2
              * perScale
              * (circular * circular * circularChange
                  + focusChange * height
                  + focus * (gain - motion.anchorRates().central())));
    }
    double focusByEnergy = focusByX * xByEnergy;
    findCoordinates();
    findRates(
        focusByEnergy,
        2 * perScale * (circular * circular * growth + focusByEnergy * height + focus));
    findGradients(xByEnergy);
    return 1 / perScale;
  }

  /** Turns to the retrograde directions, but leaves {@link #y} as it is. */
  void mirror() {
    for (double[] odd : List.of(ofX[PHI], ofY[U], ofY[V], ofJ[PHI], yRate)) {
      Elementwise.product(-1, odd, odd);
    }
  }

  /** Gives all directions of a point one value. */
  void set(double[] values, int point, double value) {
    Arrays.fill(values, point * count, (point + 1) * count, value);
  }

  private void findCoordinates() {
    for (int component = 0; component < 3; component++) {
      Elementwise.product(speed, units[component], velocity[component]);
      Elementwise.product(velocity[component], velocity[component], squares[component]);
    }
    Elementwise.product(lever, velocity[PHI], y);
    Elementwise.dot(factors, squares, third);
    Dense.addScaled(1, atRest, third);
    Elementwise.dot(factorsByFocus, squares, byFocus);
    Dense.addScaled(1, atRestByFocus, byFocus);
    System.arraycopy(third, 0, j, 0, j.length);
    Elementwise.addProduct(y, y, j);
    TriangleModes.toJ(j);
    Elementwise.quotient(1, j, perJ);
  }

  /** From 2j dj = 2Y dY + d(I3/N). */
  private void findRates(double focusByEnergy, double scaleGrowth) {
    Elementwise.product(y, circularRate, yRate);
    System.arraycopy(thirdRate, 0, jRate, 0, jRate.length);
    Elementwise.addProduct(byFocus, focusRate, jRate);
    Elementwise.addProduct(third, scaleRate, jRate);
    Elementwise.product(0.5, jRate, jRate);
    Elementwise.addProduct(y, yRate, jRate);
    Elementwise.product(jRate, perJ, jRate);
    Elementwise.product(focusByEnergy / 2, byFocus, byEnergy);
    Dense.addScaled(-scaleGrowth / 2, third, byEnergy);
  }

  private void findGradients(double xByEnergy) {
    for (int component = 0; component < 3; component++) {
      Elementwise.product(xByEnergy, velocity[component], ofX[component]);
      Elementwise.product(y, velocity[component], ofY[component]);
      Elementwise.product(-growth, ofY[component], ofY[component]);
      if (component == PHI) {
        Dense.addScaled(1, lever, ofY[component]);
      }
      Elementwise.product(factors[component], velocity[component], ofJ[component]);
      Elementwise.addProduct(byEnergy, velocity[component], ofJ[component]);
      Elementwise.addProduct(y, ofY[component], ofJ[component]);
      Elementwise.product(ofJ[component], perJ, ofJ[component]);
    }
  }
}
