package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.Directions.PHI;
import static gravogyro.orbit.threeintegral.Directions.U;
import static gravogyro.orbit.threeintegral.Directions.V;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.ThirdIntegral;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;

/**
 * The quadrature points of one energy on a batch of rays, a few {@link Directions} at a time: their
 * Y and j, and how j changes with the velocity and with time. All of these follow from quadratic
 * forms in the direction, which are kept as their values along u, v and φ. An instance is scratch
 * for one thread.
 */
final class PhasePoints {
  /** The directions that are taken at a time. Their arrays then fit in the fastest cache. */
  static final int DIRECTIONS = 4;

  /** The most points in a batch of several rays, for the same reason. */
  private static final int POINTS = 128;

  /** The rays in a batch. It divides their number. */
  final int rays;

  /** The number of points, padded. Those in the padding have no weight. */
  final int size;

  final ModeSamples samples;

  /** For each point, its volume in phase space per unit of energy. */
  final double[] weight;

  final double[] speed;
  final double[] weightedSpeed;

  /** ∂Y/∂v_φ at fixed energy. */
  final double[] lever;

  /** ∂X/∂t and ∂ ln Y/∂t, at a fixed place and velocity. */
  final double[] xRate;

  final double[] yRate;

  /**
   * As [direction][point]: the gradient of j in velocity space, in {@link Directions#frame}, and
   * ∂j/∂t with the weights.
   */
  final double[][] ofJ;

  final double[] jRate;

  private final Cluster cluster;
  private final Motion motion;
  private final Directions directions;
  private final SpheroidalFrame frame;

  /** j ∂j/∂t with the point's weight. */
  private final double[][] rates;

  /** j ∂j/∂v_i is n_i times the sum of its own factor and of this form, which acts through E. */
  private final double[][] byEnergy;

  private final double[][] factors;

  PhasePoints(Cluster cluster, ThreeIntegralBasis basis, Motion motion) {
    this.cluster = cluster;
    this.motion = motion;
    directions = basis.directions();
    frame = new SpheroidalFrame(cluster);
    int all = cluster.rays().size();
    int each = cluster.basis().alongRay().size();
    rays =
        IntStream.rangeClosed(1, all)
            .filter(count -> all % count == 0 && count * each <= POINTS)
            .max()
            .orElse(1);
    size = Simd.pad(rays * each);
    samples = new ModeSamples(basis.products(), DIRECTIONS, size);
    weight = new double[size];

    speed = new double[size];
    weightedSpeed = new double[size];
    lever = new double[size];
    xRate = new double[size];
    yRate = new double[size];
    ofJ = new double[3][DIRECTIONS * size];
    jRate = new double[DIRECTIONS * size];

    rates = new double[3][size];
    byEnergy = new double[3][size];
    factors = new double[3][size];
  }

  /** Where the points of one ray begin. */
  int origin(OrbitPoints points) {
    return points.ray() % rays * points.size;
  }

