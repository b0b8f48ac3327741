package gravogyro.survey;

import gravogyro.config.Text;
import java.nio.file.Path;

/** The text of a file, which is read only once since it may be a pipe. */
public record Source(String name, String text) {
  public static Source read(Path file) {
    return new Source(file.toString(), Text.read(file));
  }
}
