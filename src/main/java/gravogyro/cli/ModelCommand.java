package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.measurements.Measurements;
import gravogyro.evolution.step.Evolution;
import gravogyro.measured.TideTable;
import gravogyro.numerics.Quantity;
import gravogyro.parallel.Ranks;
import gravogyro.run.Memory;
import gravogyro.run.ModelAdvice;
import gravogyro.run.RunState;
import gravogyro.run.Summary;
import gravogyro.store.AtomicFile;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.Json;
import gravogyro.store.Provenance;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "model", description = "Builds the initial model alone.")
final class ModelCommand extends Subcommand implements Runnable {
  private static final List<String> MEASURED =
      List.of(
          "rotational_energy_fraction",
          "dynamical_ellipticity",
          "core_radius",
          "half_mass_radius",
          "central_relaxation_time",
          "virial_ratio",
          "kappa");
  private static final List<String> PHYSICAL =
      List.of("mass_msun", "half_mass_radius_pc", "core_radius_pc", "mean_stellar_mass_msun");

  @Mixin private ParameterOptions options = new ParameterOptions();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--out", paramLabel = "FILE.h5", description = "Save the model as a snapshot.")
  private @Nullable Path file;

  @Mixin private OverwriteOption overwrite = new OverwriteOption();

  @Override
  public void run() {
    Parameters parameters = options.read(this::warn);
    Memory.alone(parameters).requireFits();
    if (file != null) {
      if (!isEarlierModel(file)) {
        overwrite.requireFree(file, options.file.stream().toList());
      }
      AtomicFile.prepareFile(file);
    }
    Ranks ranks = Ranks.alone();
    SolverState model = new Evolution(TideTable.setup(parameters), ranks).start();
    if (file != null) {
      List<Quantity> datasets = RunState.initial(model).snapshot(ranks);
      Provenance provenance = Provenance.of(parameters, 1);
      Hdf5.write(file, Document.of(Document.SNAPSHOT, provenance, Map.of(), datasets));
    }
    ModelAdvice.warnings(model, parameters).forEach(this::warn);
    out().print(json ? Json.line(describe(model)) : Rows.listing(describe(model)));
  }

  /**
   * Whether this command wrote the file. A run's first snapshot looks the same, but is the run's.
   */
  private static boolean isEarlierModel(Path file) {
    try {
      RunFolder run = new RunFolder(file.toRealPath().resolveSibling(".."));
      return Hdf5.read(file, Document.SNAPSHOT).dataset("step").value() == 0
          && !(Files.exists(run.snapshotFile(0)) && Files.isSameFile(file, run.snapshotFile(0)));
    } catch (IOException | InputException somethingElse) {
      return false;
    }
  }

  private static Map<String, Object> describe(SolverState model) {
    Map<String, Object> row = new LinkedHashMap<>();
    Map<String, Quantity> measured = Measurements.byName(model);
    MEASURED.forEach(name -> row.put(name, Quantity.require(measured, name).value()));
    row.put("tidal_radius_equator", model.structure().equatorialRadius());
    row.put("half_mass_relaxation_time", model.relaxationTime());
    model.exact().ifPresent(exact -> row.put("omega0", exact.omega0()));
    if (model.structure().populations().size() > 1) {
      Summary.POPULATIONS.forEach(name -> row.put(name, Quantity.require(measured, name).value()));
    }
    if (model.units().isPresent()) {
      PHYSICAL.forEach(name -> row.put(name, Quantity.require(measured, name).value()));
      double megayears = model.units().get().megayears() * model.relaxationTime();
      row.put("half_mass_relaxation_time_myr", megayears);
    }
    return row;
  }
}
