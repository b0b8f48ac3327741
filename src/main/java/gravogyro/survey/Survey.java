package gravogyro.survey;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import gravogyro.config.InputException;
import gravogyro.queue.Measure;
import gravogyro.queue.ModelQueue;
import gravogyro.queue.Outcome;
import gravogyro.queue.QueueDriver;
import gravogyro.queue.QueueFolder;
import gravogyro.queue.QueueStopped;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.Provenance;
import gravogyro.store.StoreException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Starts or resumes a survey: one batch of models through the queue, and then their table.
 *
 * @param report is given the number of models with each status, once all have ended
 */
public record Survey(SurveyFolder folder, Resources resources, Consumer<Map<String, Long>> report) {
  /**
   * The plan is asked for only on rank 0. With {@code again}, a folder that holds it is resumed.
   */
  public int start(Supplier<Plan> planner, boolean again) {
    return drive(
        driver -> {
          Plan plan = planner.get();
          if (again && folder.holds(plan)) {
            driver.withLock(() -> resume(driver, OptionalInt.empty()));
            return;
          }
          folder.requireVacant();
          Requirements requirements =
              Requirements.of(plan, resources.layout(), driver.log()::inform);
          requirements.doubts().forEach(driver.log()::warn);
          driver.withLock(
              () -> {
                folder.requireVacant();
                folder.savePlan(plan, requirements.largest());
                evaluate(driver, Models.of(folder.readPlan()));
              });
        });
  }

  public int resume(OptionalInt ranksPerModel) {
    return drive(driver -> driver.withLock(() -> resume(driver, ranksPerModel)));
  }

  private void resume(QueueDriver driver, OptionalInt ranksPerModel) {

    Models models = Models.of(folder.readPlan().onTeamsOf(ranksPerModel));
    requireMemory(models, driver.log());
    folder.prepareToResume(folder.tableFiles, models.parameters(0), driver.log()::warn);
    evaluate(driver, models);
  }

  private int drive(Consumer<QueueDriver> driver) {
    return QueueDriver.run(resources, folder.queue(), Measure.NOTHING, driver);
  }

  /** The models were checked at the start, but the heap and the ranks may be others now. */
  private void requireMemory(Models models, MessageLog log) {
    Plan plan = models.plan();
    folder
        .largestModel()
        .filter(number -> number >= 0 && number < models.count())
        .map(number -> plan.policy().memory(models.parameters(number).setup(), resources.layout()))
        .orElseGet(() -> Requirements.of(plan, resources.layout(), log::inform).memory())
        .requireFits();
  }

  private void evaluate(QueueDriver driver, Models models) {
    MessageLog log = driver.log();
    Provenance provenance = Provenance.of(models.parameters(0), resources.layout().ranks());
    QueueFolder relative = new QueueFolder(Path.of(""));
    Runnable tabulate =
        () -> SurveyTable.read(folder, models, relative, log::inform).write(folder, provenance);
    try (ModelQueue queue = driver.openQueue(folder.subject(), models.plan().policy())) {
      String noun = models.count() == 1 ? " model" : " models";
      log.introduce(
          provenance, resources.layout().threads(), "a survey of " + models.count() + noun);
      List<Outcome> outcomes = queue.evaluate(models.all());
      tabulate.run();
      conclude(log, outcomes);
    } catch (QueueStopped stop) {
      try {
        tabulate.run();
      } catch (StoreException | InputException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      throw stop;
    }
  }

  private void conclude(MessageLog log, List<Outcome> outcomes) {
    long failed = outcomes.stream().filter(Outcome::failed).count();
    if (failed > 0) {
      log.warn(failed + " of the models failed; the table gives the reasons");
    }
    log.inform("all models have ended; their table is " + folder.csvFile);
    report.accept(outcomes.stream().collect(groupingBy(Outcome::status, TreeMap::new, counting())));
  }
}
