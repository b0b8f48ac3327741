package gravogyro.fit;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.config.ParameterMigration;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.Family;
import gravogyro.measured.Band;
import gravogyro.measured.columns.MeasuredQuantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the meaning of a fit's plan that was stored in some version. */
record PlanMigration(int version) {
  private static final Assignment NO_AGE = new Assignment("stop.age_myr", "none", "stop.time_trh");

  /** What its user may not know of an upgraded family. */
  static Optional<String> surprise(Family upgraded) {
    return Optional.of(
            "these models end at stop.time_trh, and not at stop.age_myr; to fit at that age, start anew with --set stop.time_trh=none")
        .filter(unused -> upgraded.common().contains(NO_AGE));
  }

  /** Version 1 let stop.time_trh overrule an age without a word. */
  Family upgraded(Family stored) {
    Family family =
        stored.with(
            ParameterMigration.additions(version, stored.assignments(stored.typicalShares())));
    return version == 1 && family.hasTwoEnds() ? family.with(List.of(NO_AGE)) : family;
  }

  /**
   * Before version 3, a table had no scatter unless it asked, its counts were weighted by light
   * wherever velocities were, and velocities of unknown kind were dispersions.
   */
  Dataset read(DataEntry entry, Family family, Map<List<?>, Band> bands) {
    if (version >= 3) {
      return entry.read(family, bands);
    }
    DataEntry old = entry.byDefault("scatter", "false");
    MeasuredQuantity quantity;
    try {
      quantity = old.read(family, bands).measured().quantity();
    } catch (InputException unknown) {
      return old.byDefault("quantity", "los_dispersion").read(family, bands);
    }
    boolean byLight =
        quantity == MeasuredQuantity.NUMBER_DENSITY
            && (family.typical().get(MassKeys.EVOLUTION) || entry.given().containsKey("isochrone"))
            && Stream.of("component", "tracer_mass_msun").noneMatch(entry.given()::containsKey);
    return (byLight ? old.byDefault("weight", "light") : old).read(family, bands);
  }
}
