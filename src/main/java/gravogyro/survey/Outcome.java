package gravogyro.survey;

import gravogyro.run.Summary;
import gravogyro.store.Status;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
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
public record Outcome(String status, String reason, Summary summary, double[] measured)
    implements Report.Result {
  public static final String NO_EQUILIBRIUM = "no_equilibrium";

  private static final int ABSENT = 0;
  private static final int NUMBER = 1;
  private static final int TEXT = 2;

  static Outcome withoutRun(String status, String reason) {
    return new Outcome(status, reason, new Summary(Map.of()), new double[0]);
  }

  public boolean hasRun() {
    return !summary.fields().isEmpty();
  }

  public boolean failed() {
    return status.equals(Status.FAILED.label());
  }

  void write(DataOutputStream out) throws IOException {
    Bytes.writeText(out, status);
    Bytes.writeText(out, reason);
    out.writeInt(summary.fields().size());
    for (Map.Entry<String, Optional<?>> field : summary.fields().entrySet()) {
      Bytes.writeText(out, field.getKey());
      writeValue(out, field.getValue());
    }
    out.writeInt(measured.length);
    for (double value : measured) {
      out.writeDouble(value);
    }
  }

  static Outcome read(DataInputStream in) throws IOException {
    String status = Bytes.readText(in);
    String reason = Bytes.readText(in);
    Map<String, Optional<?>> fields = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      fields.put(Bytes.readText(in), readValue(in));
    }
    double[] measured = new double[in.readInt()];
    for (int i = 0; i < measured.length; i++) {
      measured[i] = in.readDouble();
    }
    return new Outcome(status, reason, new Summary(Collections.unmodifiableMap(fields)), measured);
  }

  private static void writeValue(DataOutputStream out, Optional<?> value) throws IOException {
    if (value.isEmpty()) {
      out.writeByte(ABSENT);
    } else if (value.get() instanceof Number number) {
      out.writeByte(NUMBER);
      out.writeDouble(number.doubleValue());
    } else {
      out.writeByte(TEXT);
      Bytes.writeText(out, value.get().toString());
    }
  }

  private static Optional<?> readValue(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case NUMBER -> Optional.of(in.readDouble());
      case TEXT -> Optional.of(Bytes.readText(in));
      default -> Optional.empty();
    };
  }
}
