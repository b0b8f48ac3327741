package gravogyro.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import gravogyro.config.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The sole right to write a run's folder. It is a lock of the operating system, which ends with the
 * process however that ends, and a {@link Lease} for the nodes that the lock does not reach. No
 * file that they leave behind has to be removed.
 */
public final class RunLock implements AutoCloseable {
  private final RunFolder folder;
  private final FileChannel channel;
  private final Lease lease;
  private final List<Path> newFolders = new ArrayList<>();

  private RunLock(RunFolder folder, Consumer<String> warnings) throws IOException {
    this.folder = folder;
    for (Path p = folder.path(); p != null && Files.notExists(p); p = p.getParent()) {
      newFolders.add(p);
    }
    AtomicFile.prepareFolder(folder.path());
    channel = FileChannel.open(folder.lockFile(), CREATE, WRITE);
    try {
      lease = lease(lock(), warnings);
    } catch (IOException | InputException e) {
      channel.close();
      throw e;
    }
  }

  /** Makes the folder if need be, and locks it. */
  public static RunLock acquire(RunFolder folder, Consumer<String> warnings) {
    try {
      return new RunLock(folder, warnings);
    } catch (IOException e) {
      throw new InputException("cannot write in the folder " + folder.path(), e);
    }
  }

  /** Removes the traces of a run that could not begin. */
  public void abandon() {
    try {
      Files.deleteIfExists(folder.parametersFile());
      lease.close();
      Files.deleteIfExists(folder.lockFile());
      channel.close();
      for (Path created : newFolders) {
        Files.deleteIfExists(created);
      }
    } catch (DirectoryNotEmptyException shared) {
      // Someone else has put a file there meanwhile, so the folder stays.
    } catch (IOException e) {
      throw new StoreException(folder.path(), e);
    }
  }

  @Override
  public void close() {
    lease.close();
    Io.writing(folder.lockFile(), channel::close);
  }

  /** False if the file system has no locks. */
  private boolean lock() {
    try {
      if (channel.tryLock() != null) {
        return true;
      }
    } catch (OverlappingFileLockException heldInThisProcess) {
      // As if another process held it.
    } catch (IOException unsupported) {
      return false;
    }
    throw new InputException(folder.path() + " is in use by a run that is still going");
  }

  private Lease lease(boolean locked, Consumer<String> warnings) throws IOException {
    Lease lease = new Lease(folder.path(), Lease.Node.local(), Lease.RENEWAL, this::giveWay);
    try {
      lease.requireSole(locked, warnings);
      return lease;
    } catch (IOException | InputException e) {
      lease.close();
      throw e;
    }
  }

  /**
   * Ends the process at once, since a clean stop would write over the other job's checkpoint. If
   * the whole folder has gone instead, the run's next write says so.
   */
  private void giveWay() {
    if (Files.exists(folder.lockFile())) {
      System.err.printf(
          "gravogyro: another job has taken over %s, or this one's lease file there was removed;"
              + " ending without a checkpoint. Resume it if no other job is at work%n",
          folder.path());
      Runtime.getRuntime().halt(1);
    }
  }
}
