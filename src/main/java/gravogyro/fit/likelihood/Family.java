package gravogyro.fit.likelihood;

import gravogyro.config.Assignment;
import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The models among which a fit chooses, and the ways to view them.
 *
 * @param common the parameters that are not free
 * @param view the keys of [view] that are not free
 */
public record Family(List<Assignment> common, Map<String, Double> view, List<FreeKey> free) {
  /** Near the middle of a range, but not on it, where a whole number might lie. */
  public static final double TYPICAL = 1 / Math.sqrt(Math.PI);

  /** Refuses a choice whose keys make no sense together. */
  public Parameters parameters(double[] shares) {
    return Parameters.of(assignments(shares));
  }

  /** Those with which the model is computed. */
  public Parameters trial(double[] shares) {
    return isStatic() ? parameters(shares).atBirthOnly() : parameters(shares);
  }

  /** The same with further assignments. */
  public Family with(List<Assignment> more) {
    return new Family(Stream.concat(common.stream(), more.stream()).toList(), view, free);
  }

  /** The same with the catalogue's distance, for a named cluster that has been given none. */
  public Family atKnownDistance() {
    Map<String, Double> all = new HashMap<>(view);
    TideKeys.named(typical())
        .filter(unused -> !knows(View.DISTANCE))
        .ifPresent(cluster -> all.put(View.DISTANCE, cluster.distance()));
    return new Family(common, all, free);
  }

  public List<Assignment> assignments(double[] shares) {
    return Stream.concat(common.stream(), varied(shares).stream()).toList();
  }

  /** The free keys that are parameters of a run. */
  public List<Assignment> varied(double[] shares) {
    return IntStream.range(0, free.size())
        .filter(i -> !View.KEYS.contains(free.get(i).key()))
        .mapToObj(i -> free.get(i).assignedAt(shares[i]))
        .toList();
  }

  /** The free keys by their names, as they are reported. The caller may add to the map. */
  public Map<String, Double> reported(double[] shares) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < free.size(); i++) {
      values.put(free.get(i).name(), free.get(i).roundedAt(shares[i]));
    }
    return values;
  }

  /** The same models without the keys that only set their accuracy. */
  public Family withDefaultGrids() {
    String numerical =
        "grid\\.(x|y|j|rho|z|rays|ray_points|speeds|directions)|time\\.(step|tolerance)"
            + "|collisions\\.order";
    boolean binsHaveDefault = Keys.realistic(typical()) && typical().get(MassKeys.EVOLUTION);
    List<Assignment> kept = new ArrayList<>(common);
    kept.removeIf(one -> one.key().matches(numerical));
    kept.removeIf(one -> binsHaveDefault && one.key().equals(MassKeys.BINS.key()));
    return new Family(List.copyOf(kept), view, free);
  }

  public Parameters typical() {
    return parameters(typicalShares());
  }

  public double[] typicalShares() {
    double[] shares = new double[free.size()];
    Arrays.fill(shares, TYPICAL);
    return shares;
  }

  /** The value of a free key, or of a key of [view]. */
  public OptionalDouble value(String key, double[] shares) {
    for (int i = 0; i < free.size(); i++) {
      if (free.get(i).key().equals(key)) {
        return OptionalDouble.of(free.get(i).at(shares[i]));
      }
    }
    return fixed(key);
  }

  OptionalDouble fixed(String key) {
    Double value = view.get(key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public double inclination(double[] shares) {
    return value(View.INCLINATION, shares).orElseThrow();
  }

  boolean knows(String key) {
    return value(key, new double[free.size()]).isPresent();
  }

  /** Whether the initial model itself is fitted. */
  public boolean isStatic() {
    Parameters model = typical();
    return model.find(Keys.STOP_TIME).orElse(1.0) == 0
        || model.find(Keys.STOP_AGE).orElse(1.0) == 0;
  }

  /** Whether the mass and the radius leave the model's shape as it is. */
  boolean onlyRescales() {
    return isStatic() && !TideKeys.inGalaxy(typical());
  }

  /** The places of the free keys whose change needs a new run, in rising order. */
  public int[] modelKeys() {
    List<String> cheap = new ArrayList<>(View.KEYS);
    if (onlyRescales()) {
      cheap.addAll(List.of(Keys.SOLAR_MASSES.key(), Keys.HALF_MASS_PARSECS.key()));
    }
    return IntStream.range(0, free.size())
        .filter(i -> !cheap.contains(free.get(i).key()))
        .toArray();
  }

  /** Whether the models would end at some stop.time_trh, though an age is given. */
  public boolean hasTwoEnds() {
    return typical().find(Keys.STOP_AGE).orElse(0.0) > 0
        && (knows(Keys.STOP_TIME.key()) || isStatic());
  }

  private void requireOneAge() {
    if (hasTwoEnds()) {
      throw new InputException(
          "stop.time_trh %s, so the models would not be compared at stop.age_myr%s; to fit at that age add --set stop.time_trh=none, or else --set stop.age_myr=none"
              .formatted(
                  knows(Keys.STOP_TIME.key()) ? "is free" : "is 0",
                  knows(Keys.STOP_AGE.key())
                      ? ""
                      : " = " + Decimals.exact(typical().get(Keys.STOP_AGE))));
    }
  }

  public void requireSense() {
    Parameters model = typical();
    if (model.find(Keys.SOLAR_MASSES).isEmpty()) {
      throw new InputException(
          "a fit needs physical units: give cluster.mass_msun, or its range in [fit.free]");
    } else if (!model.gives(Keys.STOP_TIME)
        && !model.gives(Keys.STOP_AGE)
        && Keys.knownAge(model).isEmpty()) {
      throw new InputException(
          "a fit needs the cluster's age, stop.age_myr, or stop.time_trh = 0 for the initial model");
    } else if (!knows(View.INCLINATION)) {
      throw new InputException("a fit needs view.inclination, or its range in [fit.free]");
    }
    requireOneAge();
  }
}
