package gravogyro.collision;

import gravogyro.orbit.Basis;
import gravogyro.orbit.threeintegral.ThreeIntegralBasis;

/** Which field stars the stars scatter off. */
public sealed interface Scattering {
  Background background(Basis basis);

  /** The paper's: a rotating Maxwellian for each component, fitted at each place. */
  record Maxwellian() implements Scattering {

    @Override
    public Background background(Basis basis) {
      return MaxwellianBackground::of;
    }
  }

  /** The stars themselves, with f expanded in spherical harmonics up to an order. */
  record SelfConsistent(int order) implements Scattering {

    @Override
    public Background background(Basis basis) {
      if (basis.angular() instanceof ThreeIntegralBasis three) {
        HarmonicRosenbluth harmonics = new HarmonicRosenbluth(basis, three, order);
        return (cluster, ranks) -> HarmonicBackground.of(cluster, harmonics, ranks);
      }
      Rosenbluth rosenbluth = new Rosenbluth(basis, order);
      return (cluster, ranks) -> SelfConsistentBackground.of(cluster, rosenbluth, ranks);
    }
  }
}
