package gravogyro.queue;

import gravogyro.config.InputException;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.AtomicFile;
import gravogyro.store.RunFolder;
import gravogyro.store.StoreException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Evaluates batches of models on all ranks, each team taking the next model as it becomes free.
 *
 * <p>Every outcome is recorded. So a driver that chooses its batches from earlier outcomes alone
 * resumes by simply starting over: what is recorded comes back at once, and a run that was under
 * way goes on from its checkpoint.
 */
public final class ModelQueue implements AutoCloseable {
  private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

  private final QueueFolder folder;
  private final Journal journal;
  private final Dispatcher dispatcher;
  private final Policy policy;
  private final Resources resources;
  private final MessageLog log;
  private final QueueProgress progress;
  private int asked;
  private boolean hasWarned;
  private Optional<QueueStopped> stop = Optional.empty();

  ModelQueue(QueueDriver driver, Journal journal, Dispatcher dispatcher, Policy policy) {
    this.journal = journal;
    this.dispatcher = dispatcher;
    this.policy = policy;
    folder = driver.folder();
    resources = driver.resources();
    log = driver.log();
    progress = new QueueProgress(log);
  }

  /**
   * The outcome of each model, which is numbered by its place. The list reads them from disk as
   * they are asked for, while the queue is open.
   *
   * @throws QueueStopped if a stop is asked for or a file cannot be written, once every rank is at
   *     rest
   */
  public List<Outcome> evaluate(List<Model> all) {
    if (all.size() > QueueFolder.MOST_MODELS) {
      throw new InputException("a folder takes at most " + QueueFolder.MOST_MODELS + " models");
    }
    List<Integer> waiting = unrecorded(IntStream.range(0, all.size()).boxed().toList(), all::get);
    if (!waiting.isEmpty()) {
      for (int number : folder.presentRuns()) {
        if (number < all.size() && !journal.holds(number)) {
          RunChanges.requireUnchanged(folder.run(number), all.get(number).parameters().get());
        }
      }
      work(waiting, all::get);
    }
    return new Computed<>(all.size(), i -> outcome(i).orElseThrow());
  }

  /**
   * Evaluates batch after batch, and gives each model's number. No label is run twice.
   *
   * @param least the numbers below it are neither given nor looked at
   * @param beforeWork is run before each batch that is not yet wholly recorded
   */
  public Function<List<Model>, List<Integer>> byLabel(int least, Runnable beforeWork) {
    Numbering numbering = new Numbering(folder, labels(), least);
    return batch -> {
      List<Integer> numbers = batch.stream().map(numbering::of).toList();
      IntFunction<Model> models = number -> batch.get(numbers.indexOf(number));
      List<Integer> waiting = unrecorded(numbers.stream().distinct().toList(), models);
      if (!waiting.isEmpty()) {
        beforeWork.run();
        work(waiting, models);
      }
      return numbers;
    };
  }

  /** Those of the recorded models, by their numbers. */
  public SortedMap<Integer, String> labels() {
    return journal.labels();
  }

  /** Lets the progress count towards so many models in all, or with 0 to the end of each batch. */
  public void expectAtMost(int models) {
    progress.expectAtMost(models);
  }

  /** That of any model, if it has been recorded. */
  public Optional<Outcome> outcome(int number) {
    return journal.outcome(number);
  }

  /** Interrupts the teams, if a bug has cut a batch short. */
  @Override
  public void close() {
    try (journal) {
      dispatcher.interruptAll();
      while (dispatcher.hasBusyTeam()) {
        dispatcher.awaitReport(POLL_INTERVAL);
      }
    }
  }

  private List<Integer> unrecorded(List<Integer> numbers, IntFunction<Model> models) {
    asked += numbers.size();
    return numbers.stream().filter(number -> !isRecorded(number, models.apply(number))).toList();
  }

