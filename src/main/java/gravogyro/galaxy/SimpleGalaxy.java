package gravogyro.galaxy;

import java.util.Optional;

/**
 * A point mass, or a sphere with a flat rotation curve. It may have a disc, which squeezes a
 * cluster but does not bend its orbit.
 *
 * @param speed the circular speed at {@code radius}, in kpc/Gyr
 */
public record SimpleGalaxy(boolean pointMass, double radius, double speed, Optional<Disc> disc)
    implements GalacticPotential {
  /**
   * Its density falls as exp(−|z|/height).
   *
   * @param density the surface density in M☉/pc², or none for the Milky Way's at each radius
   */
  public record Disc(Optional<Double> density, double height) {
    /** The Milky Way's stars and gas at the Sun. */
    private static final double SOLAR_DENSITY = 47;

    private static final double SOLAR_RADIUS = 8.2;
    private static final double SCALE_LENGTH = 2.6;

    /** 4πGρ. */
    double squeeze(double radius, double z) {
      double surface =
          density.orElseGet(
              () -> SOLAR_DENSITY * StrictMath.exp((SOLAR_RADIUS - radius) / SCALE_LENGTH));
      return 2 * Math.PI * G * 1e6 * surface / height * StrictMath.exp(-Math.abs(z) / height);
    }
  }

  /**
   * The orbit whose apocentre is at this galaxy's radius, with its highest point there.
   *
   * @param eccentricity (apocentre − pericentre)/(apocentre + pericentre)
   * @param inclination to the disc, in radians
   */
  public GalacticOrbit orbit(double eccentricity, double inclination) {
    double ratio = (1 + eccentricity) / (1 - eccentricity);
    double square =
        pointMass || eccentricity < 1e-6
            ? 1 - eccentricity
            : 2 * StrictMath.log(ratio) / (ratio * ratio - 1);
    double[] place = {
      radius * StrictMath.cos(inclination), 0, radius * StrictMath.sin(inclination)
    };
    return new GalacticOrbit(this, place, new double[] {0, speed * Math.sqrt(square), 0});
  }

  /** G M/r_J³ on a circular orbit. */
  public double stretch(double circle) {
    return (pointMass ? 3 : 2) * squareFrequency(circle);
  }

  @Override
  public double[] acceleration(double x, double y, double z) {
    double pull = squareFrequency(Math.sqrt(x * x + y * y + z * z));
    return new double[] {-pull * x, -pull * y, -pull * z};
  }

  @Override
  public TidalTensor tensor(double x, double y, double z) {
    double r = Math.sqrt(x * x + y * y + z * z);
    return TidalTensor.isotropic(-squareFrequency(r))
        .plus(stretch(r) / (r * r), TidalTensor.along(x, y, z))
        .plus(-disc.map(own -> own.squeeze(r, z)).orElse(0.0), TidalTensor.along(0, 0, 1));
  }

  @Override
  public double thickness() {
    return disc.map(Disc::height).orElse(Double.POSITIVE_INFINITY);
  }

  private double squareFrequency(double r) {
    return speed * speed / (r * r) * (pointMass ? radius / r : 1);
  }
}
