package gravogyro.survey;

import gravogyro.parallel.Mailbox;
import gravogyro.survey.Order.Kind;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;

/** Knows which team has which model, and writes to them. */
final class Dispatcher {
  record Return(int number, Report report) {}

  private final Mailbox mailbox;
  private final Teams teams;
  private final Queue<Integer> idleLeaders;
  private final Map<Integer, Integer> modelsByLeader = new TreeMap<>();
  private int assigned;

  Dispatcher(Mailbox mailbox, Teams teams) {
    this.mailbox = mailbox;
    this.teams = teams;
    idleLeaders = new ArrayDeque<>(teams.leaders());
    tell(mailbox, 0, teams.ranks(), Order.to(Kind.FORM_TEAMS, teams.perModel()));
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
    return !modelsByLeader.isEmpty();
  }

  boolean hasServedEveryTeam() {
    return assigned >= teams.count();
  }

  void assign(int number, String parameters) {
    int leader = idleLeaders.remove();
    modelsByLeader.put(leader, number);
    assigned++;
    tell(mailbox, leader, teams.size(leader), new Order(Kind.EVOLVE, number, parameters));
  }

  Optional<Return> awaitReturn(Duration timeout) {
    return mailbox.receive(Mailbox.DESK, timeout).map(Report::in).map(this::release);
  }

  void discard(Return returned) {
    tell(mailbox, returned.report().leader(), 1, Order.to(Kind.DISCARD, returned.number()));
  }

  void interruptAll() {
    modelsByLeader.keySet().forEach(leader -> tell(mailbox, leader, 1, Order.to(Kind.INTERRUPT)));
  }

  private Return release(Report report) {
    idleLeaders.add(report.leader());
    return new Return(Objects.requireNonNull(modelsByLeader.remove(report.leader())), report);
  }
}
