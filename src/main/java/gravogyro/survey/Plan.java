package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.config.ParameterMigration;
import gravogyro.queue.Policy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A survey as the user describes it.
 *
 * @param base the parameter file
 * @param settings KEY=VALUE for every model
 * @param list a file of models; each of them is varied in turn
 * @param variations KEY=VALUES
 * @param sample how many points to take from the variations; 0 for all combinations
 * @param storedVersion that of its format if it was read from a survey's folder
 */
public record Plan(
    Optional<InputFile> base,
    List<String> settings,
    Optional<InputFile> list,
    List<String> variations,
    int sample,
    long seed,
    Policy policy,
    OptionalInt storedVersion) {

  Plan onTeamsOf(OptionalInt ranks) {
    Policy other = new Policy(ranks.orElse(policy.ranksPerModel()), policy.keepsRuns());
    return new Plan(base, settings, list, variations, sample, seed, other, storedVersion);
  }

  /** It decides the defaults. */
  int version() {
    return storedVersion.orElse(ParameterMigration.PLAN_VERSION);
  }

  Design design() {
    if (variations.isEmpty() && (list.isEmpty() || sample > 0)) {
      throw new InputException(
          sample > 0
              ? "--sample needs --vary KEY=FROM:TO"
              : "survey needs --vary KEY=VALUES, or --models FILE.csv");
    }
    return list.map(file -> ModelList.parse(file.text(), file.name(), storedVersion.isPresent()))
        .orElse(Design.ONE_MODEL)
        .times(sample > 0 ? Design.sample(variations, sample, seed) : Design.grid(variations));
  }
}
