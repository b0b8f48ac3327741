package gravogyro.observe.sky;

import gravogyro.numerics.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The units of the results: the model's own, physical ones, or physical and angular ones. */
public record Units(Optional<Scale> scale, OptionalDouble kiloparsecs) {
  public static final Units MODEL = new Units(Optional.empty(), OptionalDouble.empty());

  /** The physical unit if there is a scale, and otherwise the model's. */
  public Unit linear(Dimension dimension) {
    if (scale.isEmpty()) {
      return new Unit(dimension.modelSymbol, "", 1);
    }
    double parsecs = scale.get().parsecs();
    double mass = scale.get().solarMasses();
    return switch (dimension) {
      case LENGTH -> new Unit("pc", "_pc", parsecs);
      case MASS -> new Unit("Msun", "_msun", mass);
      case SURFACE_DENSITY -> new Unit("Msun/pc^2", "_msun_pc2", mass / (parsecs * parsecs));
      case VELOCITY, PROPER_MOTION -> new Unit("km/s", "_km_s", scale.get().kilometresPerSecond());
      case PURE_NUMBER -> MODEL.linear(dimension);
    };
  }

  /** The unit on the sky, if the dimension has one and the distance is known. */
  public Optional<Unit> angular(Dimension dimension) {
    if (scale.isEmpty() || kiloparsecs.isEmpty()) {
      return Optional.empty();
    }
    double arcseconds = scale.get().arcseconds(kiloparsecs.getAsDouble());
    double density = scale.get().solarMasses() / (arcseconds * arcseconds);
    double motion = scale.get().milliarcsecondsPerYear(kiloparsecs.getAsDouble());
    return switch (dimension) {
      case LENGTH -> Optional.of(new Unit("arcsec", "_arcsec", arcseconds));
      case SURFACE_DENSITY -> Optional.of(new Unit("Msun/arcsec^2", "_msun_arcsec2", density));
      case PROPER_MOTION -> Optional.of(new Unit("mas/yr", "_mas_yr", motion));
      case MASS, VELOCITY, PURE_NUMBER -> Optional.empty();
    };
  }

  /** The unit nearest to what a telescope measures. */
  public Unit observed(Dimension dimension) {
    return angular(dimension).orElseGet(() -> linear(dimension));
  }

  /**
   * The unit in which a surface density counts stars. If their initial number is not known, it
   * stays in the symbol as N.
   *
   * @param starsPerMass see {@link Tracer#starsPerMass}
   */
  public Unit counts(double starsPerMass, Optional<Double> initialStars) {
    Unit length = observed(Dimension.LENGTH);
    return new Unit(
        (initialStars.isPresent() ? "1/" : "N/") + length.symbol() + "^2",
        "",
        initialStars.orElse(1.0) * starsPerMass / (length.perModelUnit() * length.perModelUnit()));
  }

  /** Values of the model, once in each unit that applies. */
  public List<Quantity> express(
      String name, String description, Dimension dimension, int[] shape, double... modelValues) {
    return Stream.concat(Stream.of(linear(dimension)), angular(dimension).stream())
        .map(unit -> unit.quantity(name, description, shape, modelValues))
        .toList();
  }
}
