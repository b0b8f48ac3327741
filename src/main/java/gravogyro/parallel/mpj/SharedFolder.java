package gravogyro.parallel.mpj;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Looks for what another node is about to make. An NFS client remembers for up to a minute that a
 * name was missing, unless the folder that would hold it is opened again.
 */
final class SharedFolder {
  interface Lister {
    List<Path> entries(Path folder) throws IOException;
  }

  private SharedFolder() {}

  static boolean holds(Path file) {
    return holds(file.toAbsolutePath(), SharedFolder::entries);
  }

  /** If the file's folder seems to be missing too, that is looked for in the same way. */
  static boolean holds(Path file, Lister lister) {
    Path folder = file.getParent();
    if (folder == null) {
      return true;
    }
    try {
      return lister.entries(folder).contains(file);
    } catch (IOException missing) {
      return holds(folder, lister) && lists(file, folder, lister);
    }
  }

  private static boolean lists(Path file, Path folder, Lister lister) {
    try {
      return lister.entries(folder).contains(file);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
