package gravogyro.fit;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.run.Summary;
import java.util.Optional;

/** Tells whether a run has reached the age at which it is to be compared. */
final class AgeCheck {
  private static final double ROUNDING = 1e-9;

  private AgeCheck() {}

  /** When it ended, in words, if that was before stop.age_myr. */
  static Optional<String> shortfall(Parameters model, Summary end) {
    double reached = end.number("age_myr").orElse(0.0);
    return model
        .find(Keys.STOP_AGE)
        .filter(age -> reached < age * (1 - ROUNDING))
        .map(
            age ->
                "at %s Myr, before stop.age_myr = %s"
                    .formatted(Decimals.rounded(reached, 6), Decimals.exact(age)));
  }
}
