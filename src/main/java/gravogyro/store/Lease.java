package gravogyro.store;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import gravogyro.config.InputException;
import gravogyro.parallel.Daemons;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Keeps other nodes out of a folder, where the file system's locks hold on one node only or not at
 * all. Each writer makes an empty file of its own and renews its time stamp. Only then does it look
 * for others' files, so of two that start together at least one sees the other.
 */
final class Lease implements AutoCloseable {
  static final Duration RENEWAL = Duration.ofSeconds(3);

  /** A lease expires when it has missed so many renewals. */
  private static final int TERM = 10;

  /** Clocks differ, so a lease that looks expired is still watched for so many renewals. */
  private static final int SHORTEST_WATCH = 2;

  /** No clock of a cluster is wrong by so many renewals. */
  private static final int BEYOND_CLOCK_SKEW = 200;

  private static final String PREFIX = ".lease+";

  /**
   * @param boot tells apart the machines that have the same name
   */
  record Node(String name, String boot) {
    static Node local() {
      try {
        Path kernel = Path.of("/proc/sys/kernel");
        return Files.isDirectory(kernel)
            ? new Node(read(kernel.resolve("hostname")), read(kernel.resolve("random/boot_id")))
            : new Node(InetAddress.getLocalHost().getHostName(), "");
      } catch (IOException unknown) {
        return new Node("unknown", unique());
      }
    }

    private static String read(Path file) throws IOException {
      return Files.readAllLines(file).get(0).replaceAll("[^\\w.-]", "_");
    }

    private String prefix() {
      return PREFIX + name + "+" + boot + "+";
    }
  }

  private final Path folder;
  private final Node node;
  private final Path file;
  private final long renewalMillis;
  private final Runnable onLoss;
  private final ScheduledExecutorService renewer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("lease"));

  /**
   * @param onLoss is called when the file has gone, as it has once another job has taken over
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Ended by close.
  Lease(Path folder, Node node, Duration renewal, Runnable onLoss) throws IOException {
    this.folder = folder;
    this.node = node;
    this.onLoss = onLoss;
    renewalMillis = renewal.toMillis();
    file = Files.createFile(folder.resolve(node.prefix() + unique()));
    renewer.scheduleWithFixedDelay(this::renew, renewalMillis, renewalMillis, MILLISECONDS);
  }

  /**
   * Removes the others' leases as they expire, and refuses the folder if one is renewed.
   *
   * @param aloneOnNode whether a lock has shown that no other process of this node writes here
   */
  void requireSole(boolean aloneOnNode, Consumer<String> warnings) throws IOException {
    for (Path other : others()) {
      String name = String.valueOf(other.getFileName());
      if (!aloneOnNode || !name.startsWith(node.prefix())) {
        String host = name.split("\\+", -1)[1];
        if (isRenewed(other)) {
          throw new InputException(folder + " is in use by a run that is still going, on " + host);
        } else if (Files.exists(other)) {
          warnings.accept(
              "taking over %s from a job on %s that fell silent".formatted(folder, host));
        }
      }
      Files.deleteIfExists(other);
    }
  }

  @Override
  public synchronized void close() {
    renewer.shutdown();
    try {
      Files.deleteIfExists(file);
    } catch (IOException leftBehind) {
      // It expires, like that of a job that was killed.
    }
  }

  private List<Path> others() throws IOException {
    List<Path> leases = Io.list(folder, Pattern.quote(PREFIX) + ".*");
    return leases.stream().filter(lease -> !lease.equals(file)).toList();
  }

  private boolean isRenewed(Path other) throws IOException {
    OptionalLong first = stamp(other);
    long age = (System.currentTimeMillis() - first.orElse(0)) / renewalMillis;
    long watch = age > BEYOND_CLOCK_SKEW ? 0 : Math.max(SHORTEST_WATCH, TERM - Math.max(age, 0));
    for (int tenths = 0; tenths < 10 * watch; tenths++) {
      pause(renewalMillis / 10);
      OptionalLong latest = stamp(other);
      if (!latest.equals(first)) {
        return latest.isPresent();
      }
    }
    return false;
  }

  private static OptionalLong stamp(Path lease) throws IOException {
    try {
      // NFS answers from its cache, unless the file has just been opened.
      Files.newByteChannel(lease).close();
      return OptionalLong.of(Files.getLastModifiedTime(lease).toMillis());
    } catch (NoSuchFileException released) {
      return OptionalLong.empty();
    }
  }

  private synchronized void renew() {
    if (renewer.isShutdown()) {
      return;
    }
    try {
      Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis()));
    } catch (NoSuchFileException removed) {
      onLoss.run();
    } catch (IOException passing) {
      // The next renewal may succeed, and a lasting fault stops the run's own writing.
    }
  }

  private static void pause(long millis) throws IOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for another job's lease", e);
    }
  }

  private static String unique() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
