package gravogyro.run;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import java.util.Optional;

/** Tells of a run that will never reach any of its stops. */
public final class Endless {
  private Endless() {}

  public static Optional<String> warning(Parameters parameters) {
    boolean endless =
        TideKeys.isolated(parameters)
            && parameters.find(Keys.STOP_CONTRAST).isEmpty()
            && parameters.find(Keys.STOP_TIME).isEmpty()
            && parameters.find(Keys.STOP_AGE).isEmpty();
    String stop =
        (parameters.find(Keys.SOLAR_MASSES).isPresent() ? Keys.STOP_AGE : Keys.STOP_TIME).key();
    return Optional.of("an isolated cluster keeps its mass, so this run has no end without " + stop)
        .filter(unused -> endless);
  }
}
