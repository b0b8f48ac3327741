package gravogyro.parallel.mpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gravogyro.parallel.Communicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Whether ranks have to share cores. Ranks on one host with the same CPU affinity share its cores.
 */
final class Oversubscription {
  private Oversubscription() {}

  /** Collective. The most ranks that share a core anywhere, rounded up. */
  static int ranksPerCore(Communicator world) {
    double[] places = world.fromEach(place().hashCode());
    double[] cores = world.fromEach(Runtime.getRuntime().availableProcessors());
    Map<Double, Integer> ranksAt = new HashMap<>();
    double most = 0;
    for (int rank = 0; rank < places.length; rank++) {
      most = Math.max(most, ranksAt.merge(places[rank], 1, Integer::sum) / cores[rank]);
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
