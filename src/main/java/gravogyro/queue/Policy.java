package gravogyro.queue;

import gravogyro.evolution.Setup;
import gravogyro.evolution.step.MemoryEstimate;
import gravogyro.parallel.Layout;
import gravogyro.run.Memory;

/**
 * How a queue's models are run. Neither changes an outcome.
 *
 * @param ranksPerModel all ranks work on one model if they are fewer
 * @param keepsRuns whether a run's folder stays once its outcome is recorded
 */
public record Policy(int ranksPerModel, boolean keepsRuns) {
  /** What this process needs while all its ranks run models like this one. */
  public Memory memory(Setup model, Layout layout) {
    int team = Math.min(ranksPerModel, layout.ranks());
    int here = layout.ranksHere();
    long perTeam =
        MemoryEstimate.bytes(model, new Layout(team, layout.threads()), Math.min(team, here));
    int teams = (here + team - 1) / team;
    return Memory.ofBytes(teams * perTeam);
  }
}
