package gravogyro.queue;

import gravogyro.parallel.Mailbox;
import gravogyro.queue.Order.Action;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

/** Knows which teams are at work, and sends them their orders. */
final class Dispatcher {
  private final Mailbox mailbox;
  private final Teams teams;
  private final Queue<Integer> idleLeaders;
  private final Set<Integer> busyLeaders = new TreeSet<>();
  private int assigned;

  Dispatcher(Mailbox mailbox, Teams teams) {
    this.mailbox = mailbox;
    this.teams = teams;
    idleLeaders = new ArrayDeque<>(teams.leaders());
    tell(mailbox, 0, teams.ranks(), new Order(Action.FORM_TEAMS, teams.perModel(), ""));
  }

  /**
   * Rank 0 comes last: once in a collective, it keeps the dispatcher from writing to the others.
   */
  static void tell(Mailbox mailbox, int firstRank, int ranks, Order order) {
    byte[] message = order.message();
    for (int rank = firstRank + ranks - 1; rank >= firstRank; rank--) {
      mailbox.send(rank, message);
    }
  }

  boolean hasIdleTeam() {
    return !idleLeaders.isEmpty();
  }

  boolean hasBusyTeam() {
    return !busyLeaders.isEmpty();
  }

  boolean hasServedEveryTeam() {
    return assigned >= teams.count();
  }

  void assign(int number, String parameters) {
    int leader = idleLeaders.remove();
    busyLeaders.add(leader);
    assigned++;
    tell(mailbox, leader, teams.size(leader), new Order(Action.EVOLVE, number, parameters));
  }

  Optional<Report> awaitReport(Duration timeout) {
    Optional<Report> report = mailbox.receive(Mailbox.DISPATCHER, timeout).map(Report::in);
    report.map(Report::leader).filter(busyLeaders::remove).ifPresent(idleLeaders::add);
    return report;
  }

  void discard(Report report) {
    tell(mailbox, report.leader(), 1, new Order(Action.DISCARD, report.number(), ""));
  }

  void interruptAll() {
    busyLeaders.forEach(leader -> tell(mailbox, leader, 1, Order.to(Action.INTERRUPT)));
  }
}
