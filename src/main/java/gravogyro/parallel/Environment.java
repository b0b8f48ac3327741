package gravogyro.parallel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables through which launchers and users configure a process. */
public record Environment(Map<String, String> variables) {
  static final int DEFAULT_TIMEOUT_SECONDS = 60;

  public static Environment ofThisProcess() {
    return new Environment(System.getenv());
  }

  Environment without(String key) {
    Map<String, String> others = new HashMap<>(variables);
    others.remove(key);
    return new Environment(others);
  }

  public boolean has(String key) {
    return variables.containsKey(key);
  }

  public String text(String key, String fallback) {
    return variables.getOrDefault(key, fallback);
  }

  public int number(String key, int least, int most) throws LaunchFailure {
    String text = text(key, "").strip();
    int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (value < least || value > most) {
      throw LaunchFailure.badInput(
          "%s is \"%s\", but must be a whole number from %d to %d"
              .formatted(key, text, least, most));
    }
    return value;
  }

  /** How long a rank may take to appear, stay silent, or go on after SIGTERM. */
  public int timeoutSeconds() throws LaunchFailure {
    return has("GRAVOGYRO_TIMEOUT")
        ? number("GRAVOGYRO_TIMEOUT", 2, 86_400)
        : DEFAULT_TIMEOUT_SECONDS;
  }

  /** The MPI library that the user has named. */
  public Optional<String> mpiLibrary() {
    return Optional.of(text("GRAVOGYRO_MPI", "")).filter(name -> !name.isEmpty());
  }
}
