package gravogyro.stars;

import java.util.Optional;
import org.hipparchus.special.Gamma;

/**
 * Which remnants stay in the cluster: those whose kick at birth is below the escape speed. Kicks
 * are Maxwellian with σ = 265 km/s (Hobbs et al. 2005), less the share that falls back on a black
 * hole (Fryer et al. 2012). Electron capture gives only 3 km/s, as in Nbody6++.
 *
 * @param neutronStars the share that stays, in place of kicks
 * @param blackHoles the same
 */
public record Kicks(Optional<Double> neutronStars, Optional<Double> blackHoles) {
  private static final double DISPERSION = 265;
  private static final double OF_ELECTRON_CAPTURE = 3;

  /** Beyond this many σ, every kick is slower. */
  private static final double CERTAIN = 10;

  /** The share that stays, given the escape speed in km/s. */
  double retained(Kind kind, double fallback, boolean electronCapture, double escapeSpeed) {
    return switch (kind) {
      case LIVING, WHITE_DWARF -> 1;
      case NEUTRON_STAR ->
          neutronStars.orElseGet(
              () -> slowerThan(escapeSpeed, electronCapture ? OF_ELECTRON_CAPTURE : DISPERSION));
      case BLACK_HOLE ->
          blackHoles.orElseGet(() -> slowerThan(escapeSpeed, (1 - fallback) * DISPERSION));
    };
  }

  private static double slowerThan(double speed, double dispersion) {
    if (speed >= CERTAIN * dispersion) {
      return 1;
    }
    double ratio = speed / dispersion;
    return Gamma.regularizedGammaP(1.5, ratio * ratio / 2);
  }
}
