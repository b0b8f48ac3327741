package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.fit.search.Trial;
import gravogyro.queue.Outcome;
import gravogyro.queue.QueueFolder;
import gravogyro.queue.RunChanges;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the best model's run as the search saw it. The search itself needs only the journal, but
 * the results need the run's files, which the user may have extended, replaced or removed.
 */
record BestRun(QueueFolder folder, QueuedTrials trials, Consumer<String> warnings) {
  /** Runs the model again under another number, for as long as its runs have changed. */
  RunFolder find(Trial best) {
    Outcome seen = trials.queue().outcome(best.run().orElseThrow()).orElseThrow();
    RunFolder first = folder.run(best.run().orElseThrow());
    RunFolder run = first;
    Set<Integer> recorded = trials.queue().labels().keySet();
    for (int count = 1; !isIntact(run, seen); count++) {
      int number = trials.repetition(best.shares(), count).run().orElseThrow();
      boolean fresh = !recorded.contains(number);
      run = folder.run(number);
      if (fresh && !isIntact(run, seen)) {
        throw new InputException(
            "the best run, %s, has changed, and this release or machine does not repeat it exactly; the results are left as they were. Restore that folder, or fit anew in another"
                .formatted(first.path()));
      }
    }
    if (!run.equals(first)) {
      warnings.accept(
          "the best run, %s, has changed since it ended; the results are from its repetition in %s"
              .formatted(first.path(), run.path()));
    }
    return run;
  }

  static boolean isIntact(RunFolder run, Outcome seen) {
    try {
      History history = run.readHistory();
      SavedCluster last = run.lastState();
      last.parameters().requireSameEvolution(history.parameters());
      return RunChanges.endedAs(run, seen) && last.time() == history.last("time");
    } catch (InputException lostOrReplaced) {
      return false;
    }
  }
}
