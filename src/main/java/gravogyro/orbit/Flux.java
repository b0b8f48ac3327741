package gravogyro.orbit;

/**
 * The coefficients of the flux across the moving (X, Y, j) grid. For stars of mass m, along a,
 *
 * <pre>  flux_a = −Σ_b D_ab ∂f/∂b + (DRIFT_a − m FRICTION_a) f</pre>
 *
 * is positive towards larger a, with X counted in elements. Axes are numbered as in {@link
 * AngularBasis}; those of j come last, since f(E,Jz) lacks them.
 */
public final class Flux {
  public static final int VOLUME = 0;
  public static final int XX = 1;
  public static final int XY = 2;
  public static final int YY = 3;
  public static final int DRIFT_X = 4;
  public static final int DRIFT_Y = 5;
  public static final int FRICTION_X = 6;
  public static final int FRICTION_Y = 7;

  /** No flux, but what f is multiplied by to give the stars that leave the grid. */
  public static final int ESCAPE = 8;

  public static final int XJ = 9;
  public static final int YJ = 10;
  public static final int JJ = 11;
  public static final int DRIFT_J = 12;
  public static final int FRICTION_J = 13;

  private Flux() {}

  /** The number of coefficients. */
  public static int count(AngularBasis angular) {
    return angular.axes() == 1 ? XJ : FRICTION_J + 1;
  }

  /** D between X and an axis. */
  public static int withX(int axis) {
    return axis == 0 ? XY : XJ;
  }

  /** D between two axes. */
  public static int between(int axis, int other) {
    return axis + other == 0 ? YY : axis + other == 1 ? YJ : JJ;
  }

  public static int drift(int axis) {
    return axis == 0 ? DRIFT_Y : DRIFT_J;
  }

  public static int friction(int axis) {
    return axis == 0 ? FRICTION_Y : FRICTION_J;
  }
}
