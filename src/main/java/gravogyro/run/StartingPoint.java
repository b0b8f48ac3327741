package gravogyro.run;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.evolution.Setup;
import gravogyro.galaxy.TidalHistory;
import gravogyro.measured.TideTable;
import gravogyro.store.Checkpoint;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What to evolve, and from which state if not from the initial model. */
record StartingPoint(Parameters parameters, Optional<Checkpoint> checkpoint, Setup setup) {
  /** A checkpoint has its own copy of any table of the tide. */
  private static StartingPoint of(Parameters parameters, Optional<Checkpoint> checkpoint) {
    Optional<TidalHistory> table = checkpoint.flatMap(saved -> TidalHistory.among(saved.state()));
    return new StartingPoint(
        parameters,
        checkpoint,
        table.map(parameters::setup).orElseGet(() -> TideTable.setup(parameters)));
  }

  static StartingPoint initial(Parameters parameters) {
    return of(parameters, Optional.empty());
  }

  static StartingPoint inEmpty(RunFolder folder, Parameters parameters) {
    if (folder.holdsRun()) {
      throw new InputException(
          folder.path() + " already holds a run; resume it, or choose another folder");
    }
    return initial(parameters);
  }

  /** From the folder's checkpoint, if it has one. */
  static StartingPoint continuing(
      RunFolder folder, Parameters parameters, Consumer<String> warnings) {
    Optional<Checkpoint> checkpoint = folder.readCheckpoint(warnings);
    checkpoint.ifPresent(saved -> parameters.requireSameEvolution(saved.history().parameters()));
    return of(parameters, checkpoint);
  }

  /** Takes the folder's parameters.toml, which the user may have edited, and then the overrides. */
  static StartingPoint resuming(
      RunFolder folder, List<String> overrides, Consumer<String> warnings) {
    Optional<Checkpoint> checkpoint = folder.readCheckpoint(warnings);
    Optional<Parameters> begun = checkpoint.map(saved -> saved.history().parameters());
    Parameters filed =
        begun.isPresent() && !Files.exists(folder.parametersFile())
            ? begun.get()
            : folder.readParameters();
    Parameters parameters = filed.with(overrides);
    parameters.requireSameEvolution(begun.orElse(filed));
    filed.changedPhysics().values().forEach(warnings);
    if (checkpoint.isEmpty()) {
      warnings.accept(folder.path() + " has no checkpoint, so the run starts again from t = 0");
    }
    return of(parameters, checkpoint);
  }

  /** The folder's history, if it has already come to the end that these parameters set. */
  Optional<History> fulfilled(RunFolder folder) {
    return folder
        .findHistory()
        .filter(history -> ExitCode.of(history.status()) == ExitCode.FINISHED)
        .filter(history -> history.series("time").length == rows())
        .filter(history -> history.parameters().toToml().equals(parameters.toToml()));
  }

  /** How many rows of the history the checkpoint holds. */
  int rows() {
    return checkpoint.map(saved -> saved.history().series("time").length).orElse(0);
  }
}
