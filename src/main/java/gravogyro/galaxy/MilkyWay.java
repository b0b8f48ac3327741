package gravogyro.galaxy;

import java.util.List;

/**
 * Model I of Irrgang et al. (2013, A&A 549, A137): a Plummer bulge, a Miyamoto-Nagai disc, and a
 * halo with the mass M x²/(1 + x) inside x of its scale radii.
 */
public record MilkyWay() implements GalacticPotential {
  private static final double BULGE = 9.509e9 * G;
  private static final double BULGE_RADIUS = 0.23;
  private static final double DISC = 6.640e10 * G;
  private static final double DISC_RADIUS = 4.22;
  private static final double DISC_HEIGHT = 0.292;
  private static final double HALO = 2.367e10 * G;
  private static final double HALO_RADIUS = 2.562;
  private static final double HALO_EDGE = 200;

  /**
   * The orbit through today's place.
   *
   * @param position R and z
   * @param velocity v_R, v_φ and v_z, in km/s
   */
  public GalacticOrbit orbit(List<Double> position, List<Double> velocity) {
    return new GalacticOrbit(
        this,
        new double[] {position.get(0), 0, position.get(1)},
        velocity.stream().mapToDouble(speed -> KM_S * speed).toArray());
  }

  /** In km/s, from a place at R and z. */
  public double escapeSpeed(double radius, double z) {
    double r = Math.sqrt(radius * radius + z * z);
    double lifted = DISC_RADIUS + Math.sqrt(z * z + DISC_HEIGHT * DISC_HEIGHT);
    double edge = Math.max(r, HALO_EDGE);
    double depth =
        BULGE / Math.sqrt(r * r + BULGE_RADIUS * BULGE_RADIUS)
            + DISC / Math.sqrt(radius * radius + lifted * lifted)
            + halo(edge) / edge
            + HALO / HALO_RADIUS * StrictMath.log((HALO_RADIUS + edge) / (HALO_RADIUS + r));
    return Math.sqrt(2 * depth) / KM_S;
  }

  @Override
  public double[] acceleration(double x, double y, double z) {
    double r = Math.sqrt(x * x + y * y + z * z);
    double spheres = BULGE / cubedRoot(r * r + BULGE_RADIUS * BULGE_RADIUS) + halo(r) / (r * r * r);
    double height = Math.sqrt(z * z + DISC_HEIGHT * DISC_HEIGHT);
    double lifted = DISC_RADIUS + height;
    double disc = DISC / cubedRoot(x * x + y * y + lifted * lifted);
    return new double[] {
      -(spheres + disc) * x, -(spheres + disc) * y, -(spheres + disc * lifted / height) * z
    };
  }

  @Override
  public TidalTensor tensor(double x, double y, double z) {
    double square = x * x + y * y + z * z;
    double r = Math.sqrt(square);
    double softened = square + BULGE_RADIUS * BULGE_RADIUS;
    double bulge = BULGE / cubedRoot(softened);
    double halo = halo(r) / (r * square);
    double haloSlope = r < HALO_EDGE ? 1 + r / (HALO_RADIUS + r) : 3;
    return TidalTensor.isotropic(-bulge - halo)
        .plus(3 * bulge / softened + haloSlope * halo / square, TidalTensor.along(x, y, z))
        .plus(1, ofDisc(x, y, z));
  }

  @Override
  public double thickness() {
    return DISC_HEIGHT;
  }

  private static TidalTensor ofDisc(double x, double y, double z) {
    double height = Math.sqrt(z * z + DISC_HEIGHT * DISC_HEIGHT);
    double lifted = DISC_RADIUS + height;
    double square = x * x + y * y + lifted * lifted;
    double pull = DISC / cubedRoot(square);
    double squeeze = DISC_RADIUS * DISC_HEIGHT * DISC_HEIGHT / (height * height * height);
    return TidalTensor.isotropic(-pull)
        .plus(3 * pull / square, TidalTensor.along(x, y, z * lifted / height))
        .plus(-pull * squeeze, TidalTensor.along(0, 0, 1));
  }

  /** G M inside a radius. */
  private static double halo(double r) {
    double x = Math.min(r, HALO_EDGE) / HALO_RADIUS;
    return HALO * x * x / (1 + x);
  }

  private static double cubedRoot(double square) {
    return square * Math.sqrt(square);
  }
}
