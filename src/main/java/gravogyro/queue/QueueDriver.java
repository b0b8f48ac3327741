package gravogyro.queue;

import gravogyro.config.InputException;
import gravogyro.parallel.Channels;
import gravogyro.parallel.Daemons;
import gravogyro.parallel.Workers;
import gravogyro.run.ExitCode;
import gravogyro.run.Logging;
import gravogyro.run.MessageLog;
import gravogyro.run.Resources;
import gravogyro.store.RunLock;
import gravogyro.store.StoreException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * Many models on many ranks. One driver decides what to run, on a thread beside rank 0, and all
 * ranks work for it:
 *
 * <pre>{@code
 * return QueueDriver.run(resources, folder, measure, driver -> driver.withLock(() -> {
 *   try (ModelQueue queue = driver.openQueue(subject, policy)) {
 *     List<Outcome> outcomes = queue.evaluate(models);
 *     ...
 *   }
 * }));
 * }</pre>
 *
 * <p>Only the driver has to read and check the user's input. If it throws an {@link
 * InputException}, a {@link StoreException} or a {@link QueueStopped}, the user is told once, and
 * every process exits with the code that fits.
 *
 * @param log standard error and, once the queue is open, the folder's run.log
 */
public record QueueDriver(
    Channels channels, Resources resources, QueueFolder folder, MessageLog log) {
  /** Every process of the launch calls this, and gets the driver's exit code. */
  public static int run(
      Resources resources, QueueFolder folder, Measure measure, Consumer<QueueDriver> driver) {
    MessageLog log = new MessageLog(Logging::load);
    ToIntFunction<Channels> onRank =
        channels -> {
          QueueDriver here = new QueueDriver(channels, resources, folder, log);
          Executor beside = task -> Daemons.start("dispatcher", task);
          CompletableFuture<Integer> exitCode =
              channels.world().rank() == 0
                  ? CompletableFuture.supplyAsync(() -> here.drive(driver), beside)
                  : CompletableFuture.completedFuture(ExitCode.FINISHED);
          try (Workers threads = Workers.of(resources.layout().threads())) {
            new Worker(here, measure, threads).serve();
          }
          return exitCode.join();
        };
    return resources.launch().runWithChannels(resources.layout().ranks(), folder.path(), onRank);
  }

  /** Makes the folder if need be, and holds its lock meanwhile. */
  @SuppressWarnings("try") // The lock only has to be held.
  public void withLock(Runnable work) {
    try (RunLock lock = RunLock.acquire(folder.top(), log::warn)) {
      work.run();
    }
  }

  /**
   * Can be called once, within {@link #withLock}.
   *
   * @param subject stands for all that the models' labels leave unsaid, such as a checksum of their
   *     common parameters. A folder with the outcomes of another subject is refused.
   */
  public ModelQueue openQueue(String subject, Policy policy) {
    log.open(folder.top().logFile());
    Journal journal = Journal.forWriting(folder.journalFile(), subject);
    Dispatcher dispatcher =
        new Dispatcher(
            channels.mailbox(), new Teams(channels.world().size(), policy.ranksPerModel()));
    return new ModelQueue(this, journal, dispatcher, policy);
  }

  private int drive(Consumer<QueueDriver> driver) {
    try {
      driver.accept(this);
      return ExitCode.FINISHED;
    } catch (QueueStopped stop) {
      if (stop.isFault) {
        log.error(stop.reason + "; once that is mended, resume continues");
        return ExitCode.FAILED;
      }
      log.inform(stop.reason + "; resume continues");
      return ExitCode.RESUMABLE;
    } catch (InputException e) {
      log.error(String.valueOf(e.getMessage()));
      return ExitCode.BAD_INPUT;
    } catch (StoreException e) {
      log.error(String.valueOf(e.getMessage()));
      return ExitCode.FAILED;
    } finally {
      log.close();
      Dispatcher.tell(channels.mailbox(), 0, channels.world().size(), Order.to(Order.Action.EXIT));
    }
  }
}
