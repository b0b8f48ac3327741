package gravogyro.plot.reports;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import gravogyro.plot.drawing.Figure;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.LineFigure;
import gravogyro.plot.drawing.ModelMap;
import gravogyro.plot.drawing.ModelMap.Tile;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Series.Mark;
import gravogyro.store.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page for a survey: each of its results against the varied keys. */
public final class SurveyReport {
  private static final List<String> LEADING =
      List.of(
          "age_myr",
          "mass_msun",
          "half_mass_radius_pc",
          "visible_core_radius_pc",
          "black_holes",
          "second_population_radius_ratio",
          "second_population_rotation_excess",
          "collapse_time_trh",
          "dissolution_time_trh",
          "time_trh",
          "final_mass",
          "final_angular_momentum",
          "rotational_energy_fraction",
          "dynamical_ellipticity",
          "density_contrast");
  private static final String NOT_RESULTS = "w0|omega0|ranks|.*_seconds";
  private static final int MOST_CURVES = 64;
  private static final int MOST_ROWS_SHOWN = 200;

  private static final Map<String, String> LABELS =
      Map.of(
          "model.w0", "W_{0}",
          "model.omega0", "ω_{0}",
          "collapse_time_trh", "collapse time / t_{rh}(0)",
          "dissolution_time_trh", "dissolution time / t_{rh}(0)",
          "bounce_time_trh", "time of bounce / t_{rh}(0)",
          "time_trh", "time of the last step / t_{rh}(0)",
          "xi", "ξ",
          "gamma", "γ",
          "delta", "δ",
          "tau_rem", "τ_{rem}");

  private final Table table;
  private final List<String> keys;
  private final List<String> numericKeys;
  private final String[] statuses;
  private final Gallery gallery;

  private SurveyReport(List<String> variedKeys, Table table, Gallery gallery) {
    this.table = table;
    this.gallery = gallery;
    keys =
        variedKeys.stream()
            .filter(key -> Stream.of(table.texts(key)).distinct().count() > 1)
            .toList();
    numericKeys =
        keys.stream()
            .filter(key -> Arrays.stream(table.numbers(key)).allMatch(Double::isFinite))
            .toList();
    statuses = table.texts("status");
  }

  /** Like {@link RunReport#write}. */
  public static Path write(
      List<String> variedKeys,
      Table table,
      Path folder,
      FigureFormat format,
      Consumer<Path> permission) {
    return Gallery.plot(
        folder,
        format,
        permission,
        "A survey over " + String.join(", ", variedKeys),
        gallery -> new SurveyReport(variedKeys, table, gallery).draw(variedKeys));
  }

