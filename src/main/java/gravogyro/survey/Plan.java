package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.config.ParameterMigration;
import java.util.List;
import java.util.Optional;

/**
 * A survey as the user describes it.
 *
 * @param base the parameter file
 * @param settings KEY=VALUE for every model
 * @param list a file of models; each of them is varied in turn
 * @param variations KEY=VALUES
 * @param sample how many points to take from the variations; 0 for all combinations
 * @param version of the format in which it was saved, which decides its defaults
 */
public record Plan(
    Optional<Source> base,
    List<String> settings,
    Optional<Source> list,
    List<String> variations,
    int sample,
    long seed,
    Policy policy,
    int version) {

  Plan onTeamsOf(int ranks) {
    Policy other = new Policy(ranks, policy.keepsRuns());
    return new Plan(base, settings, list, variations, sample, seed, other, version);
  }

  Design design() {
    if (variations.isEmpty() && (list.isEmpty() || sample > 0)) {
      throw new InputException(
          sample > 0
              ? "--sample needs --vary KEY=FROM:TO"
              : "survey needs --vary KEY=VALUES, or --models FILE.csv");
    }
    return list.map(
            file ->
                ModelList.parse(
                    file.text(), file.name(), version < ParameterMigration.PLAN_VERSION))
        .orElse(Design.ONE_MODEL)
        .times(sample > 0 ? Design.sample(variations, sample, seed) : Design.grid(variations));
  }
}
