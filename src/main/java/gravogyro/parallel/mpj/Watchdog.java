package gravogyro.parallel.mpj;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.parallel.Daemons;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Mailbox;
import gravogyro.parallel.mpj.Link.Frame;
import gravogyro.parallel.mpj.Link.FrameType;
import java.io.IOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Ends this process's rank when another dies, freezes or gets stuck, where MPJ would wait for ever,
 * and brings all ranks to the same exit code. Rank 0 watches the others, and they watch rank 0.
 *
 * <p>Time is counted in this thread's own ticks, so that a job which is suspended as a whole does
 * not wake up to find all its ranks overdue.
 */
final class Watchdog {
  /** How many timeouts a live rank may spend between two messages, or waiting for one. */
  private static final int STALL_TIMEOUTS = 30;

  /** Rank 0 may give up alone, and leave the others waiting for a message. */
  private static final int GRACE_SECONDS = 2;

  private static final long TICK_NANOSECONDS = 1_000_000_000;

  interface Work {
    void run() throws IOException, InterruptedException;
  }

  private sealed interface Event {}

  private record Received(int rank, Frame frame) implements Event {}

  private record Finished(int exitCode) implements Event {}

  private record Threw(Throwable thrown) implements Event {}

  private final Placement placement;
  private final SocketMailbox mailbox;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  /** 0 until MPJ has connected; then odd while computing and even while exchanging. */
  private final AtomicLong progress = new AtomicLong();

  private final Map<Integer, Integer> silentSeconds = new HashMap<>();
  private final Set<Integer> done = new HashSet<>();
  private Map<Integer, Link> links = Map.of();
  private long lastProgress;
  private int stalledSeconds;
  private OptionalInt ownExitCode = OptionalInt.empty();
  private OptionalInt commonExitCode = OptionalInt.empty();

  Watchdog(Placement placement) {
    this.placement = placement;
    mailbox = new SocketMailbox(placement.rank(), () -> progress.addAndGet(2));
  }

  Mailbox mailbox() {
    return mailbox;
  }

  Transport watch(Transport transport) {
    progress.incrementAndGet();
    return (source, outgoing, target, incoming) -> {
      progress.incrementAndGet();
      transport.exchange(source, outgoing, target, incoming);
      progress.incrementAndGet();
    };
  }

  void finished(int exitCode) {
    events.add(new Finished(exitCode));
  }

  /** Does the work on a thread of its own, and ends the launch if it throws. */
  void start(String name, Work work) {
    Daemons.start(
        name,
        () -> {
          try {
            work.run();
          } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
            events.add(new Threw(thrown));
          }
        });
  }

  /** Returns rank 0's exit code once every rank is done. */
  int supervise(Map<Integer, Link> byRank) throws LaunchFailure, InterruptedException {
    links = byRank;
    mailbox.open(links);
    links.forEach(this::listen);
    try {
      long lastTick = System.nanoTime();
      while (commonExitCode.isEmpty()) {
        long left = TICK_NANOSECONDS - (System.nanoTime() - lastTick);
        Event event = left > 0 ? events.poll(left, TimeUnit.NANOSECONDS) : null;
        if (event == null) {
          lastTick = System.nanoTime();
          tick();
        } else {
          handle(event);
        }
      }
      if (placement.rank() == 0) {
        broadcast(FrameType.EXIT, Integer.toString(commonExitCode.getAsInt()));
      }
      return commonExitCode.getAsInt();
    } catch (LaunchFailure failure) {
      String reason = failure.reason();
      broadcast(FrameType.FAILED, reason.substring(0, Math.min(reason.length(), 1000)));
      throw failure;
    } finally {
      links.values().forEach(Link::close);
    }
  }

  /** A link that breaks counts as a last frame, which tells of the failure. */
  private void listen(int rank, Link link) {
    silentSeconds.put(rank, 0);
    start(
        "link-" + rank,
        () -> {
          try {
            while (true) {
              events.add(new Received(rank, link.receive(0)));
            }
          } catch (IOException e) {
            String reason = name(rank) + " died: its connection closed";
            events.add(new Received(rank, new Frame(FrameType.FAILED, reason.getBytes(UTF_8))));
          }
        });
  }

  private void handle(Event event) throws LaunchFailure, InterruptedException {
    if (event instanceof Received received) {
      receive(received.rank(), received.frame());
    } else if (event instanceof Threw threw) {
      throw firstCause(threw.thrown());
    } else if (event instanceof Finished finished) {
      ownExitCode = OptionalInt.of(finished.exitCode());
      stalledSeconds = 0;
      if (placement.rank() != 0) {
        broadcast(FrameType.DONE, "");
      }
    }
    if (placement.rank() == 0 && done.size() == links.size()) {
      commonExitCode = ownExitCode;
    }
  }

  private void receive(int rank, Frame frame) throws LaunchFailure {
    silentSeconds.put(rank, 0);
    switch (frame.kind()) {
      case MESSAGE -> mailbox.deliver(frame.bytes());
      case DONE -> done.add(rank);
      case EXIT -> commonExitCode = OptionalInt.of(Integer.parseInt(frame.text()));
      case FAILED -> throw LaunchFailure.of(frame.text());
      case ALIVE, WELCOME -> {}
    }
  }

  /**
   * MPJ closes every connection when one breaks, so its exception may only follow from another
   * rank's death.
   */
  private LaunchFailure firstCause(Throwable thrown) throws InterruptedException {
    boolean exchanging = progress.get() % 2 == 0;
    if (exchanging) {
      TimeUnit.SECONDS.sleep(placement.rank() == 0 ? 1 : 2);
      for (Event event : events) {
        if (event instanceof Received received && received.frame().kind() == FrameType.FAILED) {
          return LaunchFailure.of(received.frame().text());
        }
      }
    }
    return LaunchFailure.uncaught(placement.rank(), thrown);
  }

  private void tick() throws LaunchFailure {
    broadcast(FrameType.ALIVE, "");
    int timeout = placement.timeoutSeconds();
    for (int rank : links.keySet()) {
      if (silentSeconds.merge(rank, 1, Integer::sum) > timeout) {
        throw LaunchFailure.of(
            "%s has not answered for %d s: it hangs, or its node or network is down"
                .formatted(name(rank), timeout));
      }
    }
    long now = progress.get();
    stalledSeconds = now == lastProgress ? stalledSeconds + 1 : 0;
    lastProgress = now;
    if (ownExitCode.isEmpty()) {
      requireProgress(now);
    } else if (placement.rank() == 0
        && ownExitCode.getAsInt() != 0
        && stalledSeconds > GRACE_SECONDS) {
      commonExitCode = ownExitCode;
    }
  }

  private void requireProgress(long state) throws LaunchFailure {
    int timeout = placement.timeoutSeconds();
    // A rank that waits is given longer, so that the one it waits for is the first to report.
    int limit = state == 0 ? 2 * timeout : (STALL_TIMEOUTS + (state % 2 == 0 ? 1 : 0)) * timeout;
    if (stalledSeconds > limit) {
      String trouble =
          state == 0
              ? "could not connect to the others by TCP"
              : state % 2 == 0 ? "has waited for a message" : "hangs: it has made no progress";
      throw LaunchFailure.of("rank %d %s for %d s".formatted(placement.rank(), trouble, limit));
    }
  }

  private String name(int rank) {
    InetAddress host = Objects.requireNonNull(links.get(rank)).socket().getInetAddress();
    return "rank %d on %s".formatted(rank, host.getHostAddress());
  }

  private void broadcast(FrameType kind, String text) {
    links.values().forEach(link -> link.send(kind, text));
  }
}
