package gravogyro.run;

import gravogyro.parallel.Ranks;
import gravogyro.store.Status;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;

/**
 * Checks for requests between steps. Ranks see different clocks and signals, so each casts a vote
 * and all follow the most urgent one.
 */
final class InterruptionVote {
  /** In rising order of urgency. */
  enum Request {
    GO_ON,
    CHECKPOINT,
    WALL_TIME,
    INTERRUPT,
    STOP_FILE,
    SIGNAL,
    CANNOT_WRITE;

    Optional<Ending> ending() {
      return switch (this) {
        case GO_ON, CHECKPOINT -> Optional.empty();
        case WALL_TIME -> Optional.of(new Ending(Status.STOPPED, "the wall time is up"));
        case INTERRUPT -> Optional.of(new Ending(Status.STOPPED, "its queue is stopping"));
        case STOP_FILE -> Optional.of(new Ending(Status.STOPPED, "found a stop file"));
        case SIGNAL -> Optional.of(new Ending(Status.STOPPED, "received a signal"));
        case CANNOT_WRITE -> Optional.of(new Ending(Status.FAILED, "a file could not be written"));
      };
    }
  }

  private final Attempt attempt;
  private final Ranks ranks;
  private final Optional<Recorder> recorder;
  private double lastLook = Double.NaN;

  InterruptionVote(Attempt attempt, Ranks ranks, Optional<Recorder> recorder) {
    this.attempt = attempt;
    this.ranks = ranks;
    this.recorder = recorder;
  }

  /** Collective. */
  @SuppressWarnings("EnumOrdinal") // Ranks exchange nothing but numbers.
  Request agree() {
    boolean signalled = attempt.resources().signals().received();
    Request vote = signalled ? Request.SIGNAL : recorder.map(this::look).orElse(Request.GO_ON);
    double mostUrgent = Arrays.stream(ranks.fromEach(vote.ordinal())).max().orElseThrow();
    return Request.values()[(int) mostUrgent];
  }

  private Request look(Recorder files) {
    if (files.hasFailed()) {
      return Request.CANNOT_WRITE;
    } else if (Files.exists(attempt.folder().stopFile())) {
      return Request.STOP_FILE;
    } else if (attempt.queueStops().getAsBoolean()) {
      return Request.INTERRUPT;
    } else if (outOfTime()) {
      return Request.WALL_TIME;
    }
    return files.wantsCheckpoint() ? Request.CHECKPOINT : Request.GO_ON;
  }

  /**
   * Whether two more steps like the last would pass the limit. The first step is always taken, so
   * that a chain of short attempts gets somewhere.
   */
  private boolean outOfTime() {
    double now = attempt.elapsedSeconds();
    double step = now - lastLook;
    lastLook = now;
    return !Double.isNaN(step) && attempt.resources().endsWithin(2 * step);
  }
}
