package gravogyro.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The parameters along which a model is approached from a spherical King model, in that order. The
 * spins come before what widens the halo, since they narrow it. Each has a coordinate in which the
 * models change about evenly.
 */
enum ModelParameter {
  W0("model.w0"),
  SEGREGATION("model.segregation"),
  RADIUS_RATIO("second_population.radius_ratio"),
  OMEGA0("model.omega0"),
  ENERGY_SHARE("model.rotational_energy_fraction"),
  SECOND_OMEGA0("second_population.omega0"),
  TRUNCATION("model.truncation"),
  ANISOTROPY_RADIUS("model.anisotropy_radius");

  /** The deepest King model that is found from a rough guess. */
  private static final double SHALLOW = 6;

  final String key;

  ModelParameter(String key) {
    this.key = key;
  }

  /** The values of the King model from which a model is approached. */
  static Map<ModelParameter, Double> origin(InitialModel.Lowered goal) {
    Map<ModelParameter, Double> values = new EnumMap<>(ModelParameter.class);
    for (ModelParameter parameter : values()) {
      values.put(parameter, parameter == TRUNCATION ? 1 : parameter.value(0));
    }
    values.put(W0, Math.min(goal.w0(), SHALLOW));
    return values;
  }

  /** A model like {@code goal}, but with these values. */
  static InitialModel.Lowered model(InitialModel.Lowered goal, Map<ModelParameter, Double> values) {
    return new InitialModel.Lowered(
        W0.in(values),
        TRUNCATION.in(values),
        ANISOTROPY_RADIUS.in(values),
        SEGREGATION.in(values),
        new InitialModel.Rotation(
            OMEGA0.in(values), ENERGY_SHARE.in(values), goal.rotation().radius()),
        new InitialModel.SecondPopulation(
            RADIUS_RATIO.in(values),
            goal.second().omega0().isPresent()
                ? OptionalDouble.of(SECOND_OMEGA0.in(values))
                : OptionalDouble.empty()));
  }

  double in(Map<ModelParameter, Double> values) {
    return values.getOrDefault(this, Double.NaN);
  }

  double of(InitialModel.Lowered model) {
    return switch (this) {
      case W0 -> model.w0();
      case SEGREGATION -> model.segregation();
      case RADIUS_RATIO -> model.second().radiusRatio();
      case TRUNCATION -> model.truncation();
      case ANISOTROPY_RADIUS -> model.anisotropyRadius();
      case OMEGA0 -> model.rotation().omega0();
      case ENERGY_SHARE -> model.rotation().energyShare();
      case SECOND_OMEGA0 -> model.second().omega0().orElse(0);
    };
  }

  double coordinate(double value) {
    return switch (this) {
      case RADIUS_RATIO -> StrictMath.log(value);
      case ANISOTROPY_RADIUS -> 1 / value;
      case ENERGY_SHARE -> Math.sqrt(value);
      default -> value;
    };
  }

  double value(double coordinate) {
    return switch (this) {
      case RADIUS_RATIO -> StrictMath.exp(coordinate);
      case ANISOTROPY_RADIUS -> 1 / coordinate;
      case ENERGY_SHARE -> coordinate * coordinate;
      default -> coordinate;
    };
  }

  /** A change of the coordinate that usually succeeds. */
  double stride(double w0) {
    double perKingRadius = StrictMath.exp((SHALLOW - w0) / 2.5);
    return switch (this) {
      case W0 -> 1;
      case SEGREGATION -> 0.125;
      case RADIUS_RATIO, TRUNCATION -> 0.5;
      case ANISOTROPY_RADIUS -> 0.15 * perKingRadius;
      case OMEGA0, SECOND_OMEGA0 -> 0.6 * perKingRadius;
      case ENERGY_SHARE -> 0.25;
    };
  }
}
