package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.FitPage;
import gravogyro.fit.report.FitResult;
import gravogyro.fit.report.Reruns;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.run.MessageLog;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the files of an unfinished fit up to date. They are written only before new work, so a
 * search that resumes passes quickly over its recorded batches.
 */
final class Interim implements Search.Listener {
  /** The page waits so many times as long as it took to draw. */
  private static final int PATIENCE = 20;

  private final FitFolder folder;
  private final FitPlan plan;
  private final FigureFormat format;
  private final MessageLog log;
  private List<Trial> trials = List.of();
  private Optional<Search.Result> found = Optional.empty();
  private long due = System.nanoTime();

  Interim(FitFolder folder, FitPlan plan, FigureFormat format, MessageLog log) {
    this.folder = folder;
    this.plan = plan;
    this.format = format;
    this.log = log;
  }

  @Override
  public void tried(List<Trial> all, String line) {
    trials = all;
    found = Optional.empty();
    BestSoFar best = BestSoFar.of(plan, all);
    log.inform(best.values().isEmpty() ? line : line + "; best so far: " + best);
  }

  @Override
  public void found(Search.Result soFar) {
    trials = soFar.trials();
    found = Optional.of(soFar);
  }

  /** A file that the user has changed meanwhile is no reason to stop the search. */
  void write() {
    long start = System.nanoTime();
    try {
      if (!trials.isEmpty() && !folder.isFinished()) {
        folder.writeTrials(plan, trials);
        if (found.isPresent() && start - due >= 0) {
          RunFolder best = folder.queue().run(found.get().best().run().orElseThrow());
          FitResult fit = FitResult.of(plan, found.get(), best, Reruns.NONE);
          OwnFiles own = folder.ownFiles();
          folder.writeResults(fit, own);
          FitPage.write(fit, own, format);
          due = System.nanoTime() + PATIENCE * (System.nanoTime() - start);
        }
      }
    } catch (InputException e) {
      log.warn("the results so far are incomplete: " + e.getMessage());
    }
  }
}
