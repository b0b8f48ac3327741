package gravogyro.config;

import gravogyro.evolution.Setup;
import gravogyro.galaxy.TidalHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A checked and immutable choice of parameters. What was not given takes its default. */
public final class Parameters {
  public static final Parameters DEFAULTS = new Parameters(Map.of(), Map.of());

  /** In the order in which they were last given. */
  private final Map<String, Assignment> given;

  /** What the retired keys among them asked for. */
  private final Map<String, String> retired;

  private Parameters(Map<String, Assignment> given, Map<String, String> retired) {
    this.given = given;
    this.retired = retired;
  }

  /** Reads a parameter file, if there is one, and then each KEY=VALUE; the last one wins. */
  public static Parameters of(Optional<Path> file, List<String> overrides) {
    List<Assignment> saved = file.map(ParameterFile::read).orElse(List.of());
    return DEFAULTS.assign(saved).with(overrides);
  }

  /** Reads TOML. Errors name {@code source} as its place. */
  public static Parameters parse(String toml, String source) {
    return DEFAULTS.assign(ParameterFile.parse(toml, source)).checked();
  }

  /** Reads the TOML that a run of any release saved. */
  public static Parameters saved(String toml, String source) {
    return of(ParameterMigration.ofRun(ParameterFile.parse(toml, source)));
  }

  /** The defaults, changed by each assignment in turn. */
  public static Parameters of(List<Assignment> assignments) {
    return DEFAULTS.assign(assignments).checked();
  }

  static Parameters unchecked(List<Assignment> assignments) {
    return DEFAULTS.assign(assignments);
  }

  /** Refuses a value that its key never takes, whatever the other keys are. */
  public static void requireAllowed(Assignment assignment) {
    Spelling.requireKnown(assignment);
    Keys.named(assignment.key()).ifPresent(parameter -> parameter.read(assignment));
  }

  /** A copy changed by each KEY=VALUE in turn. */
  public Parameters with(List<String> overrides) {
    return assign(overrides.stream().map(Assignment::fromOption).toList()).checked();
  }

  /** The value of a parameter that is not none. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new InputException(parameter.key() + " needs a value here, not none"));
  }

  /** The value of a parameter, or nothing if it is none. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Assignment assignment = given.get(parameter.key());
    return parameter.read(assignment == null ? parameter.byDefault(this) : assignment);
  }

  /** A key's value for a table: a number, a text, a list or flag as text, or none. */
  public Optional<?> understood(String key) {
    Optional<Parameter<?>> parameter = Keys.named(key);
    return parameter
        .flatMap(this::find)
        .map(v -> v instanceof Number || v instanceof String ? v : parameter.get().toToml(this));
  }

  /** Whether the user has given any value, even none. */
  boolean mentions(Parameter<?> parameter) {
    return given.containsKey(parameter.key());
  }

  /** Whether the user has given a value other than none. */
  public boolean gives(Parameter<?> parameter) {
    return mentions(parameter) && find(parameter).isPresent();
  }

  /** Whether the user has given a value other than the default. */
  boolean changes(Parameter<?> parameter) {
    return !find(parameter).equals(parameter.read(parameter.byDefault(this)));
  }

  /** Whether the user gave the one parameter, and later the other. */
  boolean givesBefore(Parameter<?> earlier, Parameter<?> later) {
    List<String> keys = List.copyOf(given.keySet());
    return keys.contains(earlier.key()) && keys.indexOf(earlier.key()) < keys.indexOf(later.key());
  }

  /** Unchecked, with only these of the given values. */
  Parameters keeping(List<Parameter<?>> kept) {
    Map<String, Assignment> some = new LinkedHashMap<>(given);
    some.keySet().retainAll(kept.stream().map(Parameter::key).toList());
    return new Parameters(some, retired);
  }

  /** Unchecked. */
  Parameters withPreset(String preset) {
    return assign(List.of(new Assignment(Keys.PRESET.key(), preset, "")));
  }

