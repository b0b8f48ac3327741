package gravogyro.fit.likelihood;

import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.ModelKeys;
import gravogyro.config.Parameter;
import gravogyro.measured.StarCounts;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Track;
import gravogyro.measured.units.TableUnit.UnitKind;
import gravogyro.observe.sky.Tracer;
import gravogyro.stars.MassRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the free keys that no table measures. Such a key may still get a narrow interval, through
 * its side effects on other profiles, so the posterior alone does not tell.
 */
record Unmeasured(Family family, List<Dataset> tables) {
  private static final String INDIRECT =
      ", so its interval rests only on its side effects in the model, and is no measurement";

  private static final List<Parameter<Double>> SPINS =
      List.of(
          Keys.OMEGA0, ModelKeys.ENERGY_SHARE, ModelKeys.ROTATION_RADIUS, ModelKeys.SECOND_OMEGA0);

  private static final Map<String, MassRange> SLOPES =
      Map.of(
          MassKeys.LOW_MASS_SLOPE.key(), new MassRange(0.08, 0.5),
          MassKeys.MIDDLE_MASS_SLOPE.key(), new MassRange(0.5, 1),
          MassKeys.HIGH_MASS_SLOPE.key(), new MassRange(1, 150));

  /** A warning for each, by its name. */
  Map<String, String> warnings() {
    Map<String, String> warnings = new LinkedHashMap<>();
    for (FreeKey key : family.free()) {
      cause(key.key())
          .ifPresent(why -> warnings.put(key.name(), "no table measures " + key.name() + why));
    }
    return warnings;
  }

  private Optional<String> cause(String key) {
    if (SPINS.stream().anyMatch(spin -> spin.key().equals(key)) && !showsRotation()) {
      return Optional.of(INDIRECT + "; add " + rotationTables());
    } else if (Optional.ofNullable(SLOPES.get(key)).filter(masses -> !counts(masses)).isPresent()) {
      return Optional.of(INDIRECT + "; that takes star_counts at its masses");
    } else if (key.startsWith("second_population.")
        && tables.stream().noneMatch(table -> table.tracer() instanceof Tracer.OfPopulation)) {
      return Optional.of(INDIRECT + "; add a table with population = 2");
    } else if (key.equals(View.INCLINATION) && !Keys.turns(family.typical())) {
      return Optional.of(", as a model with model.omega0 = 0 is round; give it any fixed value");
    } else if (key.equals(View.INCLINATION) && !showsRotation() && !showsFlattening()) {
      return Optional.of(INDIRECT + "; add " + rotationTables());
    } else if (key.equals(Keys.SOLAR_MASSES.key())
        && !showsSpeeds()
        && tables.stream().noneMatch(Dataset::isCounts)
        && tables.stream().allMatch(table -> table.measured().extinction().isEmpty())) {
      return Optional.of(
          INDIRECT
              + "; add velocities or star_counts, as the normalisation of densities and light is fitted");
    } else if (key.equals(View.DISTANCE) && !showsDistance()) {
      return Optional.of(INDIRECT + "; that takes velocities both in km/s and in mas/yr");
    }
    return Optional.empty();
  }

  private String rotationTables() {
    String alongSight = "los_velocity along the major axis";
    return "a table of "
        + (isFaceOn() ? "pm_rotation" : alongSight + (isEdgeOn() ? "" : " or of pm_rotation"));
  }

  /** A table of mass_function_slope spans 0.2 to 0.8 M☉. */
  private boolean counts(MassRange masses) {
    return (masses.lightest() < 0.8
            && tables.stream()
                .anyMatch(table -> table.quantity() == MeasuredQuantity.MASS_FUNCTION_SLOPE))
        || tables.stream()
                .flatMap(table -> table.measured().counts().rows().stream())
                .map(StarCounts.Row::middle)
                .filter(mass -> mass > masses.lightest() && mass < masses.heaviest())
                .distinct()
                .count()
            > 1;
  }

  boolean showsRotation() {
    return tables.stream()
        .anyMatch(
            table ->
                table.quantity() == MeasuredQuantity.LOS_VELOCITY
                    ? table.track() == Track.MAJOR && !isFaceOn()
                    : table.quantity() == MeasuredQuantity.PM_ROTATION && !isEdgeOn());
  }

  private boolean showsFlattening() {
    Stream<Dataset> densities = tables.stream().filter(table -> table.quantity().isDensity());
    return densities.map(Dataset::track).distinct().count() > 1
        || tables.stream().anyMatch(table -> table.quantity() == MeasuredQuantity.ELLIPTICITY);
  }

  private boolean showsSpeeds() {
    return has(UnitKind.SPEED) || has(UnitKind.ANGULAR_SPEED);
  }

  /** By one kind of quantity in both linear and angular units. */
  private boolean showsDistance() {
    return (has(UnitKind.SPEED) && has(UnitKind.ANGULAR_SPEED))
        || (has(UnitKind.LENGTH) && has(UnitKind.ANGLE));
  }

  private boolean has(UnitKind unit) {
    return tables.stream()
        .map(Dataset::measured)
        .anyMatch(table -> table.radiusUnit().kind() == unit || table.valueUnit().kind() == unit);
  }

  private boolean isFaceOn() {
    return family.fixed(View.INCLINATION).stream().anyMatch(degrees -> degrees % 180 == 0);
  }

  private boolean isEdgeOn() {
    return family.fixed(View.INCLINATION).stream().anyMatch(degrees -> degrees == 90);
  }
}
