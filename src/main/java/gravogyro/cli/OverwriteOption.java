package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.store.AtomicFile;
import gravogyro.store.Io;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Keeps existing files unless the user gives them up, and a command's inputs always. */
final class OverwriteOption {
  @Option(names = "--overwrite", description = "Replace output files that exist already.")
  private boolean overwrite;

  void requireFree(Path output, List<Path> inputs) {
    if (!Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    AtomicFile.prepareFile(output);
    if (inputs.stream().anyMatch(input -> same(input, output))) {
      throw new InputException(output + " is an input of this command; choose another --out");
    } else if (!overwrite) {
      throw new InputException(output + " exists; choose another --out, or give --overwrite");
    }
  }

  private static boolean same(Path input, Path output) {
    return Files.exists(output) && Io.reading(input, () -> Files.isSameFile(input, output));
  }
}
