package gravogyro.galaxy;

/** −∂²Φ/∂x_i∂x_j of a galaxy, in axes that do not rotate. A positive eigenvalue stretches. */
public record TidalTensor(double xx, double yy, double zz, double xy, double xz, double yz) {
  public static final TidalTensor ZERO = isotropic(0);

  static TidalTensor isotropic(double value) {
    return new TidalTensor(value, value, value, 0, 0, 0);
  }

  /** The outer product of a vector with itself. */
  static TidalTensor along(double x, double y, double z) {
    return new TidalTensor(x * x, y * y, z * z, x * y, x * z, y * z);
  }

  public TidalTensor plus(double factor, TidalTensor other) {
    return new TidalTensor(
        xx + factor * other.xx,
        yy + factor * other.yy,
        zz + factor * other.zz,
        xy + factor * other.xy,
        xz + factor * other.xz,
        yz + factor * other.yz);
  }

  public TidalTensor times(double factor) {
    return ZERO.plus(factor, this);
  }

  /** The tide's potential at a place in the cluster. */
  public double potential(double x, double y, double z) {
    return -(xx * x * x + yy * y * y + zz * z * z) / 2 - xy * x * y - xz * x * z - yz * y * z;
  }

  /** The sum of the squares of the eigenvalues. */
  public double squareNorm() {
    return xx * xx + yy * yy + zz * zz + 2 * (xy * xy + xz * xz + yz * yz);
  }

  /** In descending order, by the trigonometric solution of the cubic. */
  public double[] eigenvalues() {
    double mean = (xx + yy + zz) / 3;
    TidalTensor shear = plus(-1, isotropic(mean));
    double size = Math.sqrt(shear.squareNorm() / 6);
    double cosine = size == 0 ? 0 : shear.times(1 / size).determinant() / 2;
    double angle = StrictMath.acos(Math.max(-1, Math.min(1, cosine))) / 3;
    double most = mean + 2 * size * StrictMath.cos(angle);
    double least = mean + 2 * size * StrictMath.cos(angle + 2 * Math.PI / 3);
    return new double[] {most, Math.max(least, Math.min(most, 3 * mean - most - least)), least};
  }

  /**
   * λ1 − λ2. On a circular orbit that is the stretch with the centrifugal force, G M/r_J³. A disc
   * only squeezes, and so hardly changes it.
   */
  public double stretch() {
    double[] values = eigenvalues();
    return values[0] - values[1];
  }

  private double determinant() {
    return xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
  }
}
