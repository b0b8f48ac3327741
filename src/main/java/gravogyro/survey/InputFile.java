package gravogyro.survey;

import gravogyro.config.Text;
import java.nio.file.Path;

/** The text of a file, which is read only once since it may be a pipe. */
public record InputFile(String name, String text) {
  public static InputFile read(Path file) {
    return new InputFile(file.toString(), Text.read(file));
  }
}
