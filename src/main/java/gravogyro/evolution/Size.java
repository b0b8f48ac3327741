package gravogyro.evolution;

import gravogyro.galaxy.GalacticPotential;
import gravogyro.model.NoEquilibriumException;
import gravogyro.observe.Structure;
import gravogyro.observe.sky.Scale;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * How large the initial cluster is, against its tide and in physical units, as far as it is known.
 *
 * @param filling the model's edge over the Jacobi radius, unless both radii in pc are known
 * @param timeUnit t0 in dynamical times, which needs the number of stars
 * @param stretch the galaxy's G M/r_J³ at the start, in 1/Gyr²
 */
public record Size(
    double filling,
    Optional<Double> timeUnit,
    Optional<Double> solarMasses,
    Optional<Double> halfMassParsecs,
    Optional<DoubleSupplier> stretch) {
  /** With a larger r_h/r_J, the tide takes most of a cluster within a few crossing times. */
  private static final double LOOSEST = 0.4;

  /** With less than this share outside the Jacobi radius, all stars count as members. */
  private static final double FEW = 1e-4;

  /** The Jacobi radius of a model with this edge and half-mass radius, in the model's units. */
  public double jacobiRadius(double edge, double largestFilling, DoubleSupplier halfMassRadius) {
    Optional<Double> known = jacobiParsecs().filter(unused -> halfMassParsecs.isPresent());
    if (known.isEmpty() && filling <= 1) {
      return edge / filling;
    }
    double compactness = halfMassRadius.getAsDouble() / edge;
    double most = Math.max(1, Math.min(largestFilling, LOOSEST / compactness));
    double asked = known.map(r -> halfMassParsecs.get() / (compactness * r)).orElse(filling);
    if (asked > most) {
      String cause =
          most < largestFilling
              ? "makes this model so loose that it would be torn apart within a few crossings of its Jacobi radius"
              : "puts this model's edge beyond %sits Jacobi radius"
                  .formatted(most > 1 ? floor(most) + " times " : "");
      throw new NoEquilibriumException(
          known.isEmpty()
              ? "tide.filling = %s %s; the largest value that fits is %s"
                  .formatted(filling, cause, floor(most))
              : "cluster.half_mass_radius_pc = %s %s of %s pc; the largest value that fits is %s"
                  .formatted(
                      halfMassParsecs.get(),
                      cause,
                      floor(known.get()),
                      floor(most * compactness * known.get())));
    }
    return edge / asked;
  }

  /**
   * The model's units in physical ones. The half-mass radius that the user gives is that of all
   * stars, so that of the members serves only if none are outside.
   */
  Optional<Scale> scale(Structure first, double jacobiRadius) {
    Optional<Double> byTide = jacobiParsecs().map(r -> r / jacobiRadius);
    Optional<Double> parsecs =
        halfMassParsecs
            .filter(unused -> byTide.isEmpty() || first.outside().mass() < FEW)
            .map(r -> r / first.halfMassRadius())
            .or(() -> byTide);
    return solarMasses.flatMap(mass -> parsecs.map(length -> new Scale(mass, length)));
  }

  private Optional<Double> jacobiParsecs() {
    return stretch.map(
        tide -> {
          double speed =
              1000
                  * GalacticPotential.KM_S
                  * new Scale(solarMasses.orElseThrow(), 1).kilometresPerSecond();
          return StrictMath.cbrt(speed * speed / tide.getAsDouble());
        });
  }

  private static String floor(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(4, RoundingMode.FLOOR))
        .stripTrailingZeros()
        .toPlainString();
  }
}
