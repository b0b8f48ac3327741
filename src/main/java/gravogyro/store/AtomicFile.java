package gravogyro.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import gravogyro.config.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Replaces files so that a reader, a kill or a full disk meets the old or the new one, whole. */
public final class AtomicFile {
  /** Fills a new file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  private AtomicFile() {}

  public static void writeText(Path file, String text) {
    write(file, temporary -> Files.writeString(temporary, text));
  }

  /** Writes a hidden file beside {@code file}, forces it to disk, and renames it. */
  public static void write(Path file, Content content) {
    Path temporary = temporary(file);
    try {
      try {
        Files.deleteIfExists(temporary);
        content.writeTo(temporary);
        force(temporary);
        Files.move(temporary, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw new StoreException(file, e);
    }
    forceNames(folderOf(file));
  }

  /** Makes an output folder, or refuses it as bad input before any work is done. */
  public static void prepareFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".probe", null));
    } catch (IOException e) {
      throw new InputException("cannot write in the folder " + folder, e);
    }
  }

  /** Makes the folder of an output file, or refuses the file as bad input. */
  public static void prepareFile(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException("cannot write " + file + ": it is not a regular file");
    }
    prepareFolder(folderOf(file));
  }

  static Path temporary(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".partial");
  }

  static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }

  private static void forceNames(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Some file systems cannot force a folder. The rename is atomic all the same.
    }
  }
}
