package gravogyro.observe.nbody;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.DirectionalDensity;

/**
 * One component's mass per unit of volume, of μ = v_φ/v and of (v/v_esc)³, up to a constant factor.
 * That is v_esc³ f, and zero wherever the discrete f dips below zero.
 */
record PhaseDensity(Cluster cluster, double[] f) {
  PhaseDensity {
    f = cluster.basis().angular().forClipping(f);
  }

  /** A place in the meridional plane, by its distance from the axis and its height. */
  record Place(double rho, double z, double potential, double escapeSpeed) {}

  Place place(double radius, double cosTheta) {
    double rho = radius * Math.sqrt(1 - cosTheta * cosTheta);
    double z = radius * cosTheta;
    double potential = cluster.potential().at(rho, z);
    return new Place(rho, z, potential, cluster.escapeSpeed(potential));
  }

  /** Whether the heading in the meridional plane matters. */
  boolean hasHeadings() {
    return cluster.basis().angular().hasHeadings();
  }

  /** The density at a speed, which is given as a share of the escape speed. */
  DirectionalDensity at(Place place, double speedShare) {
    if (place.escapeSpeed == 0) {
      return new DirectionalDensity(new double[] {1, 0}, (mu, heading) -> 0);
    }
    DirectionalDensity local =
        DirectionalDensity.of(
            cluster, f, place.rho, place.z, place.potential, speedShare * place.escapeSpeed);
    double cube = place.escapeSpeed * place.escapeSpeed * place.escapeSpeed;
    return new DirectionalDensity(
        local.axis(), (mu, heading) -> cube * Math.max(0, local.f().applyAsDouble(mu, heading)));
  }
}
