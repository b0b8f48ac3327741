package gravogyro.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * A thread that does tasks in order, so that no rank waits for a disk or for a library to load.
 * After a task has failed the later ones are dropped: a checkpoint must not vouch for a snapshot
 * that was never written.
 */
final class WriterThread implements AutoCloseable {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "files"));
  private CompletableFuture<@Nullable Void> last = CompletableFuture.completedFuture(null);

  synchronized void submit(Runnable task) {
    last = last.thenRunAsync(task, thread);
  }

  synchronized boolean hasFailed() {
    return last.isCompletedExceptionally();
  }

  /** Waits for all tasks, and gives what the one that failed has thrown. */
  synchronized Optional<Throwable> await() {
    return last.handle((done, wrapped) -> Optional.ofNullable(wrapped).map(Throwable::getCause))
        .join();
  }

  @Override
  public void close() {
    await();
    thread.shutdown();
  }
}
