package gravogyro.observe.nbody;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gravity by direct summation. Single precision is ample, and lets the JIT use vectors. */
final class DirectGravity {
  private DirectGravity() {}

  static double potentialEnergy(Particles stars) {
    float[] x = floats(stars.positions()[0]);
    float[] y = floats(stars.positions()[1]);
    float[] z = floats(stars.positions()[2]);
    float[] depths = new float[x.length];
    for (int source = 1; source < x.length; source++) {
      deepen(depths, source, (float) stars.masses()[source], x, y, z);
    }
    return -IntStream.range(0, x.length).mapToDouble(i -> stars.masses()[i] * depths[i]).sum();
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
    float[][] at =
        Arrays.stream(stars.positions()).map(DirectGravity::floats).toArray(float[][]::new);
    float[][] pulls = new float[3][stars.count()];
    float[] strengths = new float[stars.count()];
    for (int source = 0; source < stars.count(); source++) {
      Arrays.fill(strengths, softeningSquared);
      for (float[] axis : at) {
        addSquares(strengths, axis, axis[source]);
      }
      toStrengths(strengths, (float) stars.masses()[source]);
      for (int axis = 0; axis < 3; axis++) {
        addPulls(pulls[axis], strengths, at[axis], at[axis][source]);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < stars.count(); i++) {
        stars.velocities()[axis][i] += time * pulls[axis][i];
      }
    }
  }

  private static void addSquares(float[] sums, float[] places, float source) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (places[i] - source) * (places[i] - source);
    }
  }

  private static void toStrengths(float[] squares, float mass) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = mass / (squares[i] * (float) Math.sqrt(squares[i]));
    }
  }

  private static void addPulls(float[] pulls, float[] strengths, float[] places, float source) {
    for (int i = 0; i < pulls.length; i++) {
      pulls[i] += strengths[i] * (source - places[i]);
    }
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
