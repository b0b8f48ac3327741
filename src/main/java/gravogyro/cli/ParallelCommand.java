package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.parallel.Launch;
import gravogyro.parallel.Layout;
import gravogyro.run.Attempt;
import gravogyro.run.Ending;
import gravogyro.run.Logging;
import gravogyro.run.Resources;
import gravogyro.run.Run;
import gravogyro.run.Signals;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that works in a folder, on several ranks and for a limited time. */
abstract class ParallelCommand extends Subcommand implements Callable<Integer> {
  private static final int MOST = 1024;

  private final long started = System.nanoTime();

  @Option(
      names = "--ranks",
      paramLabel = "N",
      description =
          "Ranks on this machine. Default: those of mpirun or srun; else 1 for a run, and one per core for many models.")
  private @Nullable Integer ranks;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description =
          "Workers in each rank, which share its memory. Default: SLURM's --cpus-per-task; else every core for a run without --ranks, or 1.")
  private @Nullable Integer threads;

  @Option(
      names = "--wall-time",
      paramLabel = "[D-]HH:MM:SS",
      description = "Stop cleanly, with exit code 75, before this much time has passed.")
  private @Nullable String wallTime;

  Layout runLayout() {
    return Layout.ofRun(upTo("--ranks", ranks, MOST), upTo("--threads", threads, MOST));
  }

  Layout studyLayout() {
    return Layout.ofStudy(upTo("--ranks", ranks, MOST), upTo("--threads", threads, MOST));
  }

  Optional<Duration> wallTime() {
    return Optional.ofNullable(wallTime).map(ParallelCommand::duration);
  }

  /** Catches signals while {@code action} works in the folder. */
  int withResources(Path folder, Layout layout, ToIntFunction<Resources> action) {
    if (folder.toString().isEmpty()) {
      throw new InputException("the name of the folder is empty");
    }
    try (Signals signals = new Signals(Launch.patience())) {
      return action.applyAsInt(new Resources(main().launch, layout, wallTime(), started, signals));
    }
  }

  /** The same for a single run, whose summary is printed. */
  int run(Path folder, ToIntFunction<Run> action) {
    BiConsumer<Ending, Summary> report = (ending, summary) -> print(Rows.listing(summary.fields()));
    RunFolder run = new RunFolder(folder);
    return withResources(
        folder,
        runLayout(),
        given ->
            action.applyAsInt(
                new Run(
                    new Attempt(
                        run, given, started, () -> false, Logging::load, warning -> {}, report))));
  }

  static OptionalInt upTo(String flag, @Nullable Integer given, int most) {
    if (given != null && (given < 1 || given > most)) {
      throw new InputException(flag + " must be from 1 to " + most + ", not " + given);
    }
    return given == null ? OptionalInt.empty() : OptionalInt.of(given);
  }

  /** A bare 12:00 is refused: people mean hours by it, and SLURM minutes. */
  private static Duration duration(String text) {
    Matcher parts =
        Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,5}):([0-5]?\\d):([0-5]?\\d)").matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException("--wall-time must be HH:MM:SS or D-HH:MM:SS, not " + text);
    }
    return Duration.ofDays(parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1)))
        .plusHours(Integer.parseInt(parts.group(2)))
        .plusMinutes(Integer.parseInt(parts.group(3)))
        .plusSeconds(Integer.parseInt(parts.group(4)));
  }
}
