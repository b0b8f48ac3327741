package gravogyro.cli;

import gravogyro.config.Text;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command: a {@link Runnable}, or a Callable if it chooses its own exit code. */
abstract class Subcommand {
  @Spec private @Nullable CommandSpec spec;

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final Main main() {
    return commandLine().getParent().getCommand();
  }

  /** Tells the user of something that does not stop the command. */
  final void warn(String warning) {
    commandLine().getErr().println("warning: " + Text.oneLine(warning));
  }

  /** Prints and flushes. */
  final void print(String text) {
    out().print(text);
    out().flush();
  }

  /** Standard output, in UTF-8. */
  final PrintWriter out() {
    return commandLine().getOut();
  }
}
