package gravogyro.parallel.mpj;

import gravogyro.parallel.LaunchFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/**
 * The file through which rank 0 tells the others where it listens. It is named after the launch, so
 * one left by a killed launch is never read, and only its owner can read the secret in it.
 */
final class RendezvousFile {
  record Endpoint(String address, int port, String secret) {}

  private final Path folder;
  private final Path file;
  private boolean madeFolder;

  RendezvousFile(Path folder, String launch) {
    this.folder = folder;
    this.file = folder.resolve(".rendezvous-" + launch);
  }

  Path path() {
    return file;
  }

  void publish(Endpoint endpoint) throws LaunchFailure {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        madeFolder = true;
      }
      Path draft = Files.createTempFile(folder, ".rendezvous-", ".draft");
      Files.write(
          draft, List.of(endpoint.address(), Integer.toString(endpoint.port()), endpoint.secret()));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw LaunchFailure.badInput("cannot write to the folder %s (%s)".formatted(folder, e));
    }
  }

  /** Empty until rank 0 has published. */
  Optional<Endpoint> read() {
    try {
      List<String> lines = SharedFolder.holds(file) ? Files.readAllLines(file) : List.of();
      if (lines.size() != 3 || !lines.get(1).matches("[0-9]{1,5}")) {
        return Optional.empty();
      }
      return Optional.of(new Endpoint(lines.get(0), Integer.parseInt(lines.get(1)), lines.get(2)))
          .filter(endpoint -> endpoint.port() <= 0xffff);
    } catch (IOException notYet) {
      return Optional.empty();
    }
  }

  /** Leaves the folder as {@link #publish} found it. */
  void withdraw() {
    try {
      Files.deleteIfExists(file);
      if (madeFolder) {
        Files.delete(folder);
      }
    } catch (IOException harmless) {
      // No other launch reads this file, and a folder that is not empty is in use.
    }
  }
}
