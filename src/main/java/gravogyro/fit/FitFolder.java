package gravogyro.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.InputException;
import gravogyro.store.AtomicFile;
import gravogyro.survey.QueueFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** The files of a fit: those of its queue, a copy of its plan and tables, and its results. */
public record FitFolder(Path path) {
  static final String TABLES = "tables";

  public boolean holdsFit() {
    return Files.exists(planFile());
  }

  QueueFolder queue() {
    return new QueueFolder(path);
  }

  Path bestFile() {
    return path.resolve("best.toml");
  }

  Path jsonFile() {
    return path.resolve("fit.json");
  }

  Path posteriorFile() {
    return path.resolve("posterior.csv");
  }

  Path trialsFile() {
    return path.resolve("trials.csv");
  }

  static String tableName(int number, String file) {
    return TABLES + "/" + number + "/" + file;
  }

  void requireVacant() {
    Stream<Path> results =
        Stream.of(
            bestFile(), jsonFile(), posteriorFile(), trialsFile(), path.resolve("index.html"));
    if (holdsFit()) {
      throw new InputException(path + " already holds a fit; resume it, or choose another folder");
    } else if (queue().isTaken() || results.anyMatch(Files::exists)) {
      throw new InputException(path + " already holds other results; choose another folder");
    }
  }

  /** The plan comes last, as it marks the folder as a fit's. */
  void savePlan(FitPlan plan) {
    for (Dataset table : plan.tables()) {
      Path copy = path.resolve(tableName(table.number(), table.file()));
      AtomicFile.prepareFile(copy);
      AtomicFile.write(copy, file -> Files.write(file, table.bytes()));
    }
    AtomicFile.writeText(planFile(), plan.toml());
  }

  FitPlan readPlan() {
    return FitFile.read(planFile(), List.of());
  }

  /** Changes whenever the plan or a table does. */
  static String subject(FitPlan plan) {
    CRC32C checksum = new CRC32C();
    checksum.update(plan.toml().getBytes(UTF_8));
    plan.tables().forEach(table -> checksum.update(table.bytes()));
    return "fit " + checksum.getValue();
  }

  private Path planFile() {
    return path.resolve("fit.plan.toml");
  }
}
