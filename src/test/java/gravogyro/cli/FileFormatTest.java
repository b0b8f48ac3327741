package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gravogyro.run.Summary;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files as other programs, and the documentation, see them. */
class FileFormatTest {
  private static final Path PAGE = Path.of("docs/files.md");

  @TempDir static Path scratch;

  private static RunFolder run() {
    return new RunFolder(scratch.resolve("out/demo"));
  }

  private static List<Path> everyKindOfFile() {
    return List.of(
        run().historyFile(),
        run().snapshotFile(1),
        run().checkpointFile(),
        scratch.resolve("projection.h5"),
        scratch.resolve("sample.h5"));
  }

  private static String python() throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      if (CommandProcess.succeeds(scratch, python, "-c", "import h5py")) {
        return python;
      }
    }
    return abort("needs h5py");
  }

  @BeforeAll
  static void runOnce() {
    Invocation.of(SmallRun.command(run().path(), 1), SmallRun.set("title=ω Cen")).assertExit(0);
    Path snapshot = run().snapshotFile(1);
    Invocation.of(
            "project", snapshot, "--inclination=5", "--pixels=3", "--no-figures", "--out", scratch)
        .assertExit(0);
    Invocation.of(
            "sample", snapshot, "--stars=500", "--seed=1", "--out", scratch.resolve("sample.h5"))
        .assertExit(0);
  }

  @Test
  void h5dumpReadsEveryKindOfFile() throws IOException, InterruptedException {
    assumeTrue(CommandProcess.succeeds(scratch, "h5dump", "--version"), "needs h5dump");
    for (Path file : everyKindOfFile()) {
      Invocation dump = CommandProcess.run(scratch, "h5dump", file).assertExit(0);
      assertTrue(dump.out().contains("format_version") && dump.err().isEmpty(), dump.err());
    }
  }

  @Test
  void h5repackCompressesEveryKindOfFile() throws IOException, InterruptedException {
    assumeTrue(CommandProcess.succeeds(scratch, "h5repack", "--version"), "needs h5repack");
    for (Path file : everyKindOfFile()) {
      Path packed = scratch.resolve("packed-" + file.getFileName());
      CommandProcess.run(scratch, "h5repack", "-m", 1, "-f", "GZIP=1", file, packed).assertExit(0);
      CommandProcess.run(scratch, "h5diff", file, packed).assertExit(0);
    }
    SmallRun.assertSameBits(
        Hdf5.read(run().snapshotFile(1), Document.SNAPSHOT),
        Hdf5.read(scratch.resolve("packed-0001.h5"), Document.SNAPSHOT));
  }

  @Test
  void h5pyFindsUnitsAndProvenanceEverywhere() throws IOException, InterruptedException {
    String script =
        """
        import sys, h5py, numpy
        def check(name, node):
            if isinstance(node, h5py.Dataset):
                assert node.attrs["units"] and node.attrs["description"], name
                assert name == "parameters" or not numpy.isnan(node[()]).any(), name
                assert not node.fillvalue, name
                with h5py.File("copy.h5", "w", driver="core", backing_store=False) as copy:
                    assert copy.create_dataset_like(name, node).shape == node.shape, name
        for path in sys.argv[1:]:
            with h5py.File(path) as file:
                file.visititems(check)
                assert file.attrs["format_version"] == 1 and file.attrs["ranks"] == 1
                assert all(file.attrs[key] for key in ("program_version", "commit", "jvm"))
                assert 'title = "\\u03c9 Cen"' in file["parameters"].asstr()[()]
        """;
    CommandProcess.run(scratch, python(), "-c", script, everyKindOfFile()).assertExit(0);
  }

  @Test
  void theDocumentedExampleRuns() throws IOException, InterruptedException {
    String example = Files.readString(PAGE).split("```python\n", -1)[1].split("```", -1)[0];
    List<String> lines =
        CommandProcess.run(scratch, python(), "-c", example).assertExit(0).out().lines().toList();
    double contrast = Summary.of(run()).number("density_contrast").orElseThrow();
    assertEquals(contrast, Double.parseDouble(lines.get(0).replaceAll(".*contrast ", "")), 1e-12);
  }

  @Test
  void everyDatasetAndSummaryKeyIsDocumented() throws IOException {
    String page = Files.readString(PAGE);
    List<String> missing =
        Stream.of(
                run().readHistory().document().datasets(),
                Hdf5.read(run().snapshotFile(0), Document.SNAPSHOT).datasets(),
                Summary.of(run()).fields())
            .flatMap(names -> names.keySet().stream())
            .filter(name -> !page.contains("`" + name + "`"))
            .toList();
    assertEquals(List.of(), missing, "missing from " + PAGE);
  }
}
