package gravogyro.cli;

import gravogyro.config.Text;
import picocli.CommandLine;

/** Tells the user of something that does not stop the command. */
final class Warnings {
  private Warnings() {}

  static void print(CommandLine command, String warning) {
    command.getErr().println("warning: " + Text.oneLine(warning));
  }
}
