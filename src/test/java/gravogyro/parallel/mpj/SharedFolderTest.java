package gravogyro.parallel.mpj;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SharedFolderTest {
  /** Like an NFS client, remembers that a name was missing until its folder is listed again. */
  private static final class CachingClient implements SharedFolder.Lister {
    final Set<Path> onServer = new HashSet<>(Set.of(Path.of("/shared")));
    private final Set<Path> knownMissing = new HashSet<>();

    @Override
    public List<Path> entries(Path folder) throws IOException {
      Path reached = Path.of("/");
      for (Path name : folder) {
        reached = reached.resolve(name);
        if (knownMissing.contains(reached) || !onServer.contains(reached)) {
          knownMissing.add(reached);
          throw new NoSuchFileException(reached.toString());
        }
      }
      knownMissing.removeIf(path -> folder.equals(path.getParent()));
      return onServer.stream().filter(path -> folder.equals(path.getParent())).toList();
    }
  }

  @Test
  void aFileIsFoundThoughItsFoldersWereMissingAMomentAgo() {
    CachingClient client = new CachingClient();
    Path file = Path.of("/shared/runs/king/.rendezvous");
    assertFalse(SharedFolder.holds(file, client));
    assertFalse(listable(client, file.getParent()));

    client.onServer.addAll(List.of(file.getParent().getParent(), file.getParent(), file));
    assertFalse(listable(client, file.getParent()));
    assertTrue(SharedFolder.holds(file, client));
  }

  private static boolean listable(CachingClient client, Path folder) {
    try {
      return !client.entries(folder).isEmpty();
    } catch (IOException missing) {
      return false;
    }
  }
}
