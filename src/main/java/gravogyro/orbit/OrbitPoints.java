package gravogyro.orbit;

import gravogyro.gravity.Ray;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.QuinticTable;
import gravogyro.numerics.Simd;
import java.util.Arrays;

/**
 * The quadrature points of one energy level on one ray, and the local terms that are averaged over
 * them. A {@link LocalTerms} reads the geometry and adds to {@link #terms}.
 *
 * <p>The flux of stars of mass m is −D ∇f − m F f in (E, Jz). The five terms of D and F depend on
 * the direction μ; the others do not.
 */
public final class OrbitPoints {
  public static final int DIFFUSION_EE = 0;
  public static final int DIFFUSION_EJ = 1;
  public static final int DIFFUSION_JJ = 2;
  public static final int FRICTION_E = 3;
  public static final int FRICTION_J = 4;

  /** The number of terms that depend on direction. */
  public static final int DIRECTED = 5;

  /** The constant 1, whose average is the phase-space volume p(E,Jz). */
  public static final int VOLUME = 5;

  public static final int POTENTIAL = 6;

  /** ∂φ/∂t at a fixed place. */
  public static final int POTENTIAL_RATE = 7;

  /** The first of the terms that hold the {@link LocalRate}s of sources, one each. */
  public static final int FIRST_RATE = 8;

  public final int size;
  public final int directions;

  /** The distance between points in {@link #terms}. */
  public final int stride;

  public final double[] position;
  public final double[] axisDistance;
  public final double[] speed;
  public final double[] potential;
  public final double[] terms;

  /**
   * With three integrals, this takes the place of the directed terms: a row of a series of tensors
   * for each point.
   */
  public final double[] series;

  public final double[] radius;

  /** Each point's volume, times 2π v. */
  public final double[] weight;

  private final double[] samples;
  private final double[] interpolated;
  private int ray;
  private double energy;

  public OrbitPoints(Basis basis, int rates, int seriesWidth) {
    size = basis.alongRay().size();
    directions = basis.angular().hasHeadings() ? 0 : basis.directions().size();
    series = new double[size * seriesWidth];
    radius = new double[size];
    weight = new double[size];
    samples = new double[size * Simd.BLOCK];
    stride = DIRECTED * directions + Simd.pad(FIRST_RATE - DIRECTED + rates);
    position = new double[size];
    axisDistance = new double[size];
    speed = new double[size];
    potential = new double[size];
    terms = new double[size * stride];
    interpolated = new double[size * Simd.BLOCK];
  }

  /** The number of the ray that the points lie on. */
  public int ray() {
    return ray;
  }

  public double energy() {
    return energy;
  }

  /** Starts afresh on a ray, with points from the centre to the turning point of a level. */
  public void moveTo(Cluster cluster, int level, int number) {
    Ray along = cluster.rays().get(number);
    GaussRule rule = cluster.basis().alongRay();
    ray = number;
    energy = cluster.grid().energy(level);
    double end = along.turningPoint(energy);
    double measure = 8 * Math.PI * Math.PI * cluster.basis().latitudes().weights()[number] * end;
    Arrays.fill(terms, 0);
    Arrays.fill(series, 0);
    for (int point = 0; point < size; point++) {
      position[point] = end * rule.nodes()[point];
    }
    along.sample(position, samples);
    for (int point = 0; point < size; point++) {
      double r = samples[point * Simd.BLOCK + Ray.RADIUS];
      radius[point] = r;
      axisDistance[point] = r * along.sine();
      potential[point] = samples[point * Simd.BLOCK + Ray.POTENTIAL];
      speed[point] = Math.sqrt(2 * Math.max(0, energy - potential[point]));
      weight[point] =
          measure
              * rule.weights()[point]
              * r
              * r
              * samples[point * Simd.BLOCK + Ray.SLOPE]
              * speed[point];
      terms[index(point, VOLUME)] = 1;
      terms[index(point, POTENTIAL)] = potential[point];
    }
  }

  /**
   * Adds to an undirected term one of the first {@link Simd#BLOCK} columns of a table, read at
   * {@code scale} times the positions.
   */
  public void add(int term, QuinticTable table, int column, double scale) {
    table.values(scale, position, interpolated);
    for (int point = 0; point < size; point++) {
      terms[index(point, term)] += interpolated[point * Simd.BLOCK + column];
    }
  }

  /** Adds to an undirected term the same value at every point. */
  public void add(int term, double value) {
    for (int point = 0; point < size; point++) {
      terms[index(point, term)] += value;
    }
  }

  /** Where a term of a point lies in {@link #terms}; a directed one has a value per direction. */
  public int index(int point, int term) {
    return point * stride
        + (term < DIRECTED ? term * directions : DIRECTED * (directions - 1) + term);
  }
}
