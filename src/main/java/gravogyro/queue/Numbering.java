package gravogyro.queue;

import gravogyro.config.Parameters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives a model the number under which its label is recorded, or else the lowest that is free. */
final class Numbering {
  private final QueueFolder folder;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();
  private final int least;

  /** Numbers below {@code least} are left alone. */
  Numbering(QueueFolder folder, Map<Integer, String> recorded, int least) {
    this.folder = folder;
    this.least = least;
    taken.addAll(recorded.keySet());
    recorded.forEach(
        (number, label) -> {
          if (number >= least) {
            byLabel.put(label, number);
          }
        });
  }

  int of(Model model) {
    return byLabel.computeIfAbsent(model.label(), unused -> take(model));
  }

  /** A folder that holds the beginning of this very model counts as free. */
  private int take(Model model) {
    Parameters planned = model.parameters().get();
    int number = least;
    while (taken.contains(number) || RunChanges.strays(folder.run(number), planned)) {
      number++;
    }
    taken.add(number);
    return number;
  }
}
