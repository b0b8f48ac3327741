package gravogyro.queue;

import java.util.List;
import java.util.stream.IntStream;

/** Ranks in runs of {@code perModel}, each known by its first. The last team takes the rest too. */
record Teams(int ranks, int perModel) {
  Teams {
    perModel = Math.min(perModel, ranks);
  }

  int count() {
    return ranks / perModel;
  }

  List<Integer> leaders() {
    return IntStream.range(0, count()).mapToObj(team -> team * perModel).toList();
  }

  int leaderOf(int rank) {
    return Math.min(rank / perModel, count() - 1) * perModel;
  }

  int size(int leader) {
    return leader == leaderOf(ranks - 1) ? ranks - leader : perModel;
  }
}
