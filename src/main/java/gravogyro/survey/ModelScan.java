package gravogyro.survey;

import gravogyro.config.InputException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Goes through all models of a plan on every core of this process, with progress if that is long.
 *
 * @param done what has been done to the models so far, such as "checked"
 * @param quiet the time before each line of progress
 */
record ModelScan(String done, Duration quiet, Consumer<String> progress) {
  private static final int BLOCK = 500;

  ModelScan(String done, Consumer<String> progress) {
    this(done, Duration.ofSeconds(5), progress);
  }

  /** Results, and the first refusal, come in the order of the models whatever the threads do. */
  <T> void over(int models, IntFunction<T> reader, ObjIntConsumer<T> taker) {
    long spoke = System.nanoTime();
    for (int first = 0; first < models; first += BLOCK) {
      int end = Math.min(models, first + BLOCK);
      List<Supplier<T>> block =
          IntStream.range(first, end).parallel().mapToObj(i -> attempt(reader, i)).toList();
      for (int number = first; number < end; number++) {
        taker.accept(block.get(number - first).get(), number);
      }
      if (end < models && System.nanoTime() - spoke >= quiet.toNanos()) {
        progress.accept("%s %s of %s models".formatted(done, end, models));
        spoke = System.nanoTime();
      }
    }
  }

  private static <T> Supplier<T> attempt(IntFunction<T> reader, int number) {
    try {
      T result = reader.apply(number);
      return () -> result;
    } catch (InputException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }
}
