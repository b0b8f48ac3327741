package gravogyro.collision.slow;

import static gravogyro.collision.slow.ModeShapes.COUNT;

import gravogyro.gravity.Probe;
import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.Splines;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The cluster as a sphere, with one shell inside the turning point of each level. It gives the
 * potential modes, δφ = s(X(φ)) times the stars' own φ, their effect on the stars and the stars'
 * effect on them.
 */
final class Shells {

  /** The ray of least flattening. */
  private static final double COSINE = Math.sqrt(1.0 / 3);

  private static final int WIDTH = Simd.pad(2 * COUNT);

  /**
   * ⟨δφ⟩ over each level's orbits, less the change of the level's own energy, as [level][shape].
   */
  final double[][] gains;

  /** δφ/φ at each shape's level from a unit of mass at a level, as [level][shape]. */
  final double[][] pulls;

  /** δφ/φ at each shape's level from each shape, while f(X,Y) stays, as [shape][shape]. */
  final double[][] feedback = new double[COUNT][COUNT];

  /** The change of each level's energy with the first shape, which alone moves φ_c. */
  final double[] shifts;

  /**
   * The stars' share of the potential at each level's turning point. In a black hole's cusp the
   * temperature grows as its inverse, far faster than the shapes can follow.
   */
  final double[] stellarShares;

  /** In proportion to those of the shells. */
  private final double[] volumes;

  private final double[] potentials;

  /** δφ of every shape, and then the shell's own δφ/φ at every shape's level, as [shell][…]. */
  private final double[] inShells;

  private final Probe[] probes = new Probe[COUNT];

  /** Takes the sum of ∂f/∂E over the orbits of each level. */
  Shells(Cluster cluster, ModeShapes shapes, double[] slopes) {
    PhaseGrid grid = cluster.grid();
    Splines splines = cluster.basis().splines();
    Ray ray = cluster.rays().get(cluster.rays().size() / 2);
    int count = splines.levels();
    double[] radii = new double[count];
    Arrays.setAll(radii, level -> ray.radius(ray.turningPoint(grid.energy(level))));
    Arrays.setAll(
        probes,
        k ->
            new Probe(
                cluster.potential().grid(),
                radii[shapes.levels[k]] * Math.sqrt(1 - COSINE * COSINE),
                radii[shapes.levels[k]] * COSINE));

    DoubleUnaryOperator ofStars =
        whole -> cluster.hole().exists() ? ray.stellarPotential(ray.turningPoint(whole)) : whole;
    double[] atLevels = new double[count];
    Arrays.setAll(atLevels, level -> ofStars.applyAsDouble(grid.energy(level)));
    stellarShares = new double[count];
    Arrays.setAll(stellarShares, level -> atLevels[level] / grid.energy(level));
    inShells = new double[count * WIDTH];
    potentials = new double[count];
    volumes = new double[count];
    for (int shell = 0; shell < count; shell++) {
      double position =
          (splines.levelPosition(shell) + (shell > 0 ? splines.levelPosition(shell - 1) : 0)) / 2;
      double inner = shell > 0 ? radii[shell - 1] : 0;
      double radius = (inner + radii[shell]) / 2;
      potentials[shell] = grid.map().energy(position);
      volumes[shell] = radius * radius * (radii[shell] - inner);
      double[] values = shapes.at(position);
      double depth = ofStars.applyAsDouble(potentials[shell]);
      for (int k = 0; k < COUNT; k++) {
        int level = shapes.levels[k];
        inShells[shell * WIDTH + k] = values[k] * depth;
        inShells[shell * WIDTH + COUNT + k] =
            -1 / (Math.max(radius, radii[level]) * atLevels[level]);
      }
    }

    gains = new double[count][];
    pulls = new double[count][];
    shifts = new double[count];

    EnergyMap.Anchors moved = new EnergyMap.Anchors(cluster.potential().central(), 0, 0);
    double[] susceptibility = new double[count];
    for (int level = 0; level < count; level++) {
      double energy = grid.energy(level);

      double[] stay = timeSpent(level, energy);

      double[] means = new double[WIDTH];
      Dense.addRows(WIDTH, stay.length, stay, 0, inShells, 0, WIDTH, means, 0);
      Dense.addScaled(slopes[level], stay, susceptibility, 0, stay.length);
      shifts[level] = -grid.map().drift(energy, moved) / grid.map().slope(energy);
      gains[level] = Arrays.copyOf(means, COUNT);
      gains[level][0] -= shifts[level];
      pulls[level] = Arrays.copyOfRange(means, COUNT, 2 * COUNT);
    }
    for (int i = 0; i < count; i++) {
      double[] own = Arrays.copyOfRange(inShells, i * WIDTH, i * WIDTH + COUNT);
      for (int k = 0; k < COUNT; k++) {
        Dense.addScaled(susceptibility[i] * inShells[i * WIDTH + COUNT + k], own, feedback[k]);
        feedback[k][0] -= slopes[i] * shifts[i] * pulls[i][k];
      }
    }
  }

  /** The relative change from one potential to another, at each shape's level. */
  double[] change(double[] before, double[] after) {
    return Arrays.stream(probes).mapToDouble(at -> at.read(after) / at.read(before) - 1).toArray();
  }

  /** The share of its time that a star spends in each shell that it reaches. */
  private double[] timeSpent(int level, double energy) {
    double[] times = new double[level + 1];
    for (int shell = 0; shell <= level; shell++) {
      times[shell] = volumes[shell] * Math.sqrt(energy - potentials[shell]);
    }
    return Dense.scaled(1 / Dense.sum(times), times);
  }
}
