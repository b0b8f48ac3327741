package gravogyro.observe.nbody;

import gravogyro.gravity.Potential;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.util.MathArrays;

/** Gravity by direct summation. Single precision is ample, and lets the JIT use vectors. */
final class DirectGravity {
  private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;

  private DirectGravity() {}

  /**
   * W from the pairs within random groups of stars, scaled up to all pairs. This has no bias, and
   * as every star still takes part, its noise is all but that of the full sum.
   */
  static double potentialEnergy(Particles stars, int groupSize) {
    int[] order = IntStream.range(0, stars.count()).toArray();
    MathArrays.shuffle(order, new MersenneTwister(1));
    double energy = 0;
    double pairs = 0;
    for (int first = 0; first < order.length; first += groupSize) {
      int[] group = Arrays.copyOfRange(order, first, Math.min(first + groupSize, order.length));
      energy += energyWithin(stars, group);
      pairs += pairsAmong(group.length);
    }
    return energy * pairsAmong(stars.count()) / pairs;
  }

  /** Moves the stars by the drift-kick-drift leapfrog, with Plummer softening. */
  static void leapfrog(Particles stars, double duration, int steps, double softening) {
    double step = duration / steps;
    for (int i = 0; i < steps; i++) {
      drift(stars, step / 2);
      kick(stars, step, (float) (softening * softening));
      drift(stars, step / 2);
    }
  }

  /** The same in a fixed potential. */
  static void leapfrog(Particles stars, double duration, int steps, Potential potential) {
    double step = duration / steps;
    double[][] r = stars.positions();
    double[][] v = stars.velocities();
    for (int k = 0; k < steps; k++) {
      drift(stars, step / 2);
      for (int i = 0; i < stars.count(); i++) {
        double rho = Math.sqrt(r[0][i] * r[0][i] + r[1][i] * r[1][i]);
        double here = potential.at(rho, r[2][i]);
        double inwards = step * (potential.at(rho + 1e-6, r[2][i]) - here) / (1e-6 * rho);
        v[0][i] -= inwards * r[0][i];
        v[1][i] -= inwards * r[1][i];
        v[2][i] -= step * (potential.at(rho, r[2][i] + 1e-6) - here) / 1e-6;
      }
      drift(stars, step / 2);
    }
  }

  private static double pairsAmong(int stars) {
    return stars * (stars - 1.0) / 2;
  }

  private static double energyWithin(Particles stars, int[] group) {
    float[] masses = floats(stars.masses(), group);
    float[] x = floats(stars.positions()[0], group);
    float[] y = floats(stars.positions()[1], group);
    float[] z = floats(stars.positions()[2], group);
    float[] depths = new float[x.length];
    for (int source = 1; source < x.length; source++) {
      deepen(depths, source, masses[source], x, y, z);
    }
    return -IntStream.range(0, x.length).mapToDouble(i -> (double) masses[i] * depths[i]).sum();
  }

  /** Adds one star's potential to the stars before it, so that each pair counts once. */
  private static void deepen(
      float[] depths, int source, float mass, float[] x, float[] y, float[] z) {
    float atX = x[source];
    float atY = y[source];
    float atZ = z[source];
    for (int i = 0; i < source; i++) {
      float dx = x[i] - atX;
      float dy = y[i] - atY;
      float dz = z[i] - atZ;
      depths[i] += mass / (float) Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  private static void drift(Particles stars, double time) {
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < stars.count(); i++) {
        stars.positions()[axis][i] += time * stars.velocities()[axis][i];
      }
    }
  }

  private static void kick(Particles stars, double time, float softeningSquared) {
    float[] masses = floats(stars.masses());
    int padded = LANES.loopBound(stars.count() + LANES.length() - 1);
    float[][] at = new float[3][];
    Arrays.setAll(at, axis -> Arrays.copyOf(floats(stars.positions()[axis]), padded));
    float[][] pulls = new float[3][padded];
    for (int first = 0; first < padded; first += LANES.length()) {
      pullSimd(pulls, first, masses, at, softeningSquared);
    }
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < stars.count(); i++) {
        stars.velocities()[axis][i] += time * pulls[axis][i];
      }
    }
  }

  /**
   * The pull of all stars on one vector of them. Each lane adds its terms in the same order, so
   * that the chaotic orbits do not depend on the width of the processor's vectors.
   */
  private static void pullSimd(
      float[][] pulls, int first, float[] masses, float[][] at, float softeningSquared) {
    FloatVector x = FloatVector.fromArray(LANES, at[0], first);
    FloatVector y = FloatVector.fromArray(LANES, at[1], first);
    FloatVector z = FloatVector.fromArray(LANES, at[2], first);
    FloatVector pullX = FloatVector.zero(LANES);
    FloatVector pullY = FloatVector.zero(LANES);
    FloatVector pullZ = FloatVector.zero(LANES);
    for (int source = 0; source < masses.length; source++) {
      FloatVector dx = FloatVector.broadcast(LANES, at[0][source]).sub(x);
      FloatVector dy = FloatVector.broadcast(LANES, at[1][source]).sub(y);
      FloatVector dz = FloatVector.broadcast(LANES, at[2][source]).sub(z);
      FloatVector square = dx.mul(dx).add(softeningSquared).add(dy.mul(dy)).add(dz.mul(dz));
      FloatVector strength =
          FloatVector.broadcast(LANES, masses[source]).div(square.mul(square.sqrt()));
      pullX = pullX.add(strength.mul(dx));
      pullY = pullY.add(strength.mul(dy));
      pullZ = pullZ.add(strength.mul(dz));
    }
    pullX.intoArray(pulls[0], first);
    pullY.intoArray(pulls[1], first);
    pullZ.intoArray(pulls[2], first);
  }

  private static float[] floats(double[] values, int[] chosen) {
    return floats(Arrays.stream(chosen).mapToDouble(i -> values[i]).toArray());
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