  /** Takes over the points of one ray, which must hold ∂φ/∂t. */
  void place(int level, OrbitPoints points) {
    PhaseGrid grid = cluster.grid();
    double height = grid.energy(level) - cluster.potential().central();
    double circular = grid.circularMomentum(level);
    double growth = grid.circularGrowth(level);
    double focus = grid.third().foci()[level];
    double perScale = 1 / ThirdIntegral.scale(circular, focus, height);
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double focusByX = grid.third().focusSlope(level);
    double focusByEnergy = focusByX * xByEnergy;
    double scaleGrowth =
        2 * perScale * (circular * circular * growth + focusByEnergy * height + focus);
    double ofCircle = motion.equatorialRate(grid.circularPosition(level));
    double cosine = cluster.rays().get(points.ray()).cosine();
    for (int point = 0, i = origin(points); point < points.size; point++, i++) {
      double gain = points.terms[points.index(point, OrbitPoints.POTENTIAL_RATE)];
      double v = points.speed[point];
      weight[i] = 2 * points.weight[point];

      speed[i] = v;
      weightedSpeed[i] = weight[i] * v;
      lever[i] = points.axisDistance[point] / circular;
      samples.reach[i] = lever[i] * v;
      xRate[i] = xByEnergy * gain + xByTime;
      // A circular orbit stays circular, so J_c changes only as far as a star gains other energy.
      yRate[i] = -growth * (gain - ofCircle);
      double focusRate = focusByX * xRate[i] + motion.focusRates()[level];
      double scaleRate =
          2
              * perScale
              * (focusRate * height
                  + focus * (gain - motion.anchorRates().central())
                  - circular * circular * yRate[i]);
      frame.moveTo(
          points.axisDistance[point],
          points.radius[point] * cosine,
          points.potential[point],
          focus);
      double thirdRate = perScale * frame.rate(gain, motion);
      double atRestByFocus = frame.atRestByFocus();
      for (int along = 0; along < 3; along++) {
        double squareY = along == PHI ? samples.reach[i] * samples.reach[i] : 0;
        double third = perScale * (frame.atRest() + v * v * frame.factor(along));
        double byFocus = perScale * (atRestByFocus + v * v * frame.factorByFocus(along));
        samples.squares[along][i] = squareY + third;
        rates[along][i] =
            weight[i]
                * (squareY * yRate[i] + (thirdRate + byFocus * focusRate - third * scaleRate) / 2);
        byEnergy[along][i] =
            v * ((focusByEnergy * byFocus - scaleGrowth * third) / 2 - growth * squareY);
        factors[along][i] =
            v * (perScale * frame.factor(along) + (along == PHI ? lever[i] * lever[i] : 0));
      }
    }
  }

  /** Finds {@link #ofJ} and {@link #jRate} for the directions that the samples are at. */
  void differentiate(int first) {
    double[][] n = directions.components();
    for (int d = first; d < first + DIRECTIONS; d++) {
      differentiateSimd(
          n[U][d],
          n[V][d],
          n[PHI][d],
          1 / directions.across(d),
          directions.weights()[d],
          (d - first) * size);
    }
  }

  private void differentiateSimd(
      double u, double v, double phi, double perAcross, double share, int at) {
    DoubleVector uu = broadcast(SPECIES, u * u);
    DoubleVector vv = broadcast(SPECIES, v * v);
    DoubleVector pp = broadcast(SPECIES, phi * phi);
    for (int i = 0; i < size; i += LANES) {
      DoubleVector perJ = broadcast(SPECIES, 1.0).div(fromArray(SPECIES, samples.j, at + i));
      DoubleVector rate = fromArray(SPECIES, rates[U], i).mul(uu);
      rate = fromArray(SPECIES, rates[V], i).fma(vv, rate);
      rate = fromArray(SPECIES, rates[PHI], i).fma(pp, rate);
      rate.mul(perJ).mul(broadcast(SPECIES, share)).intoArray(jRate, at + i);
      DoubleVector common = fromArray(SPECIES, byEnergy[U], i).mul(uu);
      common = fromArray(SPECIES, byEnergy[V], i).fma(vv, common);
      common = fromArray(SPECIES, byEnergy[PHI], i).fma(pp, common);
      DoubleVector ofU = fromArray(SPECIES, factors[U], i);
      DoubleVector ofV = fromArray(SPECIES, factors[V], i);
      DoubleVector ofPhi = fromArray(SPECIES, factors[PHI], i);
      DoubleVector mean = ofU.fma(uu, ofV.fma(vv, ofPhi.mul(pp)));
      mean.add(common).mul(perJ).intoArray(ofJ[0], at + i);
      ofPhi.sub(mean).mul(perJ).mul(broadcast(SPECIES, phi * perAcross)).intoArray(ofJ[1], at + i);
      ofU.sub(ofV).mul(perJ).mul(broadcast(SPECIES, u * v * perAcross)).intoArray(ofJ[2], at + i);
    }
  }
}
