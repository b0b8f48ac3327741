package gravogyro.orbit.threeintegral;

import gravogyro.gravity.PointMass;
import gravogyro.gravity.Ray;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;

/**
 * The third integral at one place. In prolate coordinates with foci at z = ±Δ, where R = Δ sinh u
 * sin v and z = Δ cosh u cos v, it is
 *
 * <pre>  I3 = λ v_v² + ν v_u² + z² v_φ² + 2λ [φ(R, z) − φ(Δ sinh u, 0)],</pre>
 *
 * with λ = Δ² cosh²u and ν = Δ² cos²v. That is exact in a Stäckel potential, and zero for an orbit
 * in the equator. An instance is scratch for one thread.
 */
public final class SpheroidalFrame {
  private final Ray equator;
  private final boolean spherical;
  private final PointMass hole;
  private final double squareInfluence;

  /** How much of Δ² a black hole leaves at this place. */
  private double share = 1;

  private double axisDistance;
  private double z;
  private double lambda;
  private double nu;

  /** (e_u · e_R)², which is also ∂λ/∂Δ². */
  private double outward;

  /** Where the spheroid meets the equator. */
  private double equatorRadius;

  private double equatorPosition;

  /** φ(R, z) − φ(Δ sinh u, 0), of the stars alone. */
  private double lift;

  public SpheroidalFrame(Cluster cluster) {
    equator = cluster.equator();
    hole = cluster.hole();
    squareInfluence = cluster.influenceRadius() * cluster.influenceRadius();
    spherical = cluster.basis().angular().degree() == 0;
  }

  /** Moves to a place with z ≥ 0, for Δ² = {@code focus}. */
  public void moveTo(double distance, double height, double potential, double focus) {
    shape(distance, height, focus);
    locate();
    lift(potential);
  }

  /**
   * The same for a frame of each focus. Each stage is one long chain of roots and quotients, so the
   * processor is far faster when it can overlap those of several frames.
   */
  static void moveAll(
      SpheroidalFrame[] frames, double distance, double height, double potential, double[] foci) {
    for (int i = 0; i < frames.length; i++) {
      frames[i].shape(distance, height, foci[i]);
    }
    for (SpheroidalFrame frame : frames) {
      frame.locate();
    }
    for (SpheroidalFrame frame : frames) {
      frame.lift(potential);
    }
  }

  private void shape(double distance, double height, double whole) {
    axisDistance = distance;
    z = height;
    if (hole.exists()) {
      share = 1 - squareInfluence / (squareInfluence + distance * distance + z * z);
    }
    double focus = share * whole;
    double sum = distance * distance + z * z + focus;
    double gap = Math.sqrt(Math.max(0, sum * sum - 4 * focus * z * z));
    lambda = (sum + gap) / 2;
    nu = lambda > 0 ? focus * z * z / lambda : 0;
    outward = gap > 0 ? Math.max(0, Math.min((lambda - z * z) / gap, 1)) : 1;
    equatorRadius = Math.sqrt(Math.max(0, lambda - focus));
  }

  private void locate() {
    equatorPosition = spherical ? 0 : equator.positionOfRadius(equatorRadius);
  }

  private void lift(double potential) {
    lift =
        spherical
            ? 0
            : potential
                - hole.potential(axisDistance, z)
                - equator.stellarPotential(equatorPosition);
  }

  /** The factor of v_u², v_v² or v_φ² in I3. */
  public double factor(int component) {
    return component == Directions.U ? nu : component == Directions.V ? lambda : z * z;
  }

  /** I3 of a star at rest. */
  public double atRest() {
    return 2 * lambda * lift;
  }

  /** The components of e_u along R and z; e_v is at right angles to it. */
  public double[] axis() {
    return new double[] {Math.sqrt(outward), Math.sqrt(1 - outward)};
  }

  /** The change of a {@link #factor} with Δ². */
  double factorByFocus(int component) {
    return share
        * (component == Directions.U ? 1 - outward : component == Directions.V ? outward : 0);
  }

  double atRestByFocus() {
    if (spherical || lambda == nu) {
      return 0;
    }
    double kinetic =
        equator.circularEnergy(equatorPosition)
            - equator.potential(equatorPosition)
            + hole.potential(equatorRadius) / 2;
    return share * (2 * outward * lift + 2 * z * z * kinetic / (lambda - nu));
  }

  /** ∂I3/∂t at fixed Δ, given ∂φ/∂t here. */
  double rate(double potentialRate, Motion motion) {
    return spherical ? 0 : 2 * lambda * (potentialRate - motion.equatorialRate(equatorPosition));
  }

  /** cos 2α, where α is the angle from e_r to e_u, towards e_θ. */
  double doubleTiltCosine() {
    double square = axisDistance * axisDistance + z * z;
    return square > 0
        ? ((2 * outward - 1) * (axisDistance * axisDistance - z * z)
                + 2 * doubleSine() * axisDistance * z)
            / square
        : 1;
  }

  double doubleTiltSine() {
    double square = axisDistance * axisDistance + z * z;
    return square > 0
        ? (2 * (2 * outward - 1) * axisDistance * z
                - doubleSine() * (axisDistance * axisDistance - z * z))
            / square
        : 0;
  }

  /** Of twice the angle from e_R to e_u. */
  private double doubleSine() {
    return 2 * Math.sqrt(outward * (1 - outward));
  }
}
