package gravogyro.orbit;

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

  private final double[] interpolated;
  private int ray;
  private double energy;

  OrbitPoints(Basis basis, int rates) {
    size = basis.alongRay().size();
    directions = basis.directions().size();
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

  /** Starts afresh on a ray. */
  void moveTo(int number, double levelEnergy) {
    ray = number;
    energy = levelEnergy;
    Arrays.fill(terms, 0);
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
