package gravogyro.parallel.mpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Whether ranks have to share cores. Ranks on one host with the same CPU affinity share its cores. */
final class Oversubscription {
  private Oversubscription() {}

  /**
   * Collective. The most ranks that share a core anywhere, rounded up.
   *
   * @param fromEach gathers one number from every rank
   */
  static int ranksPerCore(Function<Double, double[]> fromEach) {
    return ranksPerCore(
        fromEach.apply((double) place().hashCode()),
        fromEach.apply((double) Runtime.getRuntime().availableProcessors()));
  }

  static int ranksPerCore(double[] places, double[] cores) {
    Map<Double, Integer> ranksAt = new HashMap<>();
    double most = 0;
    for (int rank = 0; rank < places.length; rank++) {
      int ranks = ranksAt.getOrDefault(places[rank], 0) + 1;
      ranksAt.put(places[rank], ranks);
      most = Math.max(most, ranks / cores[rank]);
    }
    return (int) Math.ceil(most);
  }

  private static String place() {
    try {
      StringBuilder place = new StringBuilder();
      for (String line : Files.readAllLines(Path.of("/proc/self/status"), ISO_8859_1)) {
        place.append(line.startsWith("Cpus_allowed_list") ? line : "");
      }
      return place + " " + Files.readAllLines(Path.of("/proc/sys/kernel/random/boot_id"));
    } catch (IOException unknown) {
      return Long.toString(System.nanoTime());
    }
  }
}
