package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.ModelKeys;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Weighting;
import gravogyro.stars.Component;
import gravogyro.stars.Stars;
import gravogyro.store.SavedCluster;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a cluster whose profiles {@code project} draws beside those of the whole. */
final class Curves {
  private Curves() {}

  /**
   * By their names. Two populations are shown unless something else is asked for.
   *
   * @param asked "all", or numbers of components from 1
   */
  static Map<String, Weighting> of(List<String> asked, SavedCluster saved, Weighting whole) {
    Map<String, Weighting> curves = new LinkedHashMap<>();
    int count = saved.census().cluster().components();
    if (asked.isEmpty()
        && ModelKeys.twoPopulations(saved.parameters())
        && !(whole.seen() instanceof Tracer.OfPopulation)) {
      Stream.of(1, 2).forEach(p -> curves.put("population " + p, whole.ofPopulation(p)));
    }
    asked.stream()
        .flatMapToInt(word -> numbers(word.strip(), count))
        .forEach(
            number -> curves.put(name(number, saved), Weighting.alike(new Tracer.One(number))));
    return curves;
  }

  private static IntStream numbers(String word, int count) {
    if (word.equals("all")) {
      return IntStream.rangeClosed(1, count > 1 ? count : 0);
    } else if (!word.matches("\\d{1,4}")) {
      throw new InputException(
          "--curves takes all, or numbers of components as in 1,3; not " + word);
    }
    return IntStream.of(Flags.count("--curves", word, 1, count));
  }

  /** Such as "9: white dwarfs, 0.62 M☉". The number comes first, since two may be alike. */
  private static String name(int number, SavedCluster saved) {
    Stars stars = saved.parameters().setup().stars();
    String population =
        stars.populations() > 1 ? ", population " + stars.population(number - 1) : "";
    if (saved.components().isEmpty()) {
      double mass = saved.census().cluster().masses()[number - 1];
      return number + ": m = " + Decimals.rounded(mass, 3) + population;
    }
    Component one = saved.components().get(number - 1);
    return "%s: %s, %s M☉%s"
        .formatted(number, one.kind().plural(), Decimals.rounded(one.mass(), 2), population);
  }
}