  private void draw(List<String> variedKeys) {
    gallery.paragraph(
        Stream.of(statuses)
            .collect(groupingBy(status -> status, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .map(count -> count.getKey().replace('_', ' ') + ": " + count.getValue())
            .collect(joining(", ", "Made by gravogyro. Models: " + table.size() + "; ", ".")));
    List<String> results =
        Stream.concat(LEADING.stream().filter(table.names()::contains), table.names().stream())
            .distinct()
            .filter(name -> !variedKeys.contains(name) && isResult(name))
            .toList();
    results.stream().filter(this::varies).forEach(this::figures);
    tabulate(variedKeys, results);
  }

  /** Of a time in two units, one figure is enough. */
  private boolean isResult(String name) {
    return !name.matches(NOT_RESULTS)
        && !table.names().contains(name + "_trh")
        && Arrays.stream(table.numbers(name)).anyMatch(Double::isFinite);
  }

  /** A result that only one model has is worth showing too. */
  private boolean varies(String result) {
    DoubleSummaryStatistics seen =
        Arrays.stream(table.numbers(result)).filter(Double::isFinite).summaryStatistics();
    return seen.getCount() == 1 || seen.getMax() - seen.getMin() > 1e-9 * Math.abs(seen.getMax());
  }

  private void figures(String result) {
    String title = result.replace('_', ' ').replace(" trh", "");
    String caption = "The summary's " + result + ".";
    if (keys.size() == 2 && numericKeys.size() == 2) {
      gallery.figure(result, map(title, result), caption);
    } else if (numericKeys.isEmpty()) {
      gallery.figure(result, byModel(title, result), caption);
    } else {
      for (String key : numericKeys) {
        String name =
            numericKeys.size() == 1 ? result : result + "_against_" + key.replace('.', '_');
        gallery.figure(name, curves(title, result, key), caption);
      }
    }
  }

  private Figure map(String title, String result) {
    double[] x = table.numbers(keys.get(0));
    double[] y = table.numbers(keys.get(1));
    double[] values = table.numbers(result);
    List<Tile> models =
        models().mapToObj(i -> new Tile(x[i], y[i], values[i], statuses[i])).toList();
    return new ModelMap(title, axis(keys.get(0)), axis(keys.get(1)), axis(result), models);
  }

  /** A curve for each choice of the other keys, or bare points if those do not make curves. */
  private Figure curves(String title, String result, String key) {
    String[] curves = labels(keys.stream().filter(other -> !other.equals(key)).toList());
    return Stream.of(curves).distinct().count() <= Math.min(MOST_CURVES, table.size() / 2)
        ? lines(title, result, axis(key), table.numbers(key), curves, Mark.JOINED_POINTS)
        : lines(title, result, axis(key), table.numbers(key), statuses, Mark.POINTS);
  }

  private Figure byModel(String title, String result) {
    double[] x = models().asDoubleStream().toArray();
    String[] names = table.size() <= MOST_CURVES && !keys.isEmpty() ? labels(keys) : statuses;
    return lines(title, result, PlotAxis.linear("model", "model"), x, names, Mark.POINTS);
  }

  /** The models of one name make a series. */
  private Figure lines(
      String title, String result, PlotAxis across, double[] x, String[] names, Mark mark) {
    double[] y = table.numbers(result);
    List<Series> series = new ArrayList<>();
    for (String name : new LinkedHashSet<>(List.of(names))) {
      List<Integer> members =
          models()
              .filter(i -> names[i].equals(name))
              .boxed()
              .sorted(Comparator.comparingDouble(i -> x[i]))
              .toList();
      double[] xs = members.stream().mapToDouble(i -> x[i]).toArray();
      double[] ys = members.stream().mapToDouble(i -> y[i]).toArray();
      series.add(Series.of(name.isEmpty() ? result : name, xs, ys).as(mark));
    }
    return new LineFigure(title, across, axis(result), series);
  }

  /** Each model's values of these keys, as in "w0 = 6, background = maxwellian". */
  private String[] labels(List<String> shown) {
    List<String[]> values = shown.stream().map(table::texts).toList();
    IntFunction<String> label =
        model ->
            IntStream.range(0, shown.size())
                .mapToObj(k -> setting(shown.get(k), values.get(k)[model]))
                .collect(joining(", "));
    return models().mapToObj(label).toArray(String[]::new);
  }

  private static String setting(String key, String value) {
    return key.substring(key.indexOf('.') + 1) + " = " + (value.isEmpty() ? "none" : value);
  }

  /** Logarithmic if the values span over a decade, and crowd at the low end of a linear axis. */
  private PlotAxis axis(String column) {
    double[] values =
        Arrays.stream(table.numbers(column)).filter(Double::isFinite).distinct().sorted().toArray();
    double least = values[0];
    double most = values[values.length - 1];
    double median = values[(values.length - 1) / 2];
    String label =
        LABELS.getOrDefault(column, column.contains(".") ? column : column.replace('_', ' '));
    return PlotAxis.of(column, label, least > 0 && most > 30 * least && median < most / 5);
  }

  private void tabulate(List<String> variedKeys, List<String> results) {
    Set<String> shown = new LinkedHashSet<>(List.of("run"));
    shown.addAll(variedKeys);
    shown.add("status");
    results.stream().filter(LEADING::contains).forEach(shown::add);
    gallery.heading(
        table.size() > MOST_ROWS_SHOWN ? "The first " + MOST_ROWS_SHOWN + " models" : "The models");
    gallery.table(
        "summary", cells(List.copyOf(shown), MOST_ROWS_SHOWN), cells(table.names(), table.size()));
  }

  private List<List<?>> cells(List<String> columns, int most) {
    List<List<?>> rows = new ArrayList<>(List.of(columns));
    Function<Map<String, Optional<?>>, List<?>> extract =
        row -> columns.stream().map(name -> row.getOrDefault(name, Optional.empty())).toList();
    table.rows().limit(most).map(extract).forEach(rows::add);
    return rows;
  }

  private IntStream models() {
    return IntStream.range(0, table.size());
  }
}
