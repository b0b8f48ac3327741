package gravogyro.tide.response;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.galaxy.TidalTensor;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * Stars that move by leapfrog in a frozen cluster and a tide, and the sums of what the tide does to
 * each. A star stops for good when it is beyond the edge.
 */
final class TestOrbits {
  /** How long each star has stayed inside the edge. */
  final double[] life;

  /** The weighted sums of the changes of H = E + Φ_tide, of |J|, and of the vector J. */
  final double[] work;

  final double[] turn;
  private final double[][] torque;
  private final FrozenCluster cluster;
  private final double edge;
  private final double[][] x;
  private final double[][] v;
  private final double[][] force;

  /** Takes a multiple of the SIMD block of stars. */
  TestOrbits(FrozenCluster cluster, double edge, List<TestStar> stars) {
    this.cluster = cluster;
    this.edge = edge;
    int size = stars.size();
    x = new double[3][size];
    v = new double[3][size];
    for (int i = 0; i < 3 * size; i++) {
      x[i % 3][i / 3] = stars.get(i / 3).position()[i % 3];
      v[i % 3][i / 3] = stars.get(i / 3).velocity()[i % 3];
    }
    force = new double[3][size];
    life = new double[size];
    work = new double[size];
    turn = new double[size];
    torque = new double[3][size];
  }

  double[] torque(int star) {
    return new double[] {torque[0][star], torque[1][star], torque[2][star]};
  }

  boolean hasEscaped(int star) {
    return !(x[0][star] * x[0][star] + x[1][star] * x[1][star] + x[2][star] * x[2][star]
        < edge * edge);
  }

  /** A kick, which lasts this share of the step, and then a drift. */
  void advance(TidalTensor tide, double step, double share) {
    advanceSimd(components(tide), step, share);
  }

  /**
   * Adds to the sums. Each tensor holds the weight and the length of time.
   *
   * @param change ∂T/∂t
   * @param varying the tide without its steady part, whose torque only makes the orbits precess
   */
  void record(TidalTensor tide, TidalTensor change, TidalTensor varying) {
    applySimd(components(change.times(-0.5)));
    addWorkSimd();
    applySimd(components(varying));
    addTorqueSimd();
    applySimd(components(tide));
    addTurnSimd();
  }

  private void advanceSimd(double[] t, double step, double share) {
    double core = cluster.core() * cluster.core();
    double mass = -cluster.mass();
    for (int i = 0; i < life.length; i += LANES) {
      DoubleVector a = fromArray(SPECIES, x[0], i);
      DoubleVector b = fromArray(SPECIES, x[1], i);
      DoubleVector c = fromArray(SPECIES, x[2], i);
      DoubleVector square = a.fma(a, b.fma(b, c.mul(c)));
      DoubleVector drift =
          DoubleVector.zero(SPECIES)
              .blend(broadcast(SPECIES, step), square.lt(broadcast(SPECIES, edge * edge)));
      DoubleVector kick = drift.mul(broadcast(SPECIES, share));
      square = square.add(broadcast(SPECIES, core));
      DoubleVector pull = broadcast(SPECIES, mass).div(square.mul(square.sqrt()));
      for (int axis = 0; axis < 3; axis++) {
        DoubleVector place = fromArray(SPECIES, x[axis], i);
        DoubleVector sum = a.mul(broadcast(SPECIES, t[3 * axis]));
        sum = b.fma(broadcast(SPECIES, t[3 * axis + 1]), sum);
        sum = c.fma(broadcast(SPECIES, t[3 * axis + 2]), sum);
        DoubleVector speed = pull.fma(place, sum).fma(kick, fromArray(SPECIES, v[axis], i));
        speed.intoArray(v[axis], i);
        speed.fma(drift, place).intoArray(x[axis], i);
      }
      drift.add(fromArray(SPECIES, life, i)).intoArray(life, i);
    }
  }

  /** Finds a tensor's {@link #force}. */
  private void applySimd(double[] t) {
    for (int axis = 0; axis < 3; axis++) {
      DoubleVector byX = broadcast(SPECIES, t[3 * axis]);
      DoubleVector byY = broadcast(SPECIES, t[3 * axis + 1]);
      DoubleVector byZ = broadcast(SPECIES, t[3 * axis + 2]);
      for (int i = 0; i < life.length; i += LANES) {
        DoubleVector sum = fromArray(SPECIES, x[0], i).mul(byX);
        sum = fromArray(SPECIES, x[1], i).fma(byY, sum);
        fromArray(SPECIES, x[2], i).fma(byZ, sum).intoArray(force[axis], i);
      }
    }
  }

  private void addWorkSimd() {
    for (int i = 0; i < life.length; i += LANES) {
      DoubleVector sum = fromArray(SPECIES, work, i);
      sum = fromArray(SPECIES, x[0], i).fma(fromArray(SPECIES, force[0], i), sum);
      sum = fromArray(SPECIES, x[1], i).fma(fromArray(SPECIES, force[1], i), sum);
      fromArray(SPECIES, x[2], i).fma(fromArray(SPECIES, force[2], i), sum).intoArray(work, i);
    }
  }

  private void addTorqueSimd() {
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      for (int i = 0; i < life.length; i += LANES) {
        fromArray(SPECIES, x[next], i)
            .fma(fromArray(SPECIES, force[last], i), fromArray(SPECIES, torque[axis], i))
            .sub(fromArray(SPECIES, x[last], i).mul(fromArray(SPECIES, force[next], i)))
            .intoArray(torque[axis], i);
      }
    }
  }

  /** The torque along J is r times the force along the tangential velocity. */
  private void addTurnSimd() {
    for (int i = 0; i < life.length; i += LANES) {
      DoubleVector a = fromArray(SPECIES, x[0], i);
      DoubleVector b = fromArray(SPECIES, x[1], i);
      DoubleVector c = fromArray(SPECIES, x[2], i);
      DoubleVector p = fromArray(SPECIES, v[0], i);
      DoubleVector q = fromArray(SPECIES, v[1], i);
      DoubleVector r = fromArray(SPECIES, v[2], i);
      DoubleVector square = a.fma(a, b.fma(b, c.mul(c)));
      DoubleVector radial = a.fma(p, b.fma(q, c.mul(r)));
      p = p.mul(square).sub(a.mul(radial));
      q = q.mul(square).sub(b.mul(radial));
      r = r.mul(square).sub(c.mul(radial));
      DoubleVector along = p.mul(fromArray(SPECIES, force[0], i));
      along = q.fma(fromArray(SPECIES, force[1], i), along);
      along = r.fma(fromArray(SPECIES, force[2], i), along);
      DoubleVector norm = p.fma(p, q.fma(q, r.fma(r, broadcast(SPECIES, 1e-100))));
      along.fma(square.div(norm).sqrt(), fromArray(SPECIES, turn, i)).intoArray(turn, i);
    }
  }

  private static double[] components(TidalTensor t) {
    return new double[] {t.xx(), t.xy(), t.xz(), t.xy(), t.yy(), t.yz(), t.xz(), t.yz(), t.zz()};
  }
}
