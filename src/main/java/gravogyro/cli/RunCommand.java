package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.step.Evolution;
import gravogyro.measured.TideTable;
import gravogyro.parallel.Launch;
import gravogyro.parallel.Ranks;
import gravogyro.run.Advice;
import gravogyro.run.ExitCode;
import gravogyro.run.Memory;
import gravogyro.run.ModelAdvice;
import gravogyro.survey.SurveyFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Evolves a cluster.")
final class RunCommand extends ParallelCommand {
  @Mixin private ParameterOptions parameters = new ParameterOptions();

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the run's files.")
  private @Nullable Path folder;

  @Option(
      names = "--dry-run",
      description =
          "Check the initial model, print the resolved parameters and the memory needed, and write nothing.")
  private boolean dryRun;

  /** For the Python package, which is never one of several ranks. */
  @Option(names = "--overwrite", hidden = true)
  private boolean overwrite;

  @Override
  public Integer call() {
    if (dryRun) {
      return describe(parameters.read(this::warn));
    } else if (folder == null) {
      throw new InputException("run needs --out DIR, the folder for its files");
    } else if (new SurveyFolder(folder).holdsPlan()) {
      throw new InputException(folder + " holds a survey; choose another folder");
    }
    return run(folder, run -> run.start(parameters.read(this::warn), overwrite));
  }

  private int describe(Parameters resolved) {
    Memory memory = Memory.of(resolved, runLayout());
    if (Launch.leads()) {
      tryInitialModel(resolved);
      out().println(resolved.toToml());
      out().println("# Ranks: " + runLayout().ranks());
      out().println("# Threads per rank: " + runLayout().threads());
      wallTime().ifPresent(limit -> out().println("# Wall time: " + limit.toSeconds() + " s"));
      out().println("# Memory: " + memory);
    }
    memory.requireFits();
    return ExitCode.FINISHED;
  }

  /** Refuses, and warns of, all that a run would at its start. */
  private void tryInitialModel(Parameters resolved) {
    if (Memory.alone(resolved).fits()) {
      SolverState model = new Evolution(TideTable.setup(resolved), Ranks.alone()).start();
      ModelAdvice.warnings(model, resolved).forEach(this::warn);
      ModelAdvice.spin(model, resolved).ifPresent(spin -> out().println("# At the start, " + spin));
    }
    Advice.endless(resolved).ifPresent(this::warn);
  }
}
