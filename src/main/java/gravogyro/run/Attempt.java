package gravogyro.run;

import gravogyro.parallel.Launch;
import gravogyro.store.RunFolder;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The circumstances of one {@code run} or {@code resume}. None of them changes a result.
 *
 * @param started the {@link System#nanoTime} from which wall time counts
 * @param report is given the summary, on rank 0, once all files are written
 */
public record Attempt(
    RunFolder folder,
    Launch launch,
    OptionalInt ranks,
    Optional<Duration> wallTime,
    long started,
    Signals signals,
    Consumer<Summary> report) {
  double elapsedSeconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