  private void work(List<Integer> numbers, IntFunction<Model> models) {
    Queue<Integer> waiting = new ArrayDeque<>(numbers);
    AtomicFile.prepareFolder(folder.runs());
    progress.begin(asked, waiting.size());
    while (dispatcher.hasBusyTeam() || (stop.isEmpty() && !waiting.isEmpty())) {
      requestToStop().ifPresent(reason -> stop(new QueueStopped(reason, false)));
      while (stop.isEmpty() && dispatcher.hasIdleTeam() && !waiting.isEmpty()) {
        int number = waiting.remove();
        dispatcher.assign(number, models.apply(number).parameters().get().toToml());
      }
      progress.show();
      dispatcher
          .awaitReport(POLL_INTERVAL)
          .ifPresent(report -> take(report, models.apply(report.number())));
    }
    progress.noteOverhead();
    journal.force();
    stop.ifPresent(unused -> folder.top().removeStopFile());
    if (!numbers.stream().allMatch(journal::holds)) {
      QueueStopped cause = stop.orElseThrow();
      throw new QueueStopped("stopped with " + progress + ": " + cause.reason, cause.isFault);
    }
  }

  /** Each team gets a first model whatever the time, so that a chain of short jobs gets on. */
  private Optional<String> requestToStop() {
    if (resources.signals().received()) {
      return Optional.of("received a signal");
    } else if (Files.exists(folder.top().stopFile())) {
      return Optional.of("found a stop file");
    }
    boolean mayStop = dispatcher.hasServedEveryTeam() && dispatcher.hasIdleTeam();
    return Optional.of("the wall time is up").filter(unused -> mayStop && resources.endsWithin(0));
  }

  private void take(Report report, Model model) {
    Outcome outcome = report.outcome();
    if (outcome.stop().isPresent()) {
      stop(outcome.stop().get());
      return;
    }
    try {
      journal.add(report.number(), model.label(), outcome);
    } catch (StoreException e) {
      stop(new QueueStopped(String.valueOf(e.getMessage()), true));
      return;
    }
    progress.count(report);
    note(report, model, outcome);
    if (!keeps(model, outcome)) {
      dispatcher.discard(report);
    }
  }

  /** Thousands of warnings would flood the screen, so only the first goes there. */
  private void note(Report report, Model model, Outcome outcome) {
    log.detail(
        "model %s (%s) %s: %s"
            .formatted(report.number(), model.label(), outcome.status(), outcome.reason()));
    if (report.warnings().isEmpty() || model.isScratch()) {
      return;
    }
    String warning = folder.run(report.number()).path() + ": " + report.warnings();
    if (hasWarned) {
      log.warnInFile(warning);
    } else {
      log.warn(warning + " (the warnings of further models go to " + folder.top().logFile() + ")");
    }
    hasWarned = true;
  }

  /** A fault outranks a request, and otherwise the first cause stands. */
  private void stop(QueueStopped cause) {
    if (stop.isEmpty()) {
      dispatcher.interruptAll();
    }
    stop = stop.filter(earlier -> earlier.isFault || !cause.isFault).or(() -> Optional.of(cause));
  }

  private boolean isRecorded(int number, Model model) {
    Optional<Journal.Entry> entry = journal.find(number);
    if (entry.isEmpty()) {
      return false;
    } else if (!entry.get().label().equals(model.label())) {
      throw new InputException(
          "model %s was run with %s, not %s; start anew in another folder"
              .formatted(number, entry.get().label(), model.label()));
    }
    RunFolder run = folder.run(number);
    Outcome outcome = entry.get().outcome();
    // A kill may have come between the record and the removal. A later run there is the user's.
    if (!keeps(model, outcome) && Files.exists(run.path()) && !RunChanges.ranAfter(run, outcome)) {
      run.remove();
    }
    return true;
  }

  private boolean keeps(Model model, Outcome outcome) {
    return policy.keepsRuns()
        && !model.isScratch()
        && !outcome.status().equals(Outcome.NO_EQUILIBRIUM);
  }
}
