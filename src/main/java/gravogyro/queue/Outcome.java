package gravogyro.queue;

import gravogyro.run.Summary;
import gravogyro.store.Status;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What became of a model. But for the folder, the ranks and the timings in its summary, it is the
 * same for any number of ranks and restarts.
 *
 * @param status that of its run, or {@link #NO_EQUILIBRIUM}
 * @param summary has no fields if the model left no run to summarise
 * @param measured what the {@link Measure} gave; likewise empty
 */
public record Outcome(String status, String reason, Summary summary, double[] measured) {
  public static final String NO_EQUILIBRIUM = "no_equilibrium";

  /** The status of a model whose files are at fault. It is reported, but never recorded. */
  static final String FAULT = "fault";

  private static final byte ABSENT = 0;
  private static final byte NUMBER = 1;
  private static final byte TEXT = 2;

  public static Outcome withoutRun(String status, String reason) {
    return new Outcome(status, reason, new Summary(Map.of()), new double[0]);
  }

  public boolean hasRun() {
    return !summary.fields().isEmpty();
  }

  public boolean failed() {
    return status.equals(Status.FAILED.label());
  }

  /** Why the queue has to stop, if the model has not come to an end. */
  Optional<QueueStopped> stop() {
    return status.equals(FAULT) || status.equals(Status.STOPPED.label())
        ? Optional.of(new QueueStopped(reason, status.equals(FAULT)))
        : Optional.empty();
  }

  void write(Bytes out) {
    out.putText(status).putText(reason).putInt(summary.fields().size());
    summary.fields().forEach((key, value) -> writeValue(out.putText(key), value));
    out.putInt(measured.length);
    Arrays.stream(measured).forEach(out::putDouble);
  }

  static Outcome read(ByteBuffer in) {
    String status = Bytes.getText(in);
    String reason = Bytes.getText(in);
    Map<String, Optional<?>> fields = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      fields.put(Bytes.getText(in), readValue(in));
    }
    double[] measured = new double[in.getInt()];
    Arrays.setAll(measured, i -> in.getDouble());
    return new Outcome(status, reason, new Summary(Collections.unmodifiableMap(fields)), measured);
  }

  private static void writeValue(Bytes out, Optional<?> value) {
    if (value.isEmpty()) {
      out.put(ABSENT);
    } else if (value.get() instanceof Number number) {
      out.put(NUMBER).putDouble(number.doubleValue());
    } else {
      out.put(TEXT).putText(value.get().toString());
    }
  }

  private static Optional<?> readValue(ByteBuffer in) {
    return switch (in.get()) {
      case NUMBER -> Optional.of(in.getDouble());
      case TEXT -> Optional.of(Bytes.getText(in));
      default -> Optional.empty();
    };
  }
}
