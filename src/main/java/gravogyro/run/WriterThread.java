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
  private volatile @Nullable Throwable failure;

  synchronized void submit(Runnable task) {
    last = CompletableFuture.runAsync(() -> attempt(task), thread);
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  synchronized void await() {
    last.join();
  }

  @Override
  public void close() {
    await();
    thread.shutdown();
  }

  private void attempt(Runnable task) {
    try {
      if (failure == null) {
        task.run();
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }
}
