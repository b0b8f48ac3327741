package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.queue.Model;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Outcome;
import gravogyro.queue.QueueFolder;
import gravogyro.queue.RunChanges;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the best model's run as the search saw it. The search itself needs only the journal, but
 * the results need the run's files, which the user may have extended, replaced or removed.
 */
record BestRun(QueueFolder folder, ModelQueue queue, Consumer<String> warnings) {
  /** Runs the model again under the queue's next number, for as long as its runs have changed. */
  RunFolder find(int number, Model model) {
    Outcome seen = queue.outcome(number).orElseThrow();
    RunFolder first = folder.run(number);
    RunFolder run = first;
    while (!isIntact(run, seen)) {
      boolean fresh = queue.outcome(queue.nextNumber()).isEmpty();
      run = folder.run(queue.nextNumber());
      queue.evaluate(List.of(model));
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

  private static boolean isIntact(RunFolder run, Outcome seen) {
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
