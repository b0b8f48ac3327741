package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import gravogyro.survey.ModelQueue;
import gravogyro.survey.Policy;
import gravogyro.survey.QueueDriver;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Starts or resumes a fit: the search through the queue, and then the results.
 *
 * @param report is given the result, on rank 0, once all files are written
 */
public record Fit(
    FitFolder folder, Resources resources, int ranksPerModel, Consumer<FitResult> report) {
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
          folder.claim(plan, permit);
          plan.doubts().forEach(driver.log()::warn);
          driver.withLock(
              () -> {
                folder.savePlan(plan, folder.claim(plan, permit));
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
    folder.ownFiles().requireFree(folder.resultFiles(plan));
    search(driver, plan);
  }

  private void search(QueueDriver driver, FitPlan plan) {
    MessageLog log = driver.log();
    try (ModelQueue queue = driver.openQueue(FitFolder.subject(plan), policy())) {
      plan.description().forEach(log::detail);
      QueuedTrials trials = new QueuedTrials(plan.family(), queue);
      Search.Result result = new Search(plan, plan.budget(), trials, log::inform).run();
      RunFolder best =
          new BestRun(folder.queue(), queue, log::warn)
              .find(result.best().run().orElseThrow(), trials.model(result.best().shares()));
      FitResult fit = FitResult.of(plan, result, best);
      OwnFiles own = folder.ownFiles();
      own.requireFree(folder.resultFiles(plan));
      new ResultFiles(fit).writeTo(folder, own);
      fit.verdicts().forEach(verdict -> log.warn(verdict.message()));
      try {
        log.inform("the figures are in " + FitPage.write(fit, own));
      } catch (InputException e) {
        log.warn("no figures yet, but resume would draw them: " + e.getMessage());
      }
      report.accept(fit);
    }
  }

  private int drive(Consumer<QueueDriver> driver) {
    return QueueDriver.run(resources, folder.queue(), new TrialMeasure(folder), driver);
  }

  private void requireMemory(FitPlan plan) {
    policy().memory(plan.typical(), resources.layout()).requireFits();
  }

  private Policy policy() {
    return new Policy(ranksPerModel, true);
  }
}
