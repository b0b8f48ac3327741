package gravogyro.cli;

import gravogyro.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resume", description = "Continues a run, or extends one that has ended.")
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes the title, or a key of stop or output.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private AttemptOptions options = new AttemptOptions();

  @Override
  public Integer call() {
    return options.attempt(folder, this, attempt -> Run.resume(overrides, attempt));
  }
}
