package gravogyro.store;

import gravogyro.config.Parameters;
import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's measurements, stacked along a first axis of steps, with its status and timing. */
public record History(Document document) {
  private static final String TIMING = "timing";

  /** A history of no steps, with the datasets that do not change from step to step. */
  public static History begin(Provenance provenance, List<Quantity> constants) {
    return new History(Document.of(Document.HISTORY, provenance, Map.of(), constants))
        .marked(provenance, Status.RUNNING, "");
  }

  public Status status() {
    return Status.labelled(document.notes().getOrDefault("status", ""));
  }

  /** Why the run stopped or ended. */
  public String reason() {
    return document.notes().getOrDefault("reason", "");
  }

  public Parameters parameters() {
    return document.parameters();
  }

  /** A dataset's values, step by step from the initial model on. */
  public double[] series(String name) {
    return document.dataset(name).values();
  }

  public boolean has(String name) {
    return document.datasets().containsKey(name);
  }

  public double last(String name) {
    double[] series = series(name);
    return series[series.length - 1];
  }

  public Map<String, Quantity> timing() {
    return document.group(TIMING);
  }

  public History marked(Provenance provenance, Status status, String reason) {
    Map<String, String> notes = Map.of("status", status.label(), "reason", reason);
    return new History(new Document(Document.HISTORY, provenance, notes, document.datasets()));
  }

  public History timed(List<Quantity> timing) {
    return with(Document.inGroup(TIMING, timing));
  }

  /**
   * Adds steps, each a list of the same measurements. A measurement that the earlier steps lack,
   * because an older release made them, is left out. If they have more or fewer components, the
   * others get zeros.
   */
  public History extended(List<List<Quantity>> steps) {
    if (steps.isEmpty()) {
      return this;
    }
    Map<String, Quantity> old = document.datasets();
    boolean fresh = !old.containsKey("time");
    List<Quantity> stacked = new ArrayList<>();
    for (int column = 0; column < steps.get(0).size(); column++) {
      Quantity first = steps.get(0).get(column);
      if (fresh || old.containsKey(first.name())) {
        stacked.add(stack(fresh ? List.of() : rows(first.name()), steps, column));
      }
    }
    return with(stacked);
  }

  private List<Quantity> rows(String name) {
    Quantity all = document.dataset(name);
    int[] shape = Arrays.copyOfRange(all.shape(), 1, all.shape().length);
    return Stream.of(Quantity.split(all.values(), all.shape()[0]))
        .map(row -> new Quantity(name, "", "", shape, row))
        .toList();
  }

  private static Quantity stack(List<Quantity> earlier, List<List<Quantity>> steps, int column) {
    List<Quantity> rows =
        Stream.concat(earlier.stream(), steps.stream().map(step -> step.get(column))).toList();
    Quantity widest = Collections.max(rows, Comparator.comparingInt(row -> row.values().length));
    int width = widest.values().length;
    double[] values = new double[rows.size() * width];
    for (int step = 0; step < rows.size(); step++) {
      double[] row = rows.get(step).values();
      System.arraycopy(row, 0, values, step * width, row.length);
    }
    int[] shape =
        IntStream.concat(IntStream.of(rows.size()), IntStream.of(widest.shape())).toArray();
    Quantity last = rows.get(rows.size() - 1);
    return new Quantity(last.name(), last.units(), last.description(), shape, values);
  }

  private History with(Collection<Quantity> replacements) {
    List<Quantity> all = new ArrayList<>(document.datasets().values());
    all.addAll(replacements);
    return new History(Document.of(Document.HISTORY, document.provenance(), document.notes(), all));
  }
}
