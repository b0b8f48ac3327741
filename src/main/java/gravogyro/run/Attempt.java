package gravogyro.run;

import gravogyro.store.RunFolder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The circumstances in which a run is started or resumed. None of them changes a result.
 *
 * @param started the {@link System#nanoTime} from which the run's own time counts
 * @param queueStops is asked between steps, on rank 0, whether the run's queue is stopping
 * @param report is given the summary, on rank 0, once all files are written
 */
public record Attempt(
    RunFolder folder,
    Resources resources,
    long started,
    BooleanSupplier queueStops,
    Consumer<Summary> report) {

  /** A run that has all resources to itself. */
  public static Attempt sole(RunFolder folder, Resources resources, Consumer<Summary> report) {
    return new Attempt(folder, resources, resources.started(), () -> false, report);
  }

  double elapsedSeconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
