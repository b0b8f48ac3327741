package gravogyro.observe.sky;

import gravogyro.gravity.Axis;
import gravogyro.numerics.Stencil;
import gravogyro.observe.LocalMoments;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;

/**
 * The velocity moments of one f at any place, by cubic interpolation in radius and cos θ. An
 * instance is scratch for one thread.
 */
final class MomentField {
  private static final int RADII = 512;
  private static final int LATITUDES = 41;
  private static final int STENCIL = 4;

  private final Axis radii;
  private final Moments[][] nodes = new Moments[RADII][LATITUDES];
  private final Stencil radial = new Stencil(STENCIL);
  private final Stencil polar = new Stencil(STENCIL);

  MomentField(Census census, double[] f) {
    Cluster cluster = census.cluster();
    radii = census.radialAxis(RADII);
    LocalMoments local = new LocalMoments(cluster, f);
    for (int i = 0; i < RADII; i++) {
      for (int j = 0; j < LATITUDES; j++) {
        double cos = j / (LATITUDES - 1.0);
        double rho = radii.radius(i) * Math.sqrt(1 - cos * cos);
        double potential = cluster.potential().at(rho, radii.radius(i) * cos);
        nodes[i][j] =
            ifPossible(
                local.at(rho, radii.radius(i) * cos, potential).get(0),
                cluster.escapeSpeed(potential));
      }
    }
  }

  /** The radius beyond which there are no stars. */
  double edge() {
    return radii.radius(radii.edgeNode());
  }

  /** The moments at a radius inside the edge and a height above the equatorial plane. */
  Moments at(double radius, double z) {
    int firstRadius = radial.place(radii.position(radius), 0, RADII - 1);
    double cos = radius > 0 ? Math.abs(z) / radius : 0;
    int firstLatitude = polar.place(cos * (LATITUDES - 1), 0, LATITUDES - 1);
    double density = 0;
    double momentum = 0;
    double squareSpeed = 0;
    double squareAzimuthal = 0;
    double radialExcess = 0;
    double shear = 0;
    for (int i = 0; i < STENCIL; i++) {
      for (int j = 0; j < STENCIL; j++) {
        double weight = radial.weights()[i] * polar.weights()[j];
        Moments node = nodes[firstRadius + i][firstLatitude + j];
        density += weight * node.density();
        momentum += weight * node.momentum();
        squareSpeed += weight * node.squareSpeed();
        squareAzimuthal += weight * node.squareAzimuthal();
        radialExcess += weight * node.radialExcess();
        shear += weight * node.shear();
      }
    }
    return ifPossible(
        new Moments(density, momentum, squareSpeed, squareAzimuthal, radialExcess, shear),
        Double.POSITIVE_INFINITY);
  }

  /**
   * Where f is only discretisation error it changes sign, and its moments are those of no stars at
   * all: a negative variance, say. Such a place counts as empty. In a halo of radial orbits only
   * the small azimuthal variance can be in doubt, and is kept from going below zero.
   */
  private static Moments ifPossible(Moments m, double escapeSpeed) {
    double azimuthal =
        m.radialExcess() > 0
            ? Math.max(m.squareAzimuthal(), m.momentum() * m.rotation())
            : m.squareAzimuthal();
    boolean possible =
        m.density() > 0
            && m.momentum() * m.rotation() <= azimuthal
            && azimuthal <= m.squareSpeed()
            && m.squareSpeed() <= m.density() * escapeSpeed * escapeSpeed;
    return possible
        ? new Moments(
            m.density(), m.momentum(), m.squareSpeed(), azimuthal, m.radialExcess(), m.shear())
        : Moments.NONE;
  }
}
