package gravogyro.queue;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.store.AtomicFile;
import gravogyro.store.Io;
import gravogyro.store.OwnFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The folder of a survey or a fit. Beside its queue it keeps its plan, with copies of all that the
 * plan refers to, so that it resumes without the user's files.
 */
public abstract class StudyFolder {
  protected final Path path;
  protected final Path planFile;
  private final String command;

  protected StudyFolder(Path path, String command, String planName) {
    this.path = path;
    this.command = command;
    planFile = path.resolve(planName);
  }

  public final boolean holdsPlan() {
    return Files.exists(planFile);
  }

  public final QueueFolder queue() {
    return new QueueFolder(path);
  }

  public final OwnFiles ownFiles() {
    return new OwnFiles(path, command);
  }

  /** Makes sure that these results may be written, and tells what differs from the first start. */
  public final void prepareToResume(
      List<Path> results, Parameters model, Consumer<String> warnings) {
    ownFiles()
        .setAsideIfUnlisted(results)
        .ifPresent(aside -> warnings.accept("the results so far have been moved to " + aside));
    ownFiles().requireFree(results);
    for (String change : model.changedPhysics().values()) {
      warnings.accept(change + "; the models that have ended are not run again");
    }
  }

  /** Whether the saved plan refers to just these files. */
  protected final boolean holdsCopies(Map<Path, byte[]> copies) {
    return copies.entrySet().stream()
        .allMatch(
            copy ->
                Files.exists(copy.getKey())
                    && Arrays.equals(
                        copy.getValue(),
                        Io.reading(copy.getKey(), () -> Files.readAllBytes(copy.getKey()))));
  }

  protected final void requireUnused() {
    if (holdsPlan()) {
      throw new InputException(
          "%s already holds a %s; resume it, or choose another folder".formatted(path, command));
    } else if (queue().isTaken()) {
      throw new InputException(path + " already holds runs; choose another folder");
    }
  }

  /** The plan goes last, so that the folder holds one only once it is whole. */
  protected final void savePlan(String toml, Map<Path, byte[]> copies, OwnFiles own) {
    copies.forEach(
        (copy, bytes) -> {
          AtomicFile.prepareFile(copy);
          own.write(copy, file -> AtomicFile.write(file, partial -> Files.write(partial, bytes)));
        });
    AtomicFile.writeText(planFile, toml);
  }
}
