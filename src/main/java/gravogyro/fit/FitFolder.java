package gravogyro.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import gravogyro.plot.OldGallery;
import gravogyro.store.OwnFiles;
import gravogyro.survey.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** The files of a fit: those of its queue, a copy of its plan and tables, and its results. */
public final class FitFolder extends StudyFolder {
  static final String TABLES = "tables";

  final Path bestFile = path.resolve("best.toml");
  final Path posteriorFile = path.resolve("posterior.csv");
  final Path trialsFile = path.resolve("trials.csv");
  final Path jsonFile = path.resolve("fit.json");
  private final List<Path> reports = List.of(bestFile, posteriorFile, trialsFile, jsonFile);

  public FitFolder(Path path) {
    super(path, "fit", "fit.plan.toml");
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
    requireUnused();
    OwnFiles own = ownFiles();
    own.claim(plan.tables().stream().map(this::copyOf).toList(), permission);
    own.claim(resultFiles(plan), permission);
    return own;
  }

  @Override
  protected void adoptResults(OwnFiles own) {
    own.adopt(reports, jsonFile);
    OldGallery.adopt(own, FitPage.OPENING);
  }

  /** All that may be written once the search has ended. */
  List<Path> resultFiles(FitPlan plan) {
    return Stream.concat(reports.stream(), FitPage.fileNames(plan).map(path::resolve)).toList();
  }

  void savePlan(FitPlan plan, OwnFiles own) {
    savePlan(plan.toml(), plan.tables().stream().collect(toMap(this::copyOf, Dataset::bytes)), own);
  }

  FitPlan readPlan() {
    return FitFile.readSaved(planFile);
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
}
