package gravogyro.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.InputException;
import gravogyro.plot.OldGallery;
import gravogyro.store.AtomicFile;
import gravogyro.store.OwnFiles;
import gravogyro.survey.QueueFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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

  /**
   * The files of a new fit.
   *
   * @param permission is given each foreign file that is in the way, and throws if it has to stay
   */
  OwnFiles claim(FitPlan plan, Consumer<Path> permission) {
    if (holdsFit()) {
      throw new InputException(path + " already holds a fit; resume it, or choose another folder");
    } else if (queue().isTaken()) {
      throw new InputException(path + " already holds other results; choose another folder");
    }
    OwnFiles own = ownFiles();
    own.claim(plan.tables().stream().map(this::copyOf).toList(), permission);
    own.claim(resultFiles(plan), permission);
    return own;
  }

  OwnFiles ownFiles() {
    OwnFiles own = new OwnFiles(path, "fit");
    if (holdsFit()) {
      own.adopt(List.of(bestFile(), posteriorFile(), trialsFile(), jsonFile()), jsonFile());
      OldGallery.adopt(own, FitPage.OPENING);
    }
    return own;
  }

  /** All that may be written once the search has ended. */
  List<Path> resultFiles(FitPlan plan) {
    return Stream.concat(
            Stream.of(bestFile(), posteriorFile(), trialsFile(), jsonFile()),
            FitPage.fileNames(plan).map(path::resolve))
        .toList();
  }

  /** The plan comes last, as it marks the folder as a fit's. */
  void savePlan(FitPlan plan, OwnFiles own) {
    for (Dataset table : plan.tables()) {
      AtomicFile.prepareFile(copyOf(table));
      own.write(
          copyOf(table), copy -> AtomicFile.write(copy, file -> Files.write(file, table.bytes())));
    }
    AtomicFile.writeText(planFile(), plan.toml());
  }

  FitPlan readPlan() {
    return FitFile.readSaved(planFile());
  }

  /** Changes whenever the plan or a table does. */
  static String subject(FitPlan plan) {
    CRC32C checksum = new CRC32C();
    checksum.update(plan.toml().getBytes(UTF_8));
    plan.tables().forEach(table -> checksum.update(table.bytes()));
    return "fit " + checksum.getValue();
  }

  private Path copyOf(Dataset table) {
    return path.resolve(tableName(table.number(), table.file()));
  }

  private Path planFile() {
    return path.resolve("fit.plan.toml");
  }
}
