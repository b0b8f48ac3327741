package gravogyro.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.config.Text;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files of one run. Anyone may read them at any time; a writer holds the {@link RunLock}. */
public record RunFolder(Path path) {
  /** What jobs/common.sh writes in a stop file. */
  private static final String BATCH_NOTE =
      "Written by the batch script, as the time limit is near.\n";

  public Path parametersFile() {
    return path.resolve("parameters.toml");
  }

  public Path logFile() {
    return path.resolve("run.log");
  }

  public Path historyFile() {
    return path.resolve("history.h5");
  }

  public Path checkpointFile() {
    return path.resolve("checkpoint.h5");
  }

  public Path previousCheckpointFile() {
    return path.resolve("checkpoint.previous.h5");
  }

  Path lockFile() {
    return path.resolve(".lock");
  }

  /** The file that a user makes to ask for a clean stop. */
  public Path stopFile() {
    return path.resolve("stop");
  }

  public Path snapshotFile(int number) {
    return snapshotFolder().resolve(String.format(Locale.ROOT, "%04d.h5", number));
  }

  public boolean holdsRun() {
    return mainFiles().anyMatch(Files::exists) || !snapshotFiles().isEmpty();
  }

  /** Whether all that looks like a run here is a parameters.toml that no run has written. */
  public boolean holdsOnlyInput() {
    if (!Files.exists(parametersFile())
        || Stream.of(historyFile(), checkpointFile(), previousCheckpointFile(), snapshotFile(0))
            .anyMatch(Files::exists)) {
      return false;
    }
    String text = Text.read(parametersFile());
    // A run writes every key of its release, down to the last.
    List<String> resolved =
        Parameters.saved(text, parametersFile().toString()).toToml().lines().toList();
    return !text.endsWith(resolved.get(resolved.size() - 1) + "\n")
        || !text.lines().allMatch(resolved::contains);
  }

  public Parameters readParameters() {
    return Parameters.saved(Text.read(parametersFile()), parametersFile().toString());
  }

  public History readHistory() {
    if (!Files.exists(historyFile())) {
      throw new InputException(
          path + (holdsRun() ? " has no history.h5 yet" : " is not the folder of a run"));
    }
    return new History(Hdf5.read(historyFile(), Document.HISTORY));
  }

  /** The history, unless it is missing or damaged. */
  public Optional<History> findHistory() {
    try {
      return Optional.of(readHistory());
    } catch (InputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  public void writeHistory(History history) {
    Hdf5.write(historyFile(), history.document());
  }

  /** In order of time. Read one with {@link Hdf5#read} as a {@link Document#SNAPSHOT}. */
  public List<Path> snapshotFiles() {
    return Io.reading(snapshotFolder(), () -> Io.list(snapshotFolder(), "\\d{4}\\.h5"));
  }

  public SavedCluster lastState() {
    List<Path> snapshots = snapshotFiles();
    if (snapshots.isEmpty()) {
      throw new InputException(path + " has lost its snapshots");
    }
    return SavedCluster.read(snapshots.get(snapshots.size() - 1));
  }

  public void writeSnapshot(int number, Document snapshot) {
    if (!Files.isDirectory(snapshotFolder())) {
      Io.writing(snapshotFolder(), () -> Files.createDirectory(snapshotFolder()));
    }
    Hdf5.write(snapshotFile(number), snapshot);
  }

  /**
   * Removes the snapshots that an earlier attempt wrote beyond the first {@code count}. Those are
   * numbered without a gap, so a file after a gap is the user's.
   */
  public void keepSnapshots(int count) {
    int end = count;
    while (Files.exists(snapshotFile(end))) {
      end++;
    }
    for (int number = end - 1; number >= count; number--) {
      delete(snapshotFile(number));
    }
  }

  /** Removes the files of a run, and the folder unless someone has put others there. */
  public void remove() {
    keepSnapshots(0);
    mainFiles().map(AtomicFile::temporary).forEach(RunFolder::delete);
    mainFiles().forEach(RunFolder::delete);
    Stream.of(logFile(), lockFile()).forEach(RunFolder::delete);
    Stream.of(snapshotFolder(), path).forEach(RunFolder::deleteIfEmpty);
  }

  /** The newest intact checkpoint, or nothing if the run never came to write one. */
  public Optional<Checkpoint> readCheckpoint(Consumer<String> warnings) {
    List<Path> present =
        Stream.of(checkpointFile(), previousCheckpointFile()).filter(Files::exists).toList();
    for (Path file : present) {
      if (Checkpoint.isIntact(file)) {
        if (!file.equals(checkpointFile())) {
          String fault = present.size() > 1 ? " is damaged" : " is missing";
          warnings.accept(checkpointFile() + fault + "; using the previous checkpoint");
        }
        return Optional.of(Checkpoint.read(file));
      }
    }
    if (present.isEmpty()) {
      return Optional.empty();
    }
    throw new InputException(
        "every checkpoint in " + path + " is damaged; remove them to start again from t = 0");
  }

  /** The present checkpoint becomes the previous one, once the new one is safely on disk. */
  public void writeCheckpoint(Checkpoint checkpoint) {
    AtomicFile.write(
        checkpointFile(),
        temporary -> {
          checkpoint.create(temporary);
          AtomicFile.force(temporary);
          if (Files.exists(checkpointFile()) && Checkpoint.isIntact(checkpointFile())) {
            Files.move(checkpointFile(), previousCheckpointFile(), ATOMIC_MOVE);
          }
        });
  }

  /** One with a user's text may be more than a request, so it is kept as stop.1, stop.2, ... */
  public void removeStopFile() {
    try {
      if (Files.isRegularFile(stopFile()) && !isPlainRequest()) {
        int number = 1;
        while (Files.exists(path.resolve("stop." + number), NOFOLLOW_LINKS)) {
          number++;
        }
        Files.move(stopFile(), path.resolve("stop." + number));
      } else {
        deleteIfEmpty(stopFile());
      }
    } catch (IOException e) {
      throw new StoreException(stopFile(), e);
    }
  }

  private boolean isPlainRequest() throws IOException {
    long size = Files.size(stopFile());
    return size == 0
        || (size == BATCH_NOTE.length()
            && Files.readString(stopFile(), ISO_8859_1).equals(BATCH_NOTE));
  }

  private Stream<Path> mainFiles() {
    return Stream.of(parametersFile(), checkpointFile(), previousCheckpointFile(), historyFile());
  }

  private Path snapshotFolder() {
    return path.resolve("snapshots");
  }

  private static void deleteIfEmpty(Path entry) {
    try {
      Files.deleteIfExists(entry);
    } catch (DirectoryNotEmptyException inUse) {
      // What is left in it is the user's.
    } catch (IOException e) {
      throw new StoreException(entry, e);
    }
  }

  private static void delete(Path file) {
    Io.writing(file, () -> Files.deleteIfExists(file));
  }
}
