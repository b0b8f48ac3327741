package gravogyro.store;

import gravogyro.config.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;

/** Turns an {@link IOException} into the exception that names the file and sets the exit code. */
public final class Io {
  private Io() {}

  /** A file that cannot be read is bad input. */
  public static <T> T reading(Path file, IOSupplier<T> query) {
    try {
      return query.get();
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /** One that cannot be written is a fault. */
  public static void writing(Path file, IORunnable action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new StoreException(file, e);
    }
  }

  /** The entries of a folder whose names match, in their order; none if there is no such folder. */
  public static List<Path> list(Path folder, String regex) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(regex))
          .sorted()
          .toList();
    }
  }
}
