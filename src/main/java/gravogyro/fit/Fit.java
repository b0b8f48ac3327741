package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.FitPage;
import gravogyro.fit.report.FitResult;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Policy;
import gravogyro.queue.QueueDriver;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.AtomicFile;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Starts or resumes a fit: the search through the queue, and then the results.
 *
 * @param report is given the result, on rank 0, once all files are written
 */
public record Fit(
    FitFolder folder,
    Resources resources,
    int ranksPerModel,
    FigureFormat format,
    Consumer<FitResult> report) {
  /**
   * The plan is asked for only on rank 0.
   *
   * @param permission is given each foreign file that is in the way, with the fit's inputs, and
   *     throws if it has to stay
   */
  public int start(Supplier<FitPlan> planner, BiConsumer<Path, List<Path>> permission) {
    return drive(
        driver -> {
          FitPlan plan = planner.get();
          requireMemory(plan);
          Consumer<Path> permit = file -> permission.accept(file, plan.inputs());
          folder.claim(plan, format, permit);
          plan.doubts().forEach(driver.log()::warn);
          driver.withLock(
              () -> {
                folder.savePlan(plan, folder.claim(plan, format, permit));
                search(driver, folder.readPlan());
              });
        });
  }

  public int resume() {
    return drive(driver -> driver.withLock(() -> resume(driver)));
  }

  private void resume(QueueDriver driver) {
    FitPlan plan = folder.readPlan();
    requireMemory(plan);
    PlanMigration.surprise(plan.family()).ifPresent(driver.log()::warn);
    folder.prepareToResume(folder.resultFiles(plan, format), plan.typical(), driver.log()::warn);
    search(driver, plan);
  }

  private void search(QueueDriver driver, FitPlan plan) {
    MessageLog log = driver.log();
    try (ModelQueue queue = driver.openQueue(FitFolder.subject(plan), policy())) {
      plan.description().forEach(log::detail);
      QueuedTrials trials = new QueuedTrials(plan.family(), queue);
      queue.expectAtMost(plan.modelKeys().length == 0 ? 0 : plan.budget().models());
      BiConsumer<List<Trial>, String> progress =
          (tried, line) -> showProgress(BestSoFar.of(plan, tried), line, log);
      Search.Result result = new Search(plan, plan.budget(), trials, progress).run();
      AtomicFile.writeText(folder.progressFile, BestSoFar.of(plan, result.trials()).json());
      queue.expectAtMost(0);
      double[] shares = result.best().shares();
      Optional<Trial> finer =
          plan.budget().checksGrids() ? Optional.of(trials.onFinerGrids(shares)) : Optional.empty();
      RunFolder best =
          new BestRun(folder.queue(), queue, log::warn)
              .find(result.best().run().orElseThrow(), trials.model(shares));
      FitResult fit = FitResult.of(plan, result, best, finer);
      OwnFiles own = folder.ownFiles();
      own.requireFree(folder.resultFiles(plan, format));
      folder.writeResults(fit, own);
      fit.verdicts().forEach(verdict -> log.warn(verdict.message()));
      try {
        log.inform("the figures are in " + FitPage.write(fit, own, format));
      } catch (InputException e) {
        log.warn("no figures yet, but resume would draw them: " + e.getMessage());
      }
      report.accept(fit);
    }
  }

  private void showProgress(BestSoFar best, String line, MessageLog log) {
    log.inform(best.values().isEmpty() ? line : line + "; best so far: " + best);
    AtomicFile.writeText(folder.progressFile, best.json());
  }

  private int drive(Consumer<QueueDriver> driver) {
    return QueueDriver.run(resources, folder.queue(), new TrialMeasure(folder), driver);
  }

  private void requireMemory(FitPlan plan) {
    policy().memory(plan.typical().setup(), resources.layout()).requireFits();
  }

  private Policy policy() {
    return new Policy(ranksPerModel, true);
  }
}
