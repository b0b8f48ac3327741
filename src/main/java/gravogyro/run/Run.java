package gravogyro.run;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.model.NoEquilibriumException;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Launch;
import gravogyro.parallel.Ranks;
import gravogyro.store.AtomicFile;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;

/** Starts or resumes a run: claims the folder, launches the ranks, and gives the exit code. */
public final class Run {
  private Run() {}

  public static int start(Parameters parameters, Attempt attempt) {
    Memory.of(parameters, attempt.resources().ranks()).requireFits();
    StartingPoint start = new StartingPoint(parameters, Optional.empty());
    RunFolder folder = attempt.folder();
    if (!Launch.leads()) {
      // Rank 0 writes no history before all ranks have met, so it will refuse this one and say why.
      return Files.exists(folder.historyFile()) ? ExitCode.BAD_INPUT : follow(start, attempt);
    }
    List<String> warnings = new ArrayList<>();
    try (RunLock lock = RunLock.acquire(folder, warnings::add)) {
      if (folder.holdsRun()) {
        throw new InputException(
            folder.path() + " already holds a run; resume it, or choose another folder");
      }
      return lead(start, attempt, warnings, lock::abandon);
    }
  }

  @SuppressWarnings("try") // The lock only has to be held.
  public static int resume(List<String> overrides, Attempt attempt) {
    RunFolder folder = attempt.folder();
    StartingPoint.requireRun(folder);
    List<String> warnings = new ArrayList<>();
    if (!Launch.leads()) {
      StartingPoint start = StartingPoint.resuming(folder, overrides, warnings::add);
      return start.fulfilled(folder).isPresent() ? ExitCode.FINISHED : follow(start, attempt);
    }
    try (RunLock lock = RunLock.acquire(folder, warnings::add)) {
      StartingPoint start = StartingPoint.resuming(folder, overrides, warnings::add);
      Optional<History> ended = start.fulfilled(folder);
      if (ended.isPresent()) {
        warnings.forEach(new RunLog()::warn);
        attempt.report().accept(Summary.of(folder, ended.get()));
        return ExitCode.FINISHED;
      }
      Memory.of(start.parameters(), attempt.resources().ranks()).requireFits();
      return lead(start, attempt, warnings, () -> {});
    }
  }

  private static int lead(
      StartingPoint start, Attempt attempt, List<String> warnings, Runnable abandon) {
    int size = Launch.size(attempt.resources().ranks());
    try (Recorder recorder = new Recorder(start, attempt, size, warnings, abandon)) {
      AtomicFile.writeText(attempt.folder().parametersFile(), start.parameters().toToml());
      AtomicBoolean met = new AtomicBoolean();
      int code =
          launch(
              attempt,
              world -> {
                met.set(true);
                return onRank(
                    start,
                    attempt,
                    world,
                    Optional.of(recorder).filter(unused -> world.rank() == 0));
              });
      if (!met.get()) {
        abandon.run();
      }
      return code;
    }
  }

  private static int follow(StartingPoint start, Attempt attempt) {
    return launch(attempt, world -> onRank(start, attempt, world, Optional.empty()));
  }

  private static int launch(Attempt attempt, ToIntFunction<Communicator> body) {
    return attempt
        .resources()
        .launch()
        .run(attempt.resources().ranks(), attempt.folder().path(), body);
  }

  private static int onRank(
      StartingPoint start, Attempt attempt, Communicator world, Optional<Recorder> recorder) {
    Ranks ranks = new Ranks(world);
    int code;
    if (differs(ranks, start.parameters().toToml().hashCode())) {
      recorder.ifPresent(files -> files.refuse("the ranks have read different parameters"));
      code = ExitCode.BAD_INPUT;
    } else if (differs(ranks, start.rows())) {
      recorder.ifPresent(files -> files.refuse("the ranks see different checkpoints; try again"));
      code = ExitCode.FAILED;
    } else {
      code = evolve(start, attempt, ranks, recorder);
    }
    // No rank leaves before rank 0 has written everything: srun may kill the rest when one exits.
    boolean written = recorder.map(Recorder::awaitFiles).orElse(true);
    return (int) ranks.fromRoot(written ? code : ExitCode.FAILED)[0];
  }

  private static boolean differs(Ranks ranks, int value) {
    return Arrays.stream(ranks.fromEach(value)).anyMatch(other -> other != value);
  }

  private static int evolve(
      StartingPoint start, Attempt attempt, Ranks ranks, Optional<Recorder> recorder) {
    try {
      return ExitCode.of(new RunLoop(start, attempt, ranks, recorder).run().status());
    } catch (NoEquilibriumException e) {
      recorder.ifPresent(files -> files.refuse(String.valueOf(e.getMessage())));
      return ExitCode.BAD_INPUT;
    }
  }
}
