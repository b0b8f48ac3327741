package gravogyro.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import gravogyro.config.Parameters;
import gravogyro.config.Reference;
import gravogyro.parallel.Launch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How {@code run} and {@code model} are given their parameters. */
final class ParameterOptions {
  @CommandLine.Parameters(arity = "0..1", paramLabel = "FILE.toml", description = "Parameters.")
  private @Nullable Path file;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one parameter.")
  private List<String> overrides = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Also warns of likely slips, on one rank. */
  Parameters read() {
    Parameters parameters = Parameters.of(file(), overrides);
    for (String doubt : parameters.doubts()) {
      if (Launch.leads()) {
        Warnings.print(Objects.requireNonNull(command).commandLine(), doubt);
      }
    }
    return parameters;
  }

  static void addReferenceToHelp(CommandLine main) {
    main.getSubcommands().values().stream()
        .filter(
            command ->
                command.getMixins().values().stream().anyMatch(ParameterOptions.class::isInstance))
        .forEach(
            command ->
                command
                    .getHelpSectionMap()
                    .put(SECTION_KEY_FOOTER, help -> "\nParameters:\n" + Reference.plain()));
  }
}
