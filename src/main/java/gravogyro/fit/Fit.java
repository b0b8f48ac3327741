package gravogyro.fit;

import gravogyro.config.InputException;
import gravogyro.run.Allotment;
import gravogyro.run.ExitCode;
import gravogyro.run.Logbook;
import gravogyro.store.RunLock;
import gravogyro.survey.Campaign;
import gravogyro.survey.ModelQueue;
import gravogyro.survey.Policy;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Starts or resumes a fit: the search through the queue, and then the results.
 *
 * @param report is given the findings, on rank 0, once all files are written
 */
public record Fit(
    FitFolder folder, Allotment allotment, int ranksPerModel, Consumer<Findings> report) {
  /** The plan is asked for only on rank 0. */
  @SuppressWarnings("try") // The lock only has to be held.
  public int start(Supplier<FitPlan> planner) {
    return conduct(
        campaign -> {
          FitPlan plan = planner.get();
          requireMemory(plan);
          plan.doubts().forEach(campaign.log()::warn);
          folder.requireVacant();
          try (RunLock lock = lock(campaign)) {
            folder.requireVacant();
            folder.savePlan(plan);
            return search(campaign);
          }
        });
  }

  @SuppressWarnings("try")
  public int resume() {
    return conduct(
        campaign -> {
          try (RunLock lock = lock(campaign)) {
            requireMemory(folder.readPlan());
            return search(campaign);
          }
        });
  }

  private int search(Campaign campaign) {
    FitPlan plan = folder.readPlan();
    Logbook log = campaign.log();
    try (ModelQueue queue = campaign.openQueue(FitFolder.subject(plan), policy())) {
      plan.description().forEach(log::detail);
      Search search =
          new Search(plan, plan.effort(), new QueuedTrials(plan.family(), queue), log::inform);
      Findings findings = new Findings(plan, search.run(), folder.queue());
      new ResultFiles(findings).writeTo(folder);
      findings.verdicts().forEach(verdict -> log.warn(verdict.message()));
      try {
        log.inform("the figures are in " + new FitPage(findings, folder.path()).write());
      } catch (InputException e) {
        log.warn("no figures yet, but resume would draw them: " + e.getMessage());
      }
      report.accept(findings);
      return ExitCode.FINISHED;
    }
  }

  private int conduct(ToIntFunction<Campaign> driver) {
    return Campaign.conduct(allotment, folder.queue(), new Studio(folder), driver);
  }

  private void requireMemory(FitPlan plan) {
    policy().memory(plan.typical(), allotment.ranks()).requireFits();
  }

  private Policy policy() {
    return new Policy(ranksPerModel, true);
  }

  private RunLock lock(Campaign campaign) {
    return RunLock.acquire(folder.queue().top(), campaign.log()::warn);
  }
}
