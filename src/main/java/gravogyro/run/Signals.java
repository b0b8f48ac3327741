package gravogyro.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * While open, turns SIGUSR1, SIGTERM and Ctrl-C into a request to stop. A second Ctrl-C ends the
 * process at once, and SIGTERM does if the step takes too long. That is as safe as any kill.
 *
 * <p>Java's only way to catch SIGUSR1 is sun.misc.Signal. It is called by reflection because javac
 * warns of it in a way that cannot be suppressed.
 */
public final class Signals implements AutoCloseable {
  private static final int EXIT_INTERRUPTED = 130;
  private static final int EXIT_TERMINATED = 143;

  private final Map<String, Object> formerHandlers = new HashMap<>();
  private final AtomicBoolean interrupted = new AtomicBoolean();
  private volatile boolean received;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Duration timeout;

  /**
   * @param timeout how long the process may go on after SIGTERM
   */
  public Signals(Duration timeout) {
    this.timeout = timeout;
    for (String name : List.of("USR1", "TERM", "INT")) {
      try {
        formerHandlers.put(name, handle(name, handler(name)));
      } catch (ReflectiveOperationException unavailable) {
        // This system lacks the signal, or reserves it. The stop file works everywhere.
      }
    }
  }

  public boolean received() {
    return received;
  }

  @Override
  public void close() {
    closed.countDown();
    formerHandlers.forEach(
        (name, former) -> {
          try {
            handle(name, former);
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot restore the handler of SIG" + name, e);
          }
        });
  }

  private Object handler(String name) throws ClassNotFoundException {
    InvocationHandler action =
        (proxy, method, arguments) -> {
          if (name.equals("INT") && interrupted.getAndSet(true)) {
            Runtime.getRuntime().halt(EXIT_INTERRUPTED);
          }
          received = true;
          if (name.equals("TERM")) {
            haltUnlessClosedInTime();
          }
          return proxy;
        };
    Class<?>[] types = {Class.forName("sun.misc.SignalHandler")};
    return Proxy.newProxyInstance(Signals.class.getClassLoader(), types, action);
  }

  /** Each signal is handled on a thread of its own, which can wait. */
  private void haltUnlessClosedInTime() throws InterruptedException {
    if (!closed.await(timeout.toSeconds(), TimeUnit.SECONDS)) {
      System.err.printf(
          "gravogyro: still busy %s s after SIGTERM, so ending now; resume goes on from the last"
              + " checkpoint%n",
          timeout.toSeconds());
      Runtime.getRuntime().halt(EXIT_TERMINATED);
    }
  }

  private static Object handle(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }
}
