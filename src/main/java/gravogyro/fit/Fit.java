package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.FitPage;
import gravogyro.fit.report.FitResult;
import gravogyro.fit.report.Reruns;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Policy;
import gravogyro.queue.QueueDriver;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.OwnFiles;
import gravogyro.store.RunFolder;
import java.nio.file.Files;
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
   * @param again whether a folder that holds this very plan is resumed
   * @param permission is given each foreign file that is in the way, with the fit's inputs, and
   *     throws if it has to stay
   */
  public int start(
      Supplier<FitPlan> planner, boolean again, BiConsumer<Path, List<Path>> permission) {
    return drive(
        driver -> {
          FitPlan plan = planner.get();
          if (again && folder.holds(plan)) {
            driver.withLock(() -> resume(driver, List.of()));
            return;
          }
          requireMemory(plan);
          Consumer<Path> permit = file -> permission.accept(file, plan.inputs());
          folder.claim(plan, format, permit);
          plan.doubts().forEach(driver.log()::warn);
          driver.withLock(
              () -> {
                folder.savePlan(plan, folder.claim(plan, format, permit));
                search(driver, folder.readPlan(), Optional.empty());
              });
        });
  }

  /** The settings may change fit.models. */
  public int resume(List<String> settings) {
    return drive(driver -> driver.withLock(() -> resume(driver, settings)));
  }

  private void resume(QueueDriver driver, List<String> settings) {
    FitPlan plan = folder.readPlan();
    MessageLog log = driver.log();
    Optional<Integer> models = Allowance.asked(settings, plan.budget(), folder);
    requireMemory(plan);
    PlanMigration.surprise(plan.family()).ifPresent(log::warn);
    List<Path> results = folder.resultFiles(plan, format);
    if (folder.isFinished() && folder.allowance().isEmpty()) {
      if (models.isEmpty()) {
        log.inform(
            "an earlier release has finished this fit; to go on from its models, give --set fit.models=N");
        return;
      }
      folder
          .ownFiles()
          .setAside(results.stream().filter(Files::exists).toList())
          .ifPresent(aside -> log.warn("the results so far have been moved to " + aside));
    }
    folder.prepareToResume(results, plan.typical(), log::warn);
    search(driver, plan, models);
  }

  private void search(QueueDriver driver, FitPlan plan, Optional<Integer> models) {
    MessageLog log = driver.log();
    try (ModelQueue queue = driver.openQueue(FitFolder.subject(plan), policy())) {
      plan.description().forEach(log::detail);
      Allowance saved =
          folder
              .allowance()
              .orElseGet(() -> Allowance.adopting(queue.labels().keySet(), plan.budget()));
      Allowance allowance = new Allowance(models.orElse(saved.models()), saved.adopted());
      folder.allow(allowance);
      Interim interim = new Interim(folder, plan, format, log);
      QueuedTrials trials =
          new QueuedTrials(
              plan.family(), queue, queue.byLabel(allowance.adopted(), interim::write));
      List<Trial> earlier = trials.recordedBefore(allowance.adopted(), folder);
      queue.expectAtMost(
          plan.modelKeys().length == 0 || plan.budget().withSketches()
              ? 0
              : allowance.models() - earlier.size());
      Search.Result result =
          new Search(plan, plan.budget(), trials, interim).run(earlier, allowance.models());
      queue.expectAtMost(0);
      Reruns reruns = trials.reruns(result.best().shares(), plan.budget().checksGrids());
      RunFolder best = new BestRun(folder.queue(), trials, log::warn).find(result.best());
      conclude(FitResult.of(plan, result, best, reruns), log);
    }
  }

  /** fit.json comes after the other tables, so that scripts can wait for it. */
  private void conclude(FitResult fit, MessageLog log) {
    folder.ownFiles().requireFree(folder.resultFiles(fit.plan(), format));
    folder.writeTrials(fit.plan(), fit.search().trials());
    OwnFiles own = folder.ownFiles();
    folder.writeResults(fit, own);
    own.writeText(folder.jsonFile, fit.json());
    fit.verdicts().forEach(verdict -> log.warn(verdict.message()));
    try {
      log.inform("the figures are in " + FitPage.write(fit, own, format));
    } catch (InputException e) {
      log.warn("no figures yet, but resume would draw them: " + e.getMessage());
    }
    report.accept(fit);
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
