package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.store.AtomicFile;
import gravogyro.store.OwnFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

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

  /** Takes as own the results of the first release, which kept no list of its files. */
  protected abstract void adoptResults(OwnFiles own);

  public final boolean holdsPlan() {
    return Files.exists(planFile);
  }

  public final QueueFolder queue() {
    return new QueueFolder(path);
  }

  public final OwnFiles ownFiles() {
    OwnFiles own = new OwnFiles(path, command);
    if (holdsPlan()) {
      adoptResults(own);
    }
    return own;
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
