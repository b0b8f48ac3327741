package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.run.ExitCode;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import gravogyro.survey.ModelQueue;
import gravogyro.survey.Policy;
import gravogyro.survey.QueueDriver;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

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
  @SuppressWarnings("try") // The lock only has to be held.
  public int start(Supplier<FitPlan> planner, BiConsumer<Path, List<Path>> permission) {
    return conduct(
        driver -> {
          FitPlan plan = planner.get();
          requireMemory(plan);
          Consumer<Path> permit = file -> permission.accept(file, plan.inputs());
          folder.claim(plan, permit);
          plan.doubts().forEach(driver.log()::warn);
          try (RunLock lock = lock(driver)) {
            folder.savePlan(plan, folder.claim(plan, permit));
            return search(driver);
          }
        });
  }

  @SuppressWarnings("try")
  public int resume() {
    return conduct(
        driver -> {
          try (RunLock lock = lock(driver)) {
            FitPlan plan = folder.readPlan();
            requireMemory(plan);
            folder.ownFiles().requireFree(folder.resultFiles(plan));
            return search(driver);
          }
        });
  }

  private int search(QueueDriver driver) {
    FitPlan plan = folder.readPlan();
    MessageLog log = driver.log();
    try (ModelQueue queue = driver.openQueue(FitFolder.subject(plan), policy())) {
      plan.description().forEach(log::detail);
      QueuedTrials trials = new QueuedTrials(plan.family(), queue);
      Search.Result result = new Search(plan, plan.budget(), trials, log::inform).run();
      RunFolder best =
          new BestRun(folder.queue(), queue, log::warn)
              .find(result.best().run().orElseThrow(), trials.model(result.best().shares()));
      FitResult fit = new FitResult(plan, result, best);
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
      return ExitCode.FINISHED;
    }
  }

  private int conduct(ToIntFunction<QueueDriver> driver) {
    return QueueDriver.conduct(resources, folder.queue(), new TrialMeasure(folder), driver);
  }

  private void requireMemory(FitPlan plan) {
    policy().memory(plan.typical(), resources.ranks()).requireFits();
  }

  private Policy policy() {
    return new Policy(ranksPerModel, true);
  }

  private RunLock lock(QueueDriver driver) {
    return RunLock.acquire(folder.queue().top(), driver.log()::warn);
  }
}
