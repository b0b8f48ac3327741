package gravogyro.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.parallel.Launch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How {@code run} and {@code model} are given their parameters. */
final class ParameterOptions {
  @CommandLine.Parameters(arity = "0..1", paramLabel = "FILE.toml", description = "Parameters.")
  Optional<Path> file = Optional.empty();

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one parameter.")
  private List<String> overrides = new ArrayList<>();

  /** Also warns of likely slips, on one rank. */
  Parameters read(Consumer<String> warnings) {
    Parameters parameters = Parameters.of(file, overrides);
    if (Launch.leads()) {
      parameters.doubts().forEach(warnings);
    }
    return parameters;
  }

  static void addReferenceToHelp(CommandLine main) {
    for (CommandLine command : main.getSubcommands().values()) {
      if (command.getMixins().values().stream().anyMatch(ParameterOptions.class::isInstance)) {
        command
            .getHelpSectionMap()
            .put(SECTION_KEY_FOOTER, help -> "\nParameters:\n" + Keys.help());
      }
    }
  }
}
