package gravogyro.observe.sky;

import static gravogyro.numerics.Simd.BLOCK;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.gravity.Axis;
import gravogyro.numerics.Stencil;
import gravogyro.observe.LocalMoments;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.orbit.VelocityTable;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * The velocity moments of one f at any place, by cubic interpolation in radius and cos θ. An
 * instance is scratch for one thread.
 */
final class MomentField {
  private static final int RADII = 512;
  private static final int LATITUDES = 41;
  private static final int STENCIL = 4;

  private final Axis radii;

  /** As [radius][latitude][padded moment]. */
  private final double[] nodes = new double[RADII * LATITUDES * BLOCK];

  private final double[] sum = new double[BLOCK];
  private final Stencil radial = new Stencil(STENCIL);
  private final Stencil polar = new Stencil(STENCIL);

  private MomentField(Axis radii) {
    this.radii = radii;
  }

  /** Most of the work at a place is the same for every f. */
  static List<MomentField> ofEach(Census census, List<double[]> each) {
    Cluster cluster = census.cluster();
    Axis radii = census.radialAxis(RADII);
    List<MomentField> fields = each.stream().map(f -> new MomentField(radii)).toList();
    LocalMoments local =
        new LocalMoments(
            cluster, each.stream().map(f -> VelocityTable.of(cluster.basis(), f)).toList());
    for (int node = 0; node < RADII * LATITUDES; node++) {
      measure(cluster, local, node, fields);
    }
    return fields;
  }

  private static void measure(
      Cluster cluster, LocalMoments local, int node, List<MomentField> fields) {
    double radius = fields.get(0).radii.radius(node / LATITUDES);
    double cos = node % LATITUDES / (LATITUDES - 1.0);
    double rho = radius * Math.sqrt(1 - cos * cos);
    double potential = cluster.potential().at(rho, radius * cos);
    List<Moments> all = local.at(rho, radius * cos, potential);
    for (int i = 0; i < fields.size(); i++) {
      Moments m = ifPossible(all.get(i), cluster.escapeSpeed(potential));
      double[] values = {
        m.density(), m.momentum(), m.squareSpeed(), m.squareAzimuthal(), m.radialExcess(), m.shear()
      };
      System.arraycopy(values, 0, fields.get(i).nodes, node * BLOCK, values.length);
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
    for (int lane = 0; lane < BLOCK; lane += LANES) {
      interpolateSimd((firstRadius * LATITUDES + firstLatitude) * BLOCK + lane, lane);
    }
    return ifPossible(
        new Moments(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]), Double.POSITIVE_INFINITY);
  }

  private void interpolateSimd(int corner, int lane) {
    double[] across = polar.weights();
    DoubleVector total = DoubleVector.zero(SPECIES);
    for (int i = 0, at = corner; i < STENCIL; i++, at += LATITUDES * BLOCK) {
      DoubleVector ring = fromArray(SPECIES, nodes, at).mul(broadcast(SPECIES, across[0]));
      ring = fromArray(SPECIES, nodes, at + BLOCK).fma(broadcast(SPECIES, across[1]), ring);
      ring = fromArray(SPECIES, nodes, at + 2 * BLOCK).fma(broadcast(SPECIES, across[2]), ring);
      ring = fromArray(SPECIES, nodes, at + 3 * BLOCK).fma(broadcast(SPECIES, across[3]), ring);
      total = ring.fma(broadcast(SPECIES, radial.weights()[i]), total);
    }
    total.intoArray(sum, lane);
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
