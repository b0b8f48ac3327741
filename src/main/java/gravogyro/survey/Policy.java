package gravogyro.survey;

import gravogyro.config.Parameters;
import gravogyro.evolution.MemoryEstimate;
import gravogyro.parallel.Launch;
import gravogyro.run.Memory;
import java.util.OptionalInt;

/**
 * How a queue's models are run. Neither changes an outcome.
 *
 * @param ranksPerModel all ranks work on one model if they are fewer
 * @param keepsRuns whether a run's folder stays once its outcome is recorded
 */
public record Policy(int ranksPerModel, boolean keepsRuns) {
  /** What this process needs while all its ranks run models like this one. */
  public Memory memory(Parameters model, OptionalInt ranks) {
    int team = Math.min(ranksPerModel, Launch.size(ranks));
    int threads = Launch.threads(ranks);
    long perTeam = MemoryEstimate.bytes(model.setup(), team, Math.min(team, threads));
    int teams = (threads + team - 1) / team;
    return Memory.ofBytes(teams * perTeam);
  }
}
