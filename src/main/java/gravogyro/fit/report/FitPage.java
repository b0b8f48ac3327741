package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.report.FitResult.TableResult;
import gravogyro.plot.drawing.CornerFigure;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.reports.ComparisonFigure;
import gravogyro.plot.reports.HistoryFigures;
import gravogyro.plot.reports.PlottedRun;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** index.html of a fit: the verdicts, the values, each table, the posterior and the best run. */
public record FitPage(FitResult fit, Gallery gallery) {
  /** Returns the path of the page. */
  public static Path write(FitResult fit, OwnFiles own, FigureFormat format) {
    String title = fit.bestParameters().get(Keys.TITLE);
    return Gallery.write(
        own,
        format,
        title.isEmpty() ? "A fit" : title,
        gallery -> new FitPage(fit, gallery).draw());
  }

  /** All that the page of this fit may come with. */
  public static Stream<String> fileNames(FitPlan plan, FigureFormat format) {
    List<String> figures = new ArrayList<>(List.of("corner"));
    plan.tables()
        .forEach(t -> figures.addAll(List.of("table_" + t.number(), "residuals_" + t.number())));
    if (!plan.family().isStatic()) {
      figures.addAll(HistoryFigures.fileNames());
    }
    return Stream.concat(
        Gallery.fileNames(figures.stream(), format), Stream.of("parameters.csv", "tables.csv"));
  }

  private void draw() {
    gallery.paragraph(
        "The best of %s models has χ² = %s for %s points, with the tables' own errors."
            .formatted(fit.models(), Decimals.rounded(fit.chiSquared(), 4), fit.points()));
    fit.verdicts().forEach(verdict -> gallery.paragraph("Warning: " + verdict.message() + "."));
    values();
    tables();
    posterior();
    if (!fit.plan().family().isStatic()) {
      RunFolder run = fit.bestRun();
      PlottedRun plotted = PlottedRun.read(run, run.readHistory(), fit.present());
      new HistoryFigures(gallery, List.of(plotted), List.of("the best model")).draw();
    }
  }

  private void values() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "key",
            "best value",
            "68 % from",
            "to",
            "measured by a table",
            "shift on finer grids",
            "shift with the calibration",
            "limit"));
    for (Estimate one : fit.estimates()) {
      rows.add(
          List.of(
              one.name(),
              one.value(),
              one.interval().map(Interval::lower),
              one.interval().map(Interval::upper),
              one.measured() ? "yes" : "no",
              one.gridError(),
              one.physicsError(),
              one.limit().map(Limit::toString)));
    }
    gallery.table("parameters", rows);
  }

  private void tables() {
    gallery.heading("The data");
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.copyOf(ResultFiles.fields(fit.tables().get(0)).keySet()));
    fit.tables().forEach(table -> rows.add(List.copyOf(ResultFiles.fields(table).values())));
    gallery.table("tables", rows);
    for (TableResult result : fit.tables()) {
      Dataset table = result.table();
      gallery.figure(
          "table_" + table.number(),
          ComparisonFigure.profile(result.published(), result.widened()),
          "%s with its own errors, and the best model's %s."
              .formatted(table.file(), table.tracer().description()));
      gallery.figure(
          "residuals_" + table.number(),
          ComparisonFigure.residuals(result.widened()),
          result.scatter() > 0
              ? "%s %% of each value is added to its error, in quadrature."
                  .formatted(Decimals.rounded(100 * result.scatter(), 2))
              : "In units of the table's own errors.");
    }
  }

  private void posterior() {
    List<FreeKey> keys = fit.plan().family().free();
    gallery.heading("The posterior");
    gallery.figure(
        "corner",
        new CornerFigure(
            "Posterior of the free keys",
            keys.stream().map(FitPage::axis).toList(),
            keys.stream().map(key -> fit.samplesOf(key.name())).toList(),
            fit.parameters().stream().mapToDouble(Estimate::value).toArray()),
        "Samples of the posterior, from an emulator of all models. The lines mark the best model.");
  }

  private static PlotAxis axis(FreeKey key) {
    String label = key.name().substring(key.name().indexOf('.') + 1);
    return PlotAxis.of(key.name(), label, key.isLogarithmic());
  }
}
