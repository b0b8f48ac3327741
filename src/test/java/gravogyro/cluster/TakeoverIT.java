package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Runs.GRAVOGYRO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job that another node has taken for dead. */
class TakeoverIT {
  @TempDir Path out;

  @Test
  void aRunThatHasLostItsLeaseEndsWithoutACheckpoint() throws Exception {
    try (Child run =
        new Child(Map.of(), GRAVOGYRO, "run", Runs.ENDLESS, "--ranks=1", "--out", out)) {
      Path checkpoint = out.resolve("checkpoint.h5");
      Child.await("a checkpoint", () -> Files.exists(checkpoint));
      Files.writeString(checkpoint, "the other job's");
      try (DirectoryStream<Path> leases = Files.newDirectoryStream(out, ".lease*")) {
        Files.delete(leases.iterator().next());
      }
      assertSays("another job has taken over", run.expectExit(1, 30));
      assertEquals("the other job's", Files.readString(checkpoint));
    }
  }
}
