package gravogyro.parallel;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The program's own jar. Ranks that run different ones would misread each other's messages. */
public final class Build {
  private Build() {}

  /** Empty where the classes are loose files, as in tests. */
  public static Optional<File> jar() {
    try {
      return Optional.of(
              new File(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI()))
          .filter(File::isFile);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Collective. The lowest rank whose classes differ from rank 0's, or 0 if none does. */
  static int firstMismatchedRank(Communicator world) {
    double[] checksums = world.fromEach(jar().map(Build::checksum).orElse(0L));
    return IntStream.range(1, world.size())
        .filter(rank -> checksums[rank] != checksums[0])
        .findFirst()
        .orElse(0);
  }

  private static long checksum(File jar) {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .filter(entry -> entry.getName().endsWith(".class"))
          .mapToLong(ZipEntry::getCrc)
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
