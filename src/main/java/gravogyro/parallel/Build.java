package gravogyro.parallel;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.util.Collections;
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
    double[] checksums = new double[world.size()];
    checksums[world.rank()] = jar().map(Build::checksum).orElse(0L);
    world.allGather(checksums, IntStream.rangeClosed(0, world.size()).toArray());
    return IntStream.range(1, world.size())
        .filter(rank -> checksums[rank] != checksums[0])
        .findFirst()
        .orElse(0);
  }

  private static long checksum(File jar) {
    try (ZipFile zip = new ZipFile(jar)) {
      long sum = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        sum += entry.getName().endsWith(".class") ? entry.getCrc() : 0;
      }
      return sum;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
