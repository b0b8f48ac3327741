package gravogyro.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.apache.commons.io.FileUtils;

/**
 * The files that one command has written in a folder, which are the only ones that it may replace.
 * A hidden list holds their checksums, so a file that someone has changed since is theirs.
 *
 * <p>Each line of the list is a checksum and a name, and the last line for a name counts.
 */
public final class OwnFiles {
  /** Stands for a checksum while a file is replaced, when a kill may leave either version. */
  private static final String ANY = "*";

  private final Path folder;
  private final String command;
  private final Path list;
  private final Map<String, String> checksums = new TreeMap<>();
  private boolean saved;

  public OwnFiles(Path folder, String command) {
    this.folder = folder;
    this.command = command;
    list = folder.resolve(".gravogyro-" + command + ".files");
    if (Files.exists(list)) {
      new String(Io.reading(list, () -> Files.readAllBytes(list)), UTF_8)
          .lines()
          .map(line -> line.split(" ", 2))
          .filter(parts -> parts.length == 2)
          .forEach(parts -> checksums.put(parts[1], parts[0]));
    }
  }

  public Path folder() {
    return folder;
  }

  /**
   * A folder without a list, as the first plans had, does not show whose its files are. So those
   * that are in the way go to a folder of their own, which is returned if there were any.
   */
  public Optional<Path> setAsideIfUnlisted(Collection<Path> files) {
    return setAside(files.stream().filter(file -> !Files.exists(list) && !isFree(file)).toList());
  }

  /** The same for any files. */
  public Optional<Path> setAside(List<Path> inTheWay) {
    Path aside = folder.resolve("earlier");
    for (Path file : inTheWay) {
      Io.writing(aside, () -> Files.move(file, Files.createDirectories(aside).resolve(name(file))));
    }
    return Optional.of(aside).filter(unused -> !inTheWay.isEmpty());
  }

  /**
   * Gains the right to replace these files as they are now, and changes nothing on disk.
   *
   * @param permission is given each one that is someone else's, and throws if it has to stay
   */
  public void claim(Collection<Path> files, Consumer<Path> permission) {
    for (Path file : files) {
      if (!isFree(file)) {
        permission.accept(file);
        checksums.put(name(file), checksum(file));
      }
    }
  }

  public void requireFree(Collection<Path> files) {
    claim(
        files,
        file -> {
          throw new InputException(
              "%s would be replaced, but gravogyro %s did not write it, or it has changed since; move it away, and try again"
                  .formatted(file, command));
        });
  }

  public void writeText(Path file, String text) {
    write(file, target -> AtomicFile.writeText(target, text));
  }

  /** Lets {@code writer} make or replace the file, unless it is someone else's. */
  public void write(Path file, Consumer<Path> writer) {
    requireFree(List.of(file));
    note(file, ANY);
    writer.accept(file);
    note(file, checksum(file));
  }

  private boolean isFree(Path file) {
    String known = checksums.get(name(file));
    return !Files.exists(file, NOFOLLOW_LINKS)
        || (known != null && (known.equals(ANY) || known.equals(checksum(file))));
  }

  /** The list is written anew the first time, and then grows. */
  private void note(Path file, String checksum) {
    checksums.put(name(file), checksum);
    if (saved) {
      Io.writing(list, () -> Files.writeString(list, line(name(file)), APPEND));
    } else {
      AtomicFile.writeText(list, checksums.keySet().stream().map(this::line).collect(joining()));
      saved = true;
    }
  }

  private String line(String name) {
    return checksums.get(name) + " " + name + "\n";
  }

  private String name(Path file) {
    return Text.oneLine(folder.toAbsolutePath().relativize(file.toAbsolutePath()).toString());
  }

  private static String checksum(Path file) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return "link";
    }
    return Io.reading(
        file,
        () ->
            Long.toHexString(FileUtils.checksum(file.toFile(), new CRC32C()).getValue())
                + ":"
                + Files.size(file));
  }
}
