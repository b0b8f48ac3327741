package gravogyro.plot.reports;

import gravogyro.config.HoleKeys;
import gravogyro.config.MassKeys;
import gravogyro.config.TideKeys;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.reports.PlottedRun.PlottedState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The page for one or more runs: their summary, their histories overlaid, then each in detail. */
public final class RunReport {
  private static final int MOST_RUNS_WITH_MAPS = 4;
  private static final List<SummaryColumn> SHOWN =
      List.of(
          new SummaryColumn("status", "status"),
          new SummaryColumn("age_myr", "age / Myr"),
          new SummaryColumn("mass_msun", "mass / M☉"),
          new SummaryColumn("half_mass_radius_pc", "half-mass radius / pc"),
          new SummaryColumn("visible_core_radius_pc", "visible core / pc"),
          new SummaryColumn("black_holes", "black holes"),
          new SummaryColumn("central_hole_mass", "central hole / M₀"),
          new SummaryColumn("second_population_fraction", "share of population 2"),
          new SummaryColumn("second_population_radius_ratio", "its relative radius"),
          new SummaryColumn("density_contrast", "density contrast"),
          new SummaryColumn("collapse_time_trh", "collapse time / tᵣₕ"),
          new SummaryColumn("final_mass", "final mass"),
          new SummaryColumn("xi", "ξ"),
          new SummaryColumn("tau_rem", "τ_rem"),
          new SummaryColumn("gamma", "γ"),
          new SummaryColumn("delta", "δ"),
          new SummaryColumn("mass_loss_rate", "mass lost in first tᵣₕ"),
          new SummaryColumn("angular_momentum_loss_rate", "Jz lost in first tᵣₕ"),
          new SummaryColumn("mass_error", "mass error"),
          new SummaryColumn("energy_error", "energy error"),
          new SummaryColumn("angular_momentum_error", "Jz error"));

  private record SummaryColumn(String key, String heading) {}

  private RunReport() {}

  /**
   * Returns the path of the page.
   *
   * @param permission is given each foreign file that is in the way, and throws if it has to stay
   */
  public static Path write(
      List<PlottedRun> runs, Path folder, FigureFormat format, Consumer<Path> permission) {
    List<String> names = RunNames.of(runs);
    String title = runs.size() == 1 ? names.get(0) : runs.size() + " star clusters";
    return Gallery.plot(folder, format, permission, title, gallery -> draw(gallery, runs, names));
  }

  private static void draw(Gallery gallery, List<PlottedRun> runs, List<String> names) {
    gallery.paragraph(
        "Made by gravogyro. M₀ is the initial mass, r_K the initial King radius and tᵣₕ the initial"
            + " half-mass relaxation time. The paper is Einsel & Spurzem (1999).");
    summarise(gallery, runs, names);
    new HistoryFigures(gallery, runs, names).draw();
    for (int i = 0; i < runs.size(); i++) {
      String prefix = runs.size() == 1 ? "" : "run" + (i + 1) + "_";
      detail(new RunSection(gallery, runs.get(i), names.get(i), prefix), runs.size());
    }
  }

  private static void summarise(Gallery gallery, List<PlottedRun> runs, List<String> names) {
    List<List<?>> shown = new ArrayList<>();
    List<List<?>> all = new ArrayList<>();

    List<String> keys =
        runs.stream().flatMap(run -> run.summary().keySet().stream()).distinct().toList();
    List<SummaryColumn> columns =
        SHOWN.stream().filter(column -> keys.contains(column.key)).toList();
    shown.add(after("run", columns.stream().map(SummaryColumn::heading)));
    all.add(keys);
    for (int i = 0; i < runs.size(); i++) {
      Map<String, Optional<?>> summary = runs.get(i).summary();
      Function<String, Optional<?>> value = key -> summary.getOrDefault(key, Optional.empty());
      shown.add(after(names.get(i), columns.stream().map(SummaryColumn::key).map(value)));
      all.add(keys.stream().map(value).toList());
    }
    gallery.table("summary", shown, all);
  }

  private static List<Object> after(String first, Stream<?> rest) {
    return Stream.<Object>concat(Stream.of(first), rest).toList();
  }

  private static void detail(RunSection section, int runs) {
    PlottedRun run = section.run();
    new StructureFigures(section, run).draw();
    if (TideKeys.inGalaxy(run.parameters())) {
      new TideFigures(section, run).draw();
    }
    if (HoleKeys.given(run.parameters())) {
      new HoleFigures(section, run).draw();
    }
    if (run.populations() > 1) {
      new PopulationFigures(section, run).draw();
    }
    if (run.parameters().get(MassKeys.EVOLUTION)) {
      new KindFigures(section, run).draw();
    } else if (run.series("stellar_masses").length > run.populations()) {
      new ComponentFigures(section, run).draw();
    }
    // The more runs share the page, the fewer maps each gets.
    List<PlottedState> states = run.states();
    int mapped = runs == 1 ? states.size() : runs <= MOST_RUNS_WITH_MAPS ? 1 : 0;
    for (PlottedState state : states.subList(Math.max(0, states.size() - mapped), states.size())) {
      new SnapshotFigures(section, run, state).draw();
    }
  }
}
