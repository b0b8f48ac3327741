package gravogyro.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import gravogyro.config.InputException;
import gravogyro.numerics.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * All that a run needs in order to go on.
 *
 * <p>The file ends with a checksum of all its other bytes, past the end that HDF5 readers look at.
 * Damage is therefore found before anything is parsed.
 *
 * @param state the solver's arrays
 * @param snapshotSteps the steps at which snapshots have been due, from step 0 on
 */
public record Checkpoint(
    Map<String, Quantity> state, History history, List<Integer> snapshotSteps) {
  private static final int TRAILER_LENGTH = trailer(0).length;

  /** Writes a file that does not exist yet. */
  void create(Path file) throws IOException {
    Document past = history.document();
    List<Quantity> all = new ArrayList<>(Document.inGroup("state", state.values()));
    all.addAll(Document.inGroup("history", past.datasets().values()));
    double[] steps = snapshotSteps.stream().mapToDouble(step -> step).toArray();
    all.add(Quantity.vector("snapshot_steps", "1", "steps at which snapshots were due", steps));
    Document whole = Document.of(Document.CHECKPOINT, past.provenance(), past.notes(), all);
    Hdf5.create(file, whole, root -> {});
    try (InputStream stream = Files.newInputStream(file)) {
      Files.write(file, trailer(checksum(stream, Files.size(file))), StandardOpenOption.APPEND);
    }
  }

  static Checkpoint read(Path file) {
    Document document = Hdf5.read(file, Document.CHECKPOINT);
    Map<String, Quantity> past = document.group("history");
    return new Checkpoint(
        document.group("state"),
        new History(new Document(Document.HISTORY, document.provenance(), document.notes(), past)),
        Arrays.stream(document.dataset("snapshot_steps").values())
            .mapToObj(step -> (int) step)
            .toList());
  }

  /** Whether every byte is as it was written. */
  static boolean isIntact(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] expected = trailer(checksum(stream, Files.size(file) - TRAILER_LENGTH));
      return Arrays.equals(expected, stream.readNBytes(TRAILER_LENGTH));
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  private static int checksum(InputStream stream, long length) throws IOException {
    CRC32C checksum = new CRC32C();
    int block = 1 << 16;
    for (long left = length; left > 0; left -= block) {
      checksum.update(stream.readNBytes((int) Math.min(left, block)));
    }
    return (int) checksum.getValue();
  }

  private static byte[] trailer(int checksum) {
    return ("crc32c:" + HexFormat.of().toHexDigits(checksum)).getBytes(US_ASCII);
  }
}
