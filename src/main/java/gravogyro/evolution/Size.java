package gravogyro.evolution;

import gravogyro.model.NoEquilibriumException;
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
 */
public record Size(
    double filling,
    Optional<Double> timeUnit,
    Optional<Double> solarMasses,
    Optional<Double> halfMassParsecs,
    Optional<Double> jacobiParsecs) {

  /** The Jacobi radius of a model with this edge and half-mass radius, in the model's units. */
  public double jacobiRadius(double edge, DoubleSupplier halfMassRadius) {
    if (halfMassParsecs.isEmpty() || jacobiParsecs.isEmpty()) {
      return edge / filling;
    }
    double largest = jacobiParsecs.get() * halfMassRadius.getAsDouble() / edge;
    if (halfMassParsecs.get() > largest) {
      throw new NoEquilibriumException(
          ("cluster.half_mass_radius_pc = %s puts this model's edge beyond its Jacobi radius of %s"
                  + " pc; the largest value that fits is %s")
              .formatted(halfMassParsecs.get(), floor(jacobiParsecs.get()), floor(largest)));
    }
    return edge * largest / halfMassParsecs.get();
  }

  /** The model's units in physical ones, given its two radii in its own. */
  Optional<Scale> scale(double halfMassRadius, double jacobiRadius) {
    Optional<Double> parsecs =
        halfMassParsecs
            .map(r -> r / halfMassRadius)
            .or(() -> jacobiParsecs.map(r -> r / jacobiRadius));
    return solarMasses.flatMap(mass -> parsecs.map(length -> new Scale(mass, length)));
  }

  private static String floor(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4, RoundingMode.FLOOR)).toPlainString();
  }
}