  /** The initial number of stars, if it is given or follows from the cluster's mass. */
  public Optional<Double> stars() {
    return find(Keys.STARS)
        .or(() -> find(Keys.SOLAR_MASSES).map(mass -> mass / MassSetup.stars(this).meanMass()));
  }

  /**
   * The same initial model, on grids that need not serve its evolution. They end at its edge, which
   * they then hold exactly, and they have no third integral unless it does. Given keys stay.
   */
  public Parameters atBirthOnly() {
    List<String> shortcuts = new ArrayList<>();
    if (TideKeys.ALL.stream().noneMatch(this::mentions)
        && !TideKeys.inGalaxy(this)
        && !Keys.plummer(this)
        && !ModelKeys.twoPopulations(this)) {
      shortcuts.addAll(List.of("tide.boundary=roche", "tide.escape=immediate"));
    }
    if (Stream.of(Keys.INTEGRALS, ModelKeys.ANISOTROPY_RADIUS, GridKeys.J).noneMatch(this::mentions)
        && ModelKeys.rotates(this)) {
      shortcuts.add("model.integrals=2");
    }
    return with(shortcuts);
  }

  /**
   * A tide that comes from galaxy.tide_table cannot act in it; see {@link #setup(TidalHistory)}.
   */
  public Setup setup() {
    return Setups.from(this, Optional.empty());
  }

  /** With the contents of galaxy.tide_table. */
  public Setup setup(TidalHistory table) {
    return Setups.from(this, Optional.of(table));
  }

  /** Warnings about values that are allowed, but are more often a mistake than meant. */
  public List<String> doubts() {
    return ParameterWarnings.about(this);
  }

  /** How today's physics differs from what these parameters meant in an earlier release, by key. */
  public Map<String, String> changedPhysics() {
    Map<String, String> felt = new TreeMap<>(retired);
    boolean escapes = TideKeys.delayed(this) || !mentions(TideKeys.BOUNDARY);
    felt.keySet().removeIf(key -> !(key.startsWith("tide.") ? escapes : get(MassKeys.EVOLUTION)));
    return felt;
  }

  /** Refuses to continue a run of {@code original} with anything that changes its physics. */
  public void requireSameEvolution(Parameters original) {
    for (Parameter<?> parameter : Keys.ALL) {
      String now = parameter.toToml(this);
      String before = parameter.toToml(original);
      if (!now.equals(before) && !parameter.key().matches("title|(stop|output)\\..*")) {
        throw new InputException(
            "%s cannot change from %s to %s within a run; only title, stop.* and output.* can"
                .formatted(parameter.key(), before, now));
      }
    }
  }

  /** Every parameter, defaults included, as a file that gives the same run. */
  public String toToml() {
    StringBuilder toml = new StringBuilder();
    String table = "";
    for (Parameter<?> parameter : Keys.ALL) {
      String key = parameter.key();
      int dot = key.indexOf('.');
      if (dot > 0 && !key.substring(0, dot).equals(table)) {
        table = key.substring(0, dot);
        toml.append("\n[").append(table).append("]\n");
      }
      toml.append(key.substring(dot + 1)).append(" = ").append(parameter.toToml(this)).append('\n');
    }
    return toml.toString();
  }

  private Parameters assign(List<Assignment> assignments) {
    Map<String, Assignment> all = new LinkedHashMap<>(given);
    Map<String, String> changes = new TreeMap<>(retired);
    for (Assignment assignment : assignments) {
      all.remove(assignment.key());
      if (ParameterMigration.isRetired(assignment)) {
        ParameterMigration.change(assignment)
            .ifPresent(change -> changes.put(assignment.key(), change));
      } else {
        Spelling.requireKnown(assignment);
        all.put(assignment.key(), assignment);
      }
    }
    return new Parameters(all, Collections.unmodifiableMap(changes));
  }

  private Parameters checked() {
    Keys.ALL.forEach(this::find);
    Validation.require(this);
    return this;
  }
}
