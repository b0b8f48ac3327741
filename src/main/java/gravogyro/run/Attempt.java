package gravogyro.run;

import gravogyro.store.RunFolder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The circumstances in which a run is started or resumed. None of them changes a result.
 *
 * @param started the {@link System#nanoTime} from which the run's own time counts
 * @param recalled is asked between steps, on rank 0, whether the run's queue is stopping
 * @param report is given the summary, on rank 0, once all files are written
 */
public record Attempt(
    RunFolder folder,
    Resources allotment,
    long started,
    BooleanSupplier recalled,
    Consumer<Summary> report) {

  /** A run that has the whole allotment to itself. */
  public static Attempt sole(RunFolder folder, Resources allotment, Consumer<Summary> report) {
    return new Attempt(folder, allotment, allotment.started(), () -> false, report);
  }

  double elapsedSeconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
