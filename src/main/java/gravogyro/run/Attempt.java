package gravogyro.run;

import gravogyro.store.RunFolder;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.logging.log4j.Logger;

/**
 * The circumstances in which a run is started or resumed. None of them changes a result.
 *
 * @param started the {@link System#nanoTime} from which the run's own time counts
 * @param queueStops is asked between steps, on rank 0, whether the run's queue is stopping
 * @param warnings is given each warning, on rank 0
 * @param listener is given the result, on rank 0, once all files are written
 */
public record Attempt(
    RunFolder folder,
    Resources resources,
    long started,
    BooleanSupplier queueStops,
    Supplier<Logger> console,
    Consumer<String> warnings,
    BiConsumer<Ending, Summary> listener) {

  double elapsedSeconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
