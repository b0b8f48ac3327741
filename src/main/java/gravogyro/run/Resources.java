package gravogyro.run;

import gravogyro.parallel.Launch;
import gravogyro.parallel.Layout;
import java.time.Duration;
import java.util.Optional;

/**
 * The ranks and the time that a command has been given. Neither changes a result.
 *
 * @param started the {@link System#nanoTime} from which wall time counts
 */
public record Resources(
    Launch launch, Layout layout, Optional<Duration> wallTime, long started, Signals signals) {
  /** Whether the wall time is up after so many more seconds. */
  public boolean endsWithin(double seconds) {
    double then = (System.nanoTime() - started) * 1e-9 + seconds;
    return wallTime.filter(limit -> then >= limit.toSeconds()).isPresent();
  }
}
