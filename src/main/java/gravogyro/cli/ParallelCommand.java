package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.parallel.Launch;
import gravogyro.run.Attempt;
import gravogyro.run.Ending;
import gravogyro.run.Resources;
import gravogyro.run.Run;
import gravogyro.run.Signals;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that works in a folder, on several ranks and for a limited time. */
abstract class ParallelCommand extends Subcommand {
  private static final int MOST_RANKS = 1024;

  private final long started = System.nanoTime();

  @Option(
      names = "--ranks",
      paramLabel = "N",
      description = "Ranks on this machine. Default: one per core, or those of mpirun or srun.")
  private @Nullable Integer ranks;

  @Option(
      names = "--wall-time",
      paramLabel = "[D-]HH:MM:SS",
      description = "Stop cleanly, with exit code 75, before this much time has passed.")
  private @Nullable String wallTime;

  OptionalInt ranks() {
    if (ranks != null && (ranks < 1 || ranks > MOST_RANKS)) {
      throw new InputException("--ranks must be from 1 to " + MOST_RANKS + ", not " + ranks);
    }
    return ranks == null ? OptionalInt.empty() : OptionalInt.of(ranks);
  }

  Optional<Duration> wallTime() {
    return Optional.ofNullable(wallTime).map(ParallelCommand::duration);
  }

  /** Catches signals while {@code action} works in the folder. */
  int withResources(Path folder, ToIntFunction<Resources> action) {
    if (folder.toString().isEmpty()) {
      throw new InputException("the name of the folder is empty");
    }
    try (Signals signals = new Signals(Launch.patience())) {
      return action.applyAsInt(new Resources(launch(), ranks(), wallTime(), started, signals));
    }
  }

  /** The same for a single run, whose summary is printed. */
  int run(Path folder, ToIntFunction<Run> action) {
    BiConsumer<Ending, Summary> report = (ending, summary) -> print(Rows.listing(summary.fields()));
    RunFolder run = new RunFolder(folder);
    return withResources(
        folder,
        given -> action.applyAsInt(new Run(new Attempt(run, given, started, () -> false, report))));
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
