package gravogyro.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A survey of about a second, in which two of six models have no equilibrium. */
public final class SmallSurvey {
  public static final String STOP = "--set=stop.density_contrast=1.02";
  public static final List<String> MODELS =
      Invocation.words(SmallRun.GRID, STOP, "--vary=model.w0=3,6", "--vary=model.omega0=0,0.3,20");

  private SmallSurvey() {}

  public static Path complete(Path folder) {
    Invocation.of("survey", MODELS, "--ranks=1", "--out", folder).assertExit(0);
    return folder;
  }

  /** Its table, without the ranks and timings. */
  public static List<Map<String, String>> results(Path folder) throws IOException {
    List<Map<String, String>> rows = rows(folder.resolve("survey.csv"));
    rows.forEach(row -> row.keySet().removeIf(key -> key.matches("ranks|.*_seconds")));
    return rows;
  }

  static List<Map<String, String>> rows(Path file) throws IOException {
    try (Reader text = Files.newBufferedReader(file)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }
}
