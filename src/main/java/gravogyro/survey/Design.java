package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.queue.Computed;
import gravogyro.queue.QueueFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Which values the varied keys take together.
 *
 * @param points each has a value for every key; an empty one leaves that key as it is
 */
record Design(List<String> keys, List<List<String>> points) {
  static final Design ONE_MODEL = new Design(List.of(), List.of(List.of()));

  /** The binary digits that Hipparchus gives a Sobol point. */
  private static final int SOBOL_BITS = 52;

  Design {
    keys = keys.stream().map(key -> key.strip().toLowerCase(Locale.ROOT)).toList();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.indexOf(keys.get(i)) < i) {
        throw new InputException(keys.get(i) + " is varied twice");
      }
    }
  }

  /** All combinations of the values of each KEY=VALUES, the last key changing fastest. */
  static Design grid(List<String> variations) {
    Design design = ONE_MODEL;
    for (String variation : variations) {
      List<String> values = values(variation, Values::listed);
      design =
          design.times(new Design(List.of(key(variation)), values.stream().map(List::of).toList()));
    }
    return design;
  }

  /**
   * The start of a Sobol sequence. The seed flips binary digits of each coordinate, which keeps the
   * points as even as they were.
   */
  static Design sample(List<String> variations, int count, long seed) {
    List<Values> ranges = variations.stream().map(each -> values(each, Values::sampled)).toList();
    RandomGenerator random = new MersenneTwister(seed);
    long[] flips = new long[ranges.size()];
    Arrays.setAll(flips, unused -> random.nextLong() >>> (Long.SIZE - SOBOL_BITS));
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(ranges.size());
    List<double[]> points = Stream.generate(sobol::nextVector).limit(count).toList();
    IntFunction<List<String>> point =
        i ->
            new Computed<>(
                flips.length, k -> ranges.get(k).at(flipped(points.get(i)[k], flips[k])));
    return new Design(variations.stream().map(Design::key).toList(), new Computed<>(count, point));
  }

  /** Each of these points with each of the other's. */
  Design times(Design inner) {
    int size = inner.points.size();
    if ((long) points.size() * size > QueueFolder.MOST_MODELS) {
      throw new InputException(
          "that makes %s models or more, but a survey takes at most %s; take fewer values, or --sample"
              .formatted((long) points.size() * size, QueueFolder.MOST_MODELS));
    }
    return new Design(
        joined(keys, inner.keys),
        new Computed<>(
            points.size() * size, i -> joined(points.get(i / size), inner.points.get(i % size))));
  }

  /** As KEY=VALUE. */
  List<String> settings(int point) {
    List<String> values = points.get(point);
    List<String> settings = new ArrayList<>();
    for (int k = 0; k < keys.size(); k++) {
      if (!values.get(k).isEmpty()) {
        settings.add(keys.get(k) + "=" + values.get(k));
      }
    }
    return settings;
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static String key(String setting) {
    return setting.substring(0, setting.indexOf('='));
  }

  private static double flipped(double coordinate, long flips) {
    return Math.scalb((double) ((long) Math.scalb(coordinate, SOBOL_BITS) ^ flips), -SOBOL_BITS);
  }

  private static <T> T values(String variation, Function<String, T> reader) {
    int equals = variation.indexOf('=');
    if (equals < 0) {
      throw new InputException("--vary " + variation + " must have the form KEY=VALUES");
    }
    try {
      return reader.apply(variation.substring(equals + 1));
    } catch (InputException e) {
      throw new InputException("--vary " + key(variation) + ": " + e.getMessage());
    }
  }
}
