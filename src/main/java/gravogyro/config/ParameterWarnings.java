package gravogyro.config;

import static java.util.stream.Collectors.joining;

import gravogyro.galaxy.KnownCluster;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Warns of parameters that are allowed, but will not do what they seem to ask for. */
final class ParameterWarnings {
  /** Keys that say nothing of the physics, or that only follow the others. */
  private static final String INCIDENTAL = "preset|(grid|time|stop)\\..*|.*\\.(omega0|order)";

  /** The keys on which it depends what a preset changes. */
  private static final List<Parameter<?>> PRESET_INPUTS =
      List.of(
          Keys.STARS,
          Keys.SOLAR_MASSES,
          Keys.HALF_MASS_PARSECS,
          Keys.NAME,
          TideKeys.GALACTIC_RADIUS,
          TideKeys.POSITION,
          TideKeys.TIDE_TABLE,
          TideKeys.FILLING);

  private ParameterWarnings() {}

  static List<String> about(Parameters p) {
    return Stream.of(
            p.changedPhysics().values().stream(),
            overriddenPreset(p).stream(),
            MassSetup.doubts(p).stream(),
            unused(p, Keys.HEATING_COEFFICIENT, p.get(Keys.HEATING), "binaries.heating = true"),
            unused(
                p,
                Keys.LEGENDRE_ORDER,
                Keys.selfConsistent(p),
                "collisions.background = self-consistent"),
            unused(p, Keys.HEAT_PER_EJECTION, p.get(Keys.EJECTION), "binaries.ejection = true"),
            unused(p, ModelKeys.ROTATION_RADIUS, ModelKeys.rotates(p), "rotation"),
            unused(p, ModelKeys.SEGREGATION, MassKeys.several(p), "several stellar masses"),
            unused(p, GridKeys.J, Keys.threeIntegrals(p), "model.integrals = 3"),
            unused(p, MassKeys.METALLICITY, p.gives(Keys.SOLAR_MASSES), "cluster.mass_msun"),
            unused(p, MassKeys.SUPERNOVAE, p.get(MassKeys.EVOLUTION), "stars.evolution = true"),
            unused(
                p,
                TideKeys.GALACTIC_POTENTIAL,
                TideKeys.delayed(p) || p.gives(TideKeys.GALACTIC_RADIUS),
                "galaxy.radius_kpc or tide.escape = delayed"),
            unused(p, TideKeys.COHERENCE, TideKeys.stirs(p), "tide.escape = delayed"),
            unused(p, TideKeys.HASTENING, TideKeys.delayed(p), "tide.escape = delayed"),
            uncatalogued(p, MassKeys.METALLICITY, KnownCluster::iron),
            uncatalogued(p, Keys.STOP_AGE, KnownCluster::age),
            beyondStop(p, Keys.SNAPSHOT_AGES, Keys.STOP_AGE),
            beyondStop(p, Keys.SNAPSHOT_TIMES, Keys.STOP_TIME),
            beyondStop(p, Keys.SNAPSHOT_CONTRASTS, Keys.STOP_CONTRAST))
        .flatMap(doubts -> doubts)
        .toList();
  }

  /**
   * A preset only sets defaults, and a saved file gives every key, so a preset added to one does
   * nothing. There is no warning if only a few keys override the preset, and all come after it.
   */
  private static Optional<String> overriddenPreset(Parameters p) {
    if (!p.gives(Keys.PRESET)) {
      return Optional.empty();
    }
    return Keys.PRESETS.stream()
        .map(other -> keysRestoring(other, p))
        .max(Comparator.comparingInt(List::size))
        .filter(keys -> !keys.isEmpty())
        .map(
            keys ->
                keys.stream().map(key -> key.key() + " = " + key.toToml(p)).collect(joining(", ")))
        .map(
            keys ->
                "preset = %s only sets defaults, and these keys override it: %s; remove them to get the preset's physics"
                    .formatted(p.get(Keys.PRESET), keys));
  }

  /** The given keys that undo the preset in favour of another, unless they seem meant to. */
  private static List<Parameter<?>> keysRestoring(String preset, Parameters p) {
    Parameters asked = p.keeping(PRESET_INPUTS).withPreset(p.get(Keys.PRESET));
    Parameters other = asked.withPreset(preset);
    List<Parameter<?>> differing =
        Keys.ALL.stream()
            .filter(
                key -> !key.key().matches(INCIDENTAL) && !asked.find(key).equals(other.find(key)))
            .toList();
    List<Parameter<?>> restoring =
        differing.stream()
            .filter(key -> p.mentions(key) && p.find(key).equals(other.find(key)))
            .toList();
    boolean meant =
        3 * restoring.size() <= 2 * differing.size()
            && restoring.stream().noneMatch(key -> p.givesBefore(key, Keys.PRESET));
    return meant ? List.of() : restoring;
  }

  private static Stream<String> unused(Parameters p, Parameter<?> key, boolean used, String needs) {
    return used || !p.changes(key)
        ? Stream.empty()
        : Stream.of(key.key() + " has no effect without " + needs);
  }

  private static Stream<String> uncatalogued(
      Parameters p, Parameter<Double> key, Function<KnownCluster, Optional<Double>> value) {
    return TideKeys.named(p).stream()
        .filter(cluster -> value.apply(cluster).isEmpty() && !p.mentions(key))
        .map(
            cluster ->
                "the catalogue lacks the %s of %s, so it stays %s"
                    .formatted(key.key(), p.get(Keys.NAME), key.toToml(p)));
  }

  private static Stream<String> beyondStop(
      Parameters p, Parameter<List<Double>> snapshots, Parameter<Double> stop) {
    double end = p.find(stop).orElse(Double.POSITIVE_INFINITY);
    List<Double> late = p.get(snapshots).stream().filter(value -> value > end).toList();
    return late.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "%s has %s beyond %s = %s, where the run ends; raise that stop to reach %s"
                .formatted(
                    snapshots.key(),
                    Decimals.exact(late.get(0))
                        + (late.size() > 1 ? " and " + (late.size() - 1) + " more" : ""),
                    stop.key(),
                    Decimals.exact(end),
                    late.size() > 1 ? "them" : "it"));
  }
}
