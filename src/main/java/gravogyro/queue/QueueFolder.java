package gravogyro.queue;

import gravogyro.store.Io;
import gravogyro.store.RunFolder;
import gravogyro.store.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The files of a {@link ModelQueue}. Its log, lock and stop file are named as a run's are. */
public record QueueFolder(Path path) {
  /** A run's folder has five digits. */
  public static final int MOST_MODELS = 100_000;

  public RunFolder run(int number) {
    return new RunFolder(runs().resolve(String.format(Locale.ROOT, "%05d", number)));
  }

  /** The folder itself, for its lock, log and stop file. */
  public RunFolder top() {
    return new RunFolder(path);
  }

  /** Whether a run or a queue has worked here. */
  public boolean isTaken() {
    return top().holdsRun() || Files.exists(journalFile()) || !presentRuns().isEmpty();
  }

  public Path journalFile() {
    return path.resolve("outcomes.journal");
  }

  Path runs() {
    return path.resolve("runs");
  }

  /** In rising order. */
  List<Integer> presentRuns() {
    try {
      return Io.list(runs(), "[0-9]{5}").stream()
          .map(run -> Integer.valueOf(String.valueOf(run.getFileName())))
          .toList();
    } catch (IOException e) {
      throw new StoreException(runs(), e);
    }
  }
}
