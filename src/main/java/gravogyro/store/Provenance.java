package gravogyro.store;

import gravogyro.config.Parameters;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * What made a file.
 *
 * @param parameters all of them, in TOML
 */
public record Provenance(String version, String commit, String jvm, int ranks, String parameters) {
  /** This program, running now. */
  public static Provenance of(Parameters parameters, int ranks) {
    ResourceBundle build = ResourceBundle.getBundle("gravogyro.build", Locale.ROOT);
    return new Provenance(
        build.getString("version"),
        build.getString("commit"),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        ranks,
        parameters.toToml());
  }
}
