package gravogyro.fit.likelihood;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.fit.search.Problem;
import gravogyro.fit.search.SearchBudget;
import gravogyro.fit.search.Trial;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.numerics.Dense;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import gravogyro.stars.Component;
import gravogyro.survey.InitialModelCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A fit as the user describes it, checked, and with its tables read. The last five components
 * follow from the others, and are kept because the search needs them at every point.
 *
 * @param toml describes the same fit, with its tables in the folder {@link FitFolder#TABLES}
 * @param inputs the files that it was read from
 */
public record FitPlan(
    String toml,
    List<Path> inputs,
    Family family,
    List<Dataset> tables,
    SearchBudget budget,
    Features extractor,
    int[] modelKeys,
    boolean rescales,
    List<String> totals,
    List<double[]> radii)
    implements Problem {
  static final String PRESENT_MASS = "present_mass_msun";
  static final String PRESENT_RADIUS = "present_half_mass_radius_pc";
  static final String PRESENT_SPIN = "present_rotational_energy_fraction";

  public FitPlan(
      String toml, List<Path> inputs, Family family, List<Dataset> tables, SearchBudget budget) {
    this(
        toml,
        inputs,
        family,
        tables,
        budget,
        new Features(tables, new Inclinations(family.fixed(View.INCLINATION))),
        family.modelKeys(),
        family.onlyRescales(),
        totalsOf(family),
        tables.stream()
            .map(
                table ->
                    table.isCounts()
                        ? table.measured().counts().radii()
                        : table.measured().column(Point::radius))
            .toList());
  }

  /** Those of {@link Features#TOTALS} that these models have. */
  private static List<String> totalsOf(Family family) {
    Parameters model = family.typical();
    boolean ages = model.get(MassKeys.EVOLUTION) && !family.isStatic();
    return Features.TOTALS.stream()
        .filter(name -> name.equals(PRESENT_SPIN) ? Keys.turns(model) : ages)
        .toList();
  }

  /** A warning for each free key that no table measures, by its name. */
  public Map<String, String> unmeasured() {
    return new Unmeasured(family, tables).warnings();
  }

  /** Whether a table measures one of the {@link #reported} values. */
  public boolean measures(String name) {
    return name.equals(PRESENT_SPIN)
        ? measuresRotation()
        : !unmeasured().containsKey(name.equals(PRESENT_MASS) ? Keys.SOLAR_MASSES.key() : name);
  }

  public boolean measuresRotation() {
    return new Unmeasured(family, tables).showsRotation();
  }

  @Override
  public int freeKeys() {
    return family.free().size();
  }

  @Override
  public double[] ofModel(double[] shares) {
    return Arrays.stream(modelKeys)
        .mapToDouble(key -> family.free().get(key).coordinate(shares[key]))
        .toArray();
  }

  @Override
  public double cost(double[] features, double[] shares) {
    double cost = 0;
    for (Likelihood.Match match : matches(features, shares)) {
      cost += match.cost();
    }
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  /** With the tables' own errors, from a model's features. */
  public double chiSquared(Trial trial) {
    List<double[]> models = profiles(trial.features(), trial.shares());
    double sum = 0;
    for (int i = 0; i < tables.size(); i++) {
      sum += tables.get(i).likelihood().chiSquared(models.get(i));
    }
    return sum;
  }

  /** One for each table. */
  public List<Likelihood.Match> matches(double[] features, double[] shares) {
    List<double[]> models = profiles(features, shares);
    return IntStream.range(0, tables.size())
        .mapToObj(i -> tables.get(i).likelihood().match(models.get(i)))
        .toList();
  }

  private List<double[]> profiles(double[] features, double[] shares) {
    Units units =
        new Units(Optional.of(size(features, shares)), family.value(View.DISTANCE, shares));
    double cosine = StrictMath.cos(Math.toRadians(family.inclination(shares)));
    List<double[]> profiles = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      MeasuredProfile measured = tables.get(i).measured();
      double length = measured.radiusUnit(units).perModelUnit();
      double[] scaled = Dense.scaled(1 / length, radii.get(i));
      int table = i;
      if (tables.get(i).isCounts()) {
        double factor = units.scale().orElseThrow().solarMasses() / (length * length);
        profiles.add(
            measured
                .counts()
                .expected(node -> extractor.starsOfMass(features, table, node, scaled), factor));
      } else {
        double factor =
            measured.knownFactor(units).orElse(measured.valueUnit(units).perModelUnit());
        profiles.add(Dense.scaled(factor, extractor.profile(features, i, cosine, scaled)));
      }
    }
    return profiles;
  }

  /** The present mass and half-mass radius. */
  private Scale size(double[] features, double[] shares) {
    return rescales
        ? Features.size(
            features,
            family.value(Keys.SOLAR_MASSES.key(), shares),
            family.value(Keys.HALF_MASS_PARSECS.key(), shares))
        : Features.size(features, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** The free keys and then the present size, the black holes and the spin, by their names. */
  public Map<String, Double> reported(double[] features, double[] shares) {
    Map<String, Double> values = family.reported(shares);
    Scale size = size(features, shares);
    values.put(PRESENT_MASS, size.solarMasses());
    values.put(PRESENT_RADIUS, size.parsecs());
    totals.forEach(name -> values.put(name, Features.total(features, name)));
    return values;
  }

  /** Warnings about how the parameters and the tables were taken. */
  public List<String> doubts() {
    Parameters model = typical();
    List<String> doubts = new ArrayList<>(model.doubts());
    tables.forEach(table -> doubts.addAll(table.measured().warnings()));
    doubts.addAll(unmeasured().values());
    List<Component> living = model.setup().stars().livingAt(model.find(Keys.STOP_AGE).orElse(0.0));
    for (Dataset table : tables) {
      table.tracer().doubt(living).ifPresent(doubt -> doubts.add(table.label() + ": " + doubt));
    }
    tables.stream()
        .flatMap(table -> table.stars().band().stream())
        .flatMap(band -> band.doubts(model, model.find(Keys.STOP_AGE).orElse(0.0)).stream())
        .distinct()
        .forEach(doubts::add);
    return doubts;
  }

  /** Builds a model from within the ranges. If that fails and there is no other, it is refused. */
  public Optional<String> tryInitialModel() {
    Optional<String> failure = InitialModelCheck.failure(typical());
    if (failure.isPresent() && modelKeys.length == 0) {
      throw new InputException(failure.get());
    }
    return failure.map(
        why ->
            "a model near the middle of the ranges cannot be built, and such models count as bad ones: "
                + why);
  }

  /** A model from within the ranges. */
  public Parameters typical() {
    return family.typical();
  }

  /** A line for each free key and each table, and one for the budget. */
  public List<String> description() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < freeKeys(); i++) {
      FreeKey key = family.free().get(i);
      lines.add(
          "Free: %s from %s to %s, uniform%s%s"
              .formatted(
                  key.name(),
                  Decimals.exact(key.lower()),
                  Decimals.exact(key.upper()),
                  key.isLogarithmic() ? " in its logarithm" : "",
                  Arrays.binarySearch(modelKeys, i) < 0 ? "; needs no new models" : ""));
    }
    for (Dataset table : tables) {
      MeasuredProfile measured = table.measured();
      lines.add(
          "Data: %s has %s points in %s and %s, for %s"
              .formatted(
                  table.label(),
                  measured.points().size(),
                  measured.radiusUnit().symbol(),
                  measured.valueUnit().symbol(),
                  table.tracer().description()));
    }
    lines.add(
        "Models: at most %s, in batches of %s%s"
            .formatted(
                budget.models(),
                budget.batch(),
                budget.withSketches()
                    ? " sketches, of which %s count as a model"
                        .formatted(SearchBudget.SKETCHES_PER_MODEL)
                    : ""));
    return lines;
  }
}
