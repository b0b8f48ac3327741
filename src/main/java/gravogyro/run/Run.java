package gravogyro.run;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.evolution.step.Evolution;
import gravogyro.measured.TideTable;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.NumericalFailure;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Launch;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Workers;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/**
 * One attempt at a run, on ranks that it launches or on a team that is already up. The first rank
 * leads: it locks the folder, finds where to start, and writes the files. The others follow.
 */
public final class Run {
  /** In place of the number of rows in a checkpoint: this rank will not take part. */
  private static final int CALLED_OFF = -1;

  private final Attempt attempt;
  private final RunFolder folder;
  private final Resources resources;
  private final List<String> warnings = new ArrayList<>();
  private boolean announced;
  private volatile boolean ranksMet;

  public Run(Attempt attempt) {
    this.attempt = attempt;
    folder = attempt.folder();
    resources = attempt.resources();
  }

  /**
   * Launches a new run, in place of the folder's if it {@code replaces}, and gives its exit code.
   */
  public int start(Parameters parameters, boolean replaces) {
    Memory.of(parameters, resources.layout()).requireFits();
    if (replaces && folder.holdsRun()) {
      // A model that is refused must not cost the old run.
      new Evolution(TideTable.setup(parameters), Ranks.alone()).start();
      try (RunLock lock = RunLock.acquire(folder, warnings::add)) {
        folder.remove();
        lock.abandon();
      }
    }
    if (!Launch.leads()) {
      // Rank 0 writes no history before all ranks have met, so it will refuse this one and say why.
      return Files.exists(folder.historyFile())
          ? ExitCode.BAD_INPUT
          : launch(StartingPoint.initial(parameters), Optional.empty());
    }
    return lead(
        () -> StartingPoint.inEmpty(folder, parameters),
        (start, lock) -> leadLaunch(start, lock::abandon));
  }

  /** Launches the folder's run again, and gives its exit code. */
  public int resume(List<String> overrides) {
    if (!folder.holdsRun()) {
      throw new InputException(folder.path() + " holds no run to resume");
    } else if (!Launch.leads()) {
      StartingPoint start = StartingPoint.resuming(folder, overrides, warnings::add);
      return start.fulfilled(folder).isPresent()
          ? ExitCode.FINISHED
          : launch(start, Optional.empty());
    }
    return lead(
        () -> StartingPoint.resuming(folder, overrides, warnings::add),
        (start, lock) -> {
          Memory.of(start.parameters(), resources.layout()).requireFits();
          return leadLaunch(start, () -> {});
        });
  }

  /**
   * Goes on from whatever the folder holds, and leaves the team free for another run. Nothing is
   * reported if a file could not be written, which the user has then been told.
   *
   * @throws NoEquilibriumException or {@link NumericalFailure}, if the model is at fault
   * @throws InputException if its folder is
   */
  public void leadTeam(Parameters parameters, Ranks team) {
    try {
      lead(
          () -> StartingPoint.continuing(folder, parameters, warnings::add),
          (start, lock) -> evolveOnTeam(start, team));
    } finally {
      if (!announced) {
        announce(team, CALLED_OFF);
      }
    }
  }

  /** What the team's other ranks do meanwhile. */
  public void followTeam(Parameters parameters, Ranks team) {
    int rows = announce(team, 0);
    if (rows == CALLED_OFF) {
      return;
    }
    Optional<StartingPoint> start =
        rows == 0 ? Optional.of(StartingPoint.initial(parameters)) : readable(parameters);
    try {
      if (allHave(team, start.map(StartingPoint::rows).orElse(CALLED_OFF))) {
        evolve(start.orElseThrow(), team, Optional.empty());
      }
    } catch (NoEquilibriumException | NumericalFailure onEveryRank) {
      // The leader reports it.
    }
  }

  /** Under the folder's lock, finds the start and evolves it, unless the run has ended there. */
  private int lead(
      Supplier<StartingPoint> finder, ToIntBiFunction<StartingPoint, RunLock> evolver) {
    try (RunLock lock = RunLock.acquire(folder, warnings::add)) {
      StartingPoint start = finder.get();
      Optional<History> ended = start.fulfilled(folder);
      if (ended.isEmpty()) {
        return evolver.applyAsInt(start, lock);
      }
      warnings.forEach(new MessageLog(attempt.console())::warn);
      Ending ending = new Ending(ended.get().status(), ended.get().reason());
      attempt.listener().accept(ending, Summary.of(folder, ended.get(), start.parameters()));
      return ExitCode.FINISHED;
    }
  }

  private int leadLaunch(StartingPoint start, Runnable abandon) {
    int size = resources.layout().ranks();
    try (Recorder recorder = new Recorder(start, attempt, size, warnings, abandon)) {

      int code = launch(start, Optional.of(recorder));
      if (!ranksMet) {
        abandon.run();
      }
      return code;
    }
  }

  /** Only rank 0 gets the recorder. */
  private int launch(StartingPoint start, Optional<Recorder> recorder) {
    ToIntFunction<Communicator> body =
        world -> {
          ranksMet = true;
          try (Workers workers = Workers.of(resources.layout().threads())) {
            Ranks ranks = new Ranks(world, workers);
            return onRank(start, ranks, recorder.filter(unused -> world.rank() == 0));
          }
        };
    return resources.launch().run(resources.layout().ranks(), folder.path(), body);
  }

  private int onRank(StartingPoint start, Ranks ranks, Optional<Recorder> recorder) {
    int code = ExitCode.BAD_INPUT;
    try {
      if (!allHave(ranks, start.parameters().toToml().hashCode())) {
        recorder.ifPresent(files -> files.refuse("the ranks have read different parameters"));
      } else if (!allHave(ranks, start.rows())) {
        recorder.ifPresent(files -> files.refuse("the ranks see different checkpoints; try again"));
        code = ExitCode.FAILED;
      } else {
        code = evolve(start, ranks, recorder);
      }
    } catch (NoEquilibriumException e) {
      recorder.ifPresent(files -> files.refuse(String.valueOf(e.getMessage())));
    }
    // No rank leaves before rank 0 has written everything: srun may kill the rest when one exits.
    boolean written = recorder.map(Recorder::awaitFiles).orElse(true);
    return (int) ranks.fromRoot(written ? code : ExitCode.FAILED)[0];
  }

  private int evolveOnTeam(StartingPoint start, Ranks team) {
    try (Recorder recorder = new Recorder(start, attempt, team.size(), warnings, () -> {})) {
      if (!allHave(team, announce(team, start.rows()))) {
        throw new InputException("the ranks see different checkpoints in " + folder.path());
      }
      int code = evolve(start, team, Optional.of(recorder));
      return recorder.awaitFiles() ? code : ExitCode.FAILED;
    }
  }

  private int evolve(StartingPoint start, Ranks ranks, Optional<Recorder> recorder) {
    return ExitCode.of(new RunLoop(start, attempt, ranks, recorder).run().status());
  }

  private Optional<StartingPoint> readable(Parameters parameters) {
    try {
      return Optional.of(StartingPoint.continuing(folder, parameters, warnings::add));
    } catch (InputException notFromThisNode) {
      return Optional.empty();
    }
  }

  /** Collective. Returns the leader's number of rows. */
  private int announce(Ranks team, int rows) {
    announced = true;
    return (int) team.fromRoot(rows)[0];
  }

  private static boolean allHave(Ranks ranks, int value) {
    return Arrays.stream(ranks.fromEach(value)).allMatch(other -> other == value);
  }
}
