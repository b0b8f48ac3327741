package gravogyro.queue;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.NumericalFailure;
import gravogyro.parallel.Channels;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Mailbox;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Workers;
import gravogyro.queue.Order.Action;
import gravogyro.run.Attempt;
import gravogyro.run.Ending;
import gravogyro.run.Logging;
import gravogyro.run.Resources;
import gravogyro.run.Run;
import gravogyro.run.Summary;
import gravogyro.store.Status;
import gravogyro.store.StoreException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * What every rank does, rank 0 too: it follows the dispatcher's orders until it is told to exit.
 */
final class Worker {
  private static final Duration POLL_TIMEOUT = Duration.ofSeconds(1);

  private final Channels channels;
  private final int rank;
  private final Resources resources;
  private final QueueFolder folder;
  private final Measure measure;
  private final Workers threads;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private Communicator team = Communicator.ALONE;
  private double waitedSeconds;

  Worker(QueueDriver driver, Measure measure, Workers threads) {
    this.measure = measure;
    this.threads = threads;
    channels = driver.channels();
    resources = driver.resources();
    folder = driver.folder();
    rank = channels.world().rank();
  }

  void serve() {
    for (Order order = nextOrder(); order.kind() != Action.EXIT; order = nextOrder()) {
      switch (order.kind()) {
        case FORM_TEAMS -> join(new Teams(channels.world().size(), order.number()));
        case EVOLVE -> evolve(order.number(), order.parameters());
        case DISCARD -> discard(order.number());
        case INTERRUPT, EXIT -> {} // An interrupt may cross the report.
      }
    }
  }

  private Order nextOrder() {
    long start = System.nanoTime();
    Optional<byte[]> message = Optional.empty();
    while (message.isEmpty()) {
      message = channels.mailbox().receive(rank, POLL_TIMEOUT);
    }
    waitedSeconds += secondsSince(start);
    return Order.in(message.get());
  }

  private void join(Teams teams) {
    int leader = teams.leaderOf(rank);
    team = teams.perModel() == 1 ? team : channels.splitter().team(leader, teams.size(leader));
    waitedSeconds = 0;
  }

  private void evolve(int number, String toml) {
    long start = System.nanoTime();
    Parameters parameters = Parameters.parse(toml, "model " + number);
    if (team.rank() > 0) {
      run(number, start, outcome -> {}).followTeam(parameters, new Ranks(team, threads));
      return;
    }
    Outcome result = lead(number, start, parameters);
    if (result.hasRun() && result.stop().isEmpty()) {
      double[] measured = measure.of(folder.run(number));
      result = new Outcome(result.status(), result.reason(), result.summary(), measured);
    }
    String said = String.join(" | ", warnings);
    warnings.clear();
    Report report = new Report(rank, number, waitedSeconds, secondsSince(start), said, result);
    channels.mailbox().send(Mailbox.DISPATCHER, report.message());
    waitedSeconds = 0;
  }

  private Run run(int number, long start, Consumer<Outcome> listener) {
    BiConsumer<Ending, Summary> report =
        (end, summary) ->
            listener.accept(
                new Outcome(end.status().label(), end.reason(), summary, new double[0]));
    return new Run(
        new Attempt(
            folder.run(number),
            resources,
            start,
            this::isInterrupted,
            Logging::muted,
            warnings::add,
            report));
  }

  /** No other order comes while a model is under way. */
  private boolean isInterrupted() {
    return channels.mailbox().receive(rank, Duration.ZERO).isPresent();
  }

  private Outcome lead(int number, long start, Parameters parameters) {
    CompletableFuture<Outcome> reported = new CompletableFuture<>();
    try {
      run(number, start, reported::complete).leadTeam(parameters, new Ranks(team, threads));
      return reported.getNow(
          Outcome.withoutRun(Outcome.FAULT, "cannot write " + folder.run(number).path()));
    } catch (NoEquilibriumException e) {
      return Outcome.withoutRun(Outcome.NO_EQUILIBRIUM, String.valueOf(e.getMessage()));
    } catch (NumericalFailure e) {
      return Outcome.withoutRun(Status.FAILED.label(), String.valueOf(e.getMessage()));
    } catch (InputException | StoreException e) {
      return Outcome.withoutRun(Outcome.FAULT, String.valueOf(e.getMessage()));
    } catch (RuntimeException bug) {
      if (team.size() > 1) {
        throw bug; // The others may be waiting for a message, so the launch has to end.
      }
      return Outcome.withoutRun(
          Status.FAILED.label(), "a bug, which run will show in full: " + bug.getClass().getName());
    }
  }

  private void discard(int number) {
    try {
      folder.run(number).remove();
    } catch (StoreException e) {
      Logging.load().warn("warning: {}", e.getMessage());
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) * 1e-9;
  }
}
