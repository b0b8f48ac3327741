package gravogyro.queue;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import gravogyro.config.InputException;
import gravogyro.store.Io;
import gravogyro.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * The outcomes so far, in one file that only grows. Only their places are held in memory.
 *
 * <p>A record is a length, a checksum and a body. The first names the queue's subject, and each
 * other holds a model's number, label and outcome. The journal ends before the first record that is
 * cut short or damaged, so a kill or a full disk costs at most the record under way.
 */
public final class Journal implements AutoCloseable {
  record Entry(String label, Outcome outcome) {}

  private static final int FORMAT = 1;
  private static final int HEAD_BYTES = 2 * Integer.BYTES;
  private static final long NANOSECONDS_BETWEEN_FORCES = 10_000_000_000L;

  private final Path path;
  private final FileChannel file;

  /** By model; 0 where there is none. */
  private final long[] places = new long[QueueFolder.MOST_MODELS];

  private long end;
  private long lastForced = System.nanoTime();

  private Journal(Path path, FileChannel file, String subject) throws IOException {
    this.path = path;
    this.file = file;
    try {
      scan(subject);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Also while the queue is at work. */
  public static Journal forReading(Path path, String subject) {
    return Io.reading(path, () -> new Journal(path, FileChannel.open(path, READ), subject));
  }

  /** For the holder of the folder's lock. */
  static Journal forWriting(Path path, String subject) {
    try {
      Journal journal = new Journal(path, FileChannel.open(path, CREATE, READ, WRITE), subject);
      journal.file.truncate(journal.end);
      if (journal.end == 0) {
        journal.append(new Bytes().putInt(FORMAT).putText(subject).array());
      }
      return journal;
    } catch (IOException e) {
      throw new StoreException(path, e);
    }
  }

  boolean holds(int number) {
    return places[number] > 0;
  }

  Optional<Entry> find(int number) {
    return holds(number)
        ? Optional.of(Io.reading(path, () -> entryAt(places[number])))
        : Optional.empty();
  }

  /** By their numbers. */
  SortedMap<Integer, String> labels() {
    SortedMap<Integer, String> labels = new TreeMap<>();
    for (int number = 0; number < places.length; number++) {
      if (holds(number)) {
        labels.put(number, find(number).orElseThrow().label());
      }
    }
    return labels;
  }

  public Optional<Outcome> outcome(int number) {
    return find(number).map(Entry::outcome);
  }

  void add(int number, String label, Outcome outcome) {
    Bytes body = new Bytes().putInt(number).putText(label);
    outcome.write(body);
    long place = end;
    append(body.array());
    places[number] = place;
  }

  /** A process that is killed loses nothing without this; a machine that crashes does. */
  void force() {
    Io.writing(path, () -> file.force(false));
    lastForced = System.nanoTime();
  }

  @Override
  public void close() {
    Io.writing(path, file::close);
  }

  private void scan(String subject) throws IOException {
    for (Optional<byte[]> body = bodyAt(0); body.isPresent(); body = bodyAt(end)) {
      if (end == 0) {
        requireSubject(ByteBuffer.wrap(body.get()), subject);
      } else {
        places[ByteBuffer.wrap(body.get()).getInt()] = end;
      }
      end += HEAD_BYTES + body.get().length;
    }
  }

  private void requireSubject(ByteBuffer in, String subject) {
    if (in.getInt() != FORMAT) {
      throw new InputException(path + " needs a newer gravogyro");
    } else if (!Bytes.getText(in).equals(subject)) {
      throw new InputException(
          path
              + " holds the results of other models, as their plan has been edited; undo that, or start anew in another folder");
    }
  }

  private Entry entryAt(long place) throws IOException {
    byte[] body = bodyAt(place).orElseThrow(() -> new IOException("it has changed"));
    ByteBuffer in = ByteBuffer.wrap(body).position(Integer.BYTES);
    return new Entry(Bytes.getText(in), Outcome.read(in));
  }

  private Optional<byte[]> bodyAt(long place) throws IOException {
    InputStream in = Channels.newInputStream(file.position(place));
    ByteBuffer head = ByteBuffer.wrap(in.readNBytes(HEAD_BYTES));
    int length = head.limit() < HEAD_BYTES ? 0 : head.getInt();
    if (length < Integer.BYTES || length > file.size() - file.position()) {
      return Optional.empty();
    }
    return Optional.of(in.readNBytes(length)).filter(body -> checksum(body) == head.getInt());
  }

  private void append(byte[] body) {
    byte[] record = new Bytes().putInt(body.length).putInt(checksum(body)).put(body).array();
    Io.writing(path, () -> Channels.newOutputStream(file.position(end)).write(record));
    end += record.length;
    if (System.nanoTime() - lastForced > NANOSECONDS_BETWEEN_FORCES) {
      force();
    }
  }

  private static int checksum(byte[] body) {
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    return (int) checksum.getValue();
  }
}
