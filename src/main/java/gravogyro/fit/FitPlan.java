package gravogyro.fit;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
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

/** A fit as the user describes it, checked, and with its tables read. */
public final class FitPlan implements Problem {
  private final String toml;
  private final List<Path> inputs;
  private final Family family;
  private final List<Dataset> tables;
  private final SearchBudget budget;
  private final Features extractor;
  private final int[] modelKeys;
  private final boolean rescales;
  private final List<double[]> radii;

  /**
   * @param toml describes the same fit, with its tables in the folder {@link FitFolder#TABLES}
   * @param inputs the files that it was read from
   */
  FitPlan(
      String toml, List<Path> inputs, Family family, List<Dataset> tables, SearchBudget budget) {
    this.toml = toml;
    this.inputs = inputs;
    this.family = family;
    this.tables = tables;
    this.budget = budget;
    extractor = new Features(tables, new Inclinations(family.fixed(View.INCLINATION)));
    modelKeys = family.modelKeys();
    rescales = family.onlyRescales();
    radii = tables.stream().map(table -> table.measured().column(Point::radius)).toList();
  }

  String toml() {
    return toml;
  }

  List<Path> inputs() {
    return inputs;
  }

  /** A warning for each free key that no table measures, by its name. */
  Map<String, String> unmeasured() {
    return new Unmeasured(family, tables).warnings();
  }

  Family family() {
    return family;
  }

  List<Dataset> tables() {
    return tables;
  }

  SearchBudget budget() {
    return budget;
  }

  Features extractor() {
    return extractor;
  }

  @Override
  public int freeKeys() {
    return family.free().size();
  }

  @Override
  public double[] ofModel(double[] shares) {
    double[] ofModel = new double[modelKeys.length];
    for (int i = 0; i < ofModel.length; i++) {
      ofModel[i] = shares[modelKeys[i]];
    }
    return ofModel;
  }

  @Override
  public double cost(double[] features, double[] shares) {
    double cost = 0;
    for (Likelihood.Match match : matches(features, shares)) {
      cost += match.cost();
    }
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  /** One for each table. */
  List<Likelihood.Match> matches(double[] features, double[] shares) {
    Units units =
        new Units(Optional.of(size(features, shares)), family.value(View.DISTANCE, shares));
    double cosine = StrictMath.cos(Math.toRadians(family.inclination(shares)));
    List<Likelihood.Match> matches = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      MeasuredProfile measured = tables.get(i).measured();
      double[] scaled = Dense.scaled(1 / measured.radiusUnit(units).perModelUnit(), radii.get(i));
      double[] model = extractor.profile(features, i, cosine, scaled);
      matches.add(tables.get(i).likelihood().match(measured.valueUnit(units).convert(model)));
    }
    return matches;
  }

  /** The present mass and half-mass radius. */
  Scale size(double[] features, double[] shares) {
    return rescales
        ? Features.size(
            features,
            family.value(Keys.SOLAR_MASSES.key(), shares),
            family.value(Keys.HALF_MASS_PARSECS.key(), shares))
        : Features.size(features, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Warnings about how the parameters and the tables were taken. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>(family.typical().doubts());
    tables.forEach(table -> doubts.addAll(table.measured().warnings()));
    doubts.addAll(unmeasured().values());
    Parameters model = family.typical();
    List<Component> living = model.setup().stars().livingAt(model.find(Keys.STOP_AGE).orElse(0.0));
    for (Dataset table : tables) {
      table.tracer().doubt(living).ifPresent(doubt -> doubts.add(table.label() + ": " + doubt));
    }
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
    lines.add("Models: at most %s, in batches of %s".formatted(budget.models(), budget.batch()));
    return lines;
  }
}
