package gravogyro.cli;

import gravogyro.measured.Band;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.Scene;
import gravogyro.store.Io;
import gravogyro.store.SavedCluster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the latest profiles have read and tabulated, which spares a server most of the next one. */
final class SceneCache {
  private static final int MOST = 8;

  private final Map<List<?>, SavedCluster> snapshots = new LinkedHashMap<>(MOST, 1, true);
  private final Map<List<?>, Band> bands = new LinkedHashMap<>(MOST, 1, true);
  private final Map<List<?>, Scene> scenes = new LinkedHashMap<>(MOST, 1, true);

  SavedCluster snapshot(Path file) {
    return find(snapshots, version(file), () -> SavedCluster.read(file));
  }

  Band band(Path file, String name, double extinction) {
    return find(
        bands, List.of(version(file), name, extinction), () -> Band.read(file, name, extinction));
  }

  Scene scene(Path file, Observed stars, double inclination) {
    return find(scenes, List.of(version(file), stars), () -> stars.scene(snapshot(file), 0))
        .inclinedBy(inclination);
  }

  private static <T> T find(Map<List<?>, T> known, List<?> key, Supplier<T> maker) {
    T value = known.computeIfAbsent(key, unused -> maker.get());
    if (known.size() > MOST) {
      known.remove(known.keySet().iterator().next());
    }
    return value;
  }

  /** Changes when the file is replaced. */
  private static List<?> version(Path file) {
    BasicFileAttributes now =
        Io.reading(file, () -> Files.readAttributes(file, BasicFileAttributes.class));
    return Arrays.asList(file, now.fileKey(), now.lastModifiedTime(), now.size());
  }
}
