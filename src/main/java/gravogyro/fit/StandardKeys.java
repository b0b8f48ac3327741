package gravogyro.fit;

import gravogyro.config.Assignment;
import gravogyro.config.Decimals;
import gravogyro.config.ModelKeys;
import gravogyro.fit.likelihood.View;
import gravogyro.galaxy.KnownCluster;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What is free in the fit of a named cluster whose file frees nothing. The ranges suit all. */
final class StandardKeys {
  static final String SPIN = ModelKeys.ENERGY_SHARE.key();

  private static final String ORIGIN = "the standard keys";
  private static final String OTHER_MASSES = "masses\\.(values|slopes?)";

  /**
   * @param rivals a pattern for the keys that leave no room for it
   */
  private record Range(String key, double lower, double upper, String rivals) {
    boolean isOpen(Set<String> given) {
      return given.stream().noneMatch(other -> other.equals(key) || other.matches(rivals));
    }

    Assignment assignment() {
      return new Assignment(
          FitFile.FREE + key,
          "[%s, %s]".formatted(Decimals.rounded(lower, 2), Decimals.rounded(upper, 2)),
          ORIGIN);
    }
  }

  private StandardKeys() {}

  /** Those that none of the given keys settles. Dying stars alone take over a third of the mass. */
  static List<Assignment> beside(Set<String> given, KnownCluster cluster) {
    double heaviest = Math.max(12 * cluster.mass(), 2 * cluster.initialMass());
    double radius = cluster.halfMassRadius();
    return Stream.of(
            new Range("cluster.mass_msun", 1.3 * cluster.mass(), heaviest, ""),
            new Range("cluster.half_mass_radius_pc", radius / 8, 2 * radius, "tide\\.filling"),
            new Range("model.w0", 3, 10, "model\\.type"),
            new Range("model.truncation", 0.5, 2.2, "model\\.type"),
            new Range(SPIN, 0, 0.25, "model\\.(omega0|type)|collisions\\.isotropic"),
            new Range("masses.low_mass_slope", -2, 0.5, OTHER_MASSES),
            new Range("masses.middle_mass_slope", -3, -0.5, OTHER_MASSES),
            new Range("masses.high_mass_slope", -3.2, -1.6, OTHER_MASSES),
            new Range("stars.black_hole_retention", 0.01, 1, "masses\\.values"),
            new Range(View.INCLINATION, 0, 180, ""))
        .filter(range -> range.isOpen(given))
        .map(Range::assignment)
        .toList();
  }

  static boolean isOne(Assignment assignment) {
    return assignment.origin().equals(ORIGIN);
  }

  /** Any serves for a sphere. */
  static Assignment fixedInclination() {
    return new Assignment(View.INCLINATION, "90", ORIGIN);
  }
}
