package gravogyro.run;

import gravogyro.config.Parameters;
import gravogyro.evolution.checkpoint.SolverStateArrays;
import gravogyro.evolution.checks.StepFailure;
import gravogyro.evolution.step.Evolution;
import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.Quantity;
import gravogyro.parallel.Ranks;
import gravogyro.store.Checkpoint;
import gravogyro.store.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What every rank does from the first step to the last. Only rank 0 has a recorder. */
final class RunLoop {
  private final Ranks ranks;
  private final Optional<Recorder> recorder;
  private final InterruptionVote vote;
  private final Evolution evolution;
  private final StopAndSnapshotRules rules;
  private final List<Integer> snapshotSteps = new ArrayList<>();
  private RunState now;

  /** Builds the initial model, or restores the checkpoint's state. */
  RunLoop(StartingPoint start, Attempt attempt, Ranks ranks, Optional<Recorder> recorder) {
    this.ranks = ranks;
    this.recorder = recorder;
    Parameters parameters = start.parameters();
    vote = new InterruptionVote(attempt, ranks, recorder);
    evolution = new Evolution(start.setup(), ranks);
    if (start.checkpoint().isPresent()) {
      Checkpoint saved = start.checkpoint().get();
      now =
          RunState.resumed(
              SolverStateArrays.restore(start.setup(), saved.state(), ranks), saved.history());
      snapshotSteps.addAll(saved.snapshotSteps());
      Parameters former = saved.history().parameters();
      boolean hadFinished =
          new StopAndSnapshotRules(former, now.solverState()).reached(now).isPresent()
              || StopAndSnapshotRules.endsOnTime(saved.history());
      if (hadFinished && !snapshotSteps.contains(now.step())) {
        snapshotSteps.add(now.step());
      }
    } else {
      now = RunState.initial(evolution.start());
    }
    rules = new StopAndSnapshotRules(parameters, now.solverState());
  }

  Ending run() {
    recorder.ifPresent(files -> files.begin(now));
    if (snapshotSteps.isEmpty()) {
      record(true);
      checkpoint();
    }
    Ending ending = evolve();
    int snapshots;
    try {
      snapshots = snapshotSteps.size() + (snapshotLastState(ending) ? 1 : 0);
    } finally {
      checkpoint();
    }
    List<Quantity> timings = ranks.timings();
    recorder.ifPresent(files -> files.end(now, ending, snapshots, timings));
    return ending;
  }

  private Ending evolve() {
    while (true) {
      InterruptionVote.Request request = vote.agree();
      Optional<Ending> ending = rules.reached(now).or(request::ending);
      if (ending.isPresent()) {
        return ending.get();
      } else if (request == InterruptionVote.Request.CHECKPOINT) {
        checkpoint();
      }
      RunState before = now;
      try {
        now = now.movedTo(evolution.advance(now.solverState(), rules.limit(now)));
      } catch (StepFailure failure) {
        return new Ending(
            failure.disrupted() ? Status.DISRUPTED : Status.FAILED,
            String.valueOf(failure.getMessage()));
      }
      record(rules.snapshotDue(before, now));
    }
  }

  private void record(boolean snapshotDue) {
    recorder.ifPresent(files -> files.step(now, rules.progress(now)));
    if (snapshotDue) {
      snapshot();
      snapshotSteps.add(now.step());
    }
  }

  /**
   * A run that is extended keeps this snapshot. One that was only interrupted replaces it, so as to
   * end with the same files as any other.
   */
  private boolean snapshotLastState(Ending ending) {
    if (snapshotSteps.contains(now.step())) {
      return false;
    }
    try {
      snapshot();
      return true;
    } catch (NumericalFailure failure) {
      if (ending.status() != Status.FAILED && ending.status() != Status.DISRUPTED) {
        throw failure;
      }
      return false;
    }
  }

  private void snapshot() {
    List<Quantity> datasets = now.snapshot(ranks);
    recorder.ifPresent(files -> files.snapshot(snapshotSteps.size(), datasets));
  }

  private void checkpoint() {
    List<Quantity> state = SolverStateArrays.save(now.solverState(), ranks);
    List<Quantity> timings = ranks.timings();
    recorder.ifPresent(
        files -> files.checkpoint(now.step(), state, List.copyOf(snapshotSteps), timings));
  }
}
