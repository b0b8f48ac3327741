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

  private final Mailbox post;
  private final Teams teams;
  private final Queue<Integer> idleLeaders;
  private final Map<Integer, Integer> modelsByLeader = new TreeMap<>();
  private int handedOut;

  Dispatcher(Mailbox post, Teams teams) {
    this.post = post;
    this.teams = teams;
    idleLeaders = new ArrayDeque<>(teams.leaders());
    tell(post, 0, teams.ranks(), Order.to(Kind.MUSTER, teams.perModel()));
  }

  /** Rank 0 comes last: once in a collective, it keeps the desk from writing to the others. */
  static void tell(Mailbox post, int firstRank, int ranks, Order order) {
    byte[] letter = order.letter();
    for (int rank = firstRank + ranks - 1; rank >= firstRank; rank--) {
      post.send(rank, letter);
    }
  }

  boolean hasIdleTeam() {
    return !idleLeaders.isEmpty();
  }

  boolean hasBusyTeam() {
    return !modelsByLeader.isEmpty();
  }

  boolean hasServedEveryTeam() {
    return handedOut >= teams.count();
  }

  void handOut(int number, String parameters) {
    int leader = idleLeaders.remove();
    modelsByLeader.put(leader, number);
    handedOut++;
    tell(post, leader, teams.size(leader), new Order(Kind.EVOLVE, number, parameters));
  }

  Optional<Return> awaitReturn(Duration patience) {
    return post.receive(Mailbox.DISPATCHER, patience).map(Report::in).map(this::release);
  }

  void discard(Return returned) {
    tell(post, returned.report().leader(), 1, Order.to(Kind.DISCARD, returned.number()));
  }

  void recallAll() {
    modelsByLeader.keySet().forEach(leader -> tell(post, leader, 1, Order.to(Kind.RECALL)));
  }

  private Return release(Report report) {
    idleLeaders.add(report.leader());
    return new Return(Objects.requireNonNull(modelsByLeader.remove(report.leader())), report);
  }
}
