package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.orbit.Basis;
import gravogyro.orbit.OrbitPoints;
import jdk.incubator.vector.DoubleVector;

/**
 * The flux coefficients of one rotating Maxwellian, for the points of one ray and all directions.
 * With u = v − V e_φ, and a and d from {@link Chandrasekhar},
 *
 * <pre>
 *   D∥ = Γn a/(√2 σ)      D⊥ = D∥ − d′u²      d′ = Γn d/(2√2 σ³)      Γn = m ρ/(4π)
 *   D_EE = D⊥ v² + d′(v·u)²      D_EJ = R (D⊥ v_φ + d′(v·u) u_φ)      D_JJ = R² (D⊥ + d′u_φ²)
 *   F_E = D∥ (v·u)/(m σ²)        F_J = R D∥ u_φ/(m σ²)
 * </pre>
 */
final class MaxwellianKernel {
  private static final double RATE = 1 / (4 * Math.PI * Math.sqrt(2));

  private final double[] directions;
  private final double[] strengths;
  private final double[] stiffnesses;
  private final double[] rotations;
  private final double[] y;
  private final double[] a;
  private final double[] d;

  MaxwellianKernel(Basis basis) {
    directions = basis.directions().nodes();
    strengths = new double[basis.alongRay().size()];
    stiffnesses = new double[strengths.length];
    rotations = new double[strengths.length];
    y = new double[strengths.length * directions.length];
    a = new double[y.length];
    d = new double[y.length];
  }

  /** Sets the field stars at one point of the ray. */
  void set(int point, double density, double perDispersion, double rotation) {
    strengths[point] = RATE * density * perDispersion;
    stiffnesses[point] = perDispersion * perDispersion;
    rotations[point] = rotation;
  }

  /** Adds the terms of field stars of one mass to the ray. */
  void addTo(OrbitPoints points, double mass) {
    for (int lane = 0; lane < directions.length; lane += LANES) {
      relativeSpeedsSimd(points.speed, lane);
    }
    Chandrasekhar.evaluate(y, a, d);
    for (int lane = 0; lane < directions.length; lane += LANES) {
      addTermsSimd(points, lane, mass);
    }
  }

  private void relativeSpeedsSimd(double[] speeds, int lane) {
    DoubleVector mu = fromArray(SPECIES, directions, lane);
    for (int i = 0; i < strengths.length; i++) {
      double speed = speeds[i];
      double mean = (speed * speed + rotations[i] * rotations[i]) * stiffnesses[i] / 2;
      mu.fma(broadcast(SPECIES, -speed * rotations[i] * stiffnesses[i]), broadcast(SPECIES, mean))
          .intoArray(y, i * directions.length + lane);
    }
  }

  private void addTermsSimd(OrbitPoints points, int lane, double mass) {
    double[] terms = points.terms;
    int next = directions.length;
    DoubleVector mu = fromArray(SPECIES, directions, lane);
    for (int i = 0; i < strengths.length; i++) {
      double speed = points.speed[i];
      DoubleVector lever = broadcast(SPECIES, points.axisDistance[i]);
      DoubleVector square = broadcast(SPECIES, speed * speed);
      DoubleVector mean = broadcast(SPECIES, rotations[i]);
      DoubleVector strength = broadcast(SPECIES, mass * strengths[i]);
      DoubleVector along = mu.mul(broadcast(SPECIES, speed));
      DoubleVector work = square.sub(along.mul(mean));
      DoubleVector torque = along.sub(mean).mul(lever);
      DoubleVector parallel = fromArray(SPECIES, a, i * next + lane);
      DoubleVector excess = fromArray(SPECIES, d, i * next + lane);
      DoubleVector across =
          parallel.sub(excess.mul(fromArray(SPECIES, y, i * next + lane))).mul(strength);
      DoubleVector aligned =
          excess.mul(broadcast(SPECIES, mass * strengths[i] * stiffnesses[i] / 2));
      DoubleVector friction = parallel.mul(broadcast(SPECIES, strengths[i] * stiffnesses[i]));
      DoubleVector alignedWork = aligned.mul(work);
      DoubleVector acrossLever = across.mul(lever);
      int at = i * points.stride + lane;
      across.fma(square, alignedWork.fma(work, fromArray(SPECIES, terms, at))).intoArray(terms, at);
      at += next;
      acrossLever
          .fma(along, alignedWork.fma(torque, fromArray(SPECIES, terms, at)))
          .intoArray(terms, at);
      at += next;
      acrossLever
          .fma(lever, aligned.mul(torque).fma(torque, fromArray(SPECIES, terms, at)))
          .intoArray(terms, at);
      at += next;
      friction.fma(work, fromArray(SPECIES, terms, at)).intoArray(terms, at);
      at += next;
      friction.fma(torque, fromArray(SPECIES, terms, at)).intoArray(terms, at);
    }
  }
}
