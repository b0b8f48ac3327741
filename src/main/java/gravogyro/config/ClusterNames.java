package gravogyro.config;

import static java.util.stream.Collectors.joining;

import gravogyro.galaxy.KnownCluster;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds a cluster of the catalogue by a name as people write it. */
final class ClusterNames {
  private static final int SUGGESTIONS = 3;
  private static final Map<String, KnownCluster> CLUSTERS = new HashMap<>();
  private static final Map<String, String> SPELLINGS = new HashMap<>();

  static {
    for (KnownCluster cluster : KnownCluster.ALL) {
      for (String name : cluster.names()) {
        CLUSTERS.put(plain(name), cluster);
        SPELLINGS.put(plain(name), name);
      }
    }
  }

  private ClusterNames() {}

  /** The catalogue's own spelling of a name. */
  static String spelling(String typed) {
    String wanted = plain(Assignment.shortened(typed));
    String known = SPELLINGS.get(wanted);
    if (known != null) {
      return known;
    }
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    throw new InputException(
        SPELLINGS.entrySet().stream()
            .sorted(
                Comparator.comparingInt(
                        (Map.Entry<String, String> one) -> edits.apply(wanted, one.getKey()))
                    .thenComparing(Map.Entry::getValue))
            .limit(SUGGESTIONS)
            .map(Map.Entry::getValue)
            .collect(joining(", ", "is unknown, and the nearest names are ", "")));
  }

  static KnownCluster cluster(String spelling) {
    return Objects.requireNonNull(CLUSTERS.get(plain(spelling)));
  }

  /** "ω Centauri" becomes omegacen, and "Palomar 05" pal5. */
  private static String plain(String name) {
    return Spelling.inLatinLetters(name.toLowerCase(Locale.ROOT))
        .replaceAll("(?<![\\d])0+(?=\\d)", "")
        .replaceAll("[^\\p{L}\\d]", "")
        .replaceAll("(?<=^m)essier|(?<=^pal)omar|(?<=^ter)zan|(?<=tuc)anae|(?<=cen)tauri", "");
  }
}
