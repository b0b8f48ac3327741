package gravogyro.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.Text;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.FitPage;
import gravogyro.fit.report.FitResult;
import gravogyro.fit.report.ResultFiles;
import gravogyro.fit.search.Trial;
import gravogyro.measured.Band;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.queue.StudyFolder;
import gravogyro.store.AtomicFile;
import gravogyro.store.Io;
import gravogyro.store.OwnFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** The files of a fit: those of its queue, a copy of its plan and tables, and its results. */
public final class FitFolder extends StudyFolder {
  static final String TABLES = "tables";

  private final Path bestFile = path.resolve("best.toml");
  private final Path posteriorFile = path.resolve("posterior.csv");
  private final Path trialsFile = path.resolve("trials.csv");
  final Path jsonFile = path.resolve("fit.json");

  /** It is rewritten after every batch, and hidden since only summary reads it. */
  final Path progressFile = path.resolve(".progress.json");

  private final Path allowanceFile = path.resolve(".allowance.json");

  private final List<Path> reports = List.of(bestFile, posteriorFile, trialsFile, jsonFile);

  public FitFolder(Path path) {
    super(path, "fit", "fit.plan.toml");
  }

  static String tableName(int number, String file) {
    return TABLES + "/" + number + "/" + file;
  }

  /** The checksum tells apart files of one name, and makes the plan change with them. */
  static String isochroneName(Band band) {
    CRC32C checksum = new CRC32C();
    checksum.update(band.bytes());
    return "%s/isochrone-%08x/%s".formatted(TABLES, checksum.getValue(), band.file());
  }

  /**
   * The files of a new fit.
   *
   * @param permission is given each foreign file that is in the way, and throws if it has to stay
   */
  OwnFiles claim(FitPlan plan, FigureFormat format, Consumer<Path> permission) {
    requireUnused();
    OwnFiles own = ownFiles();
    own.claim(copies(plan).keySet(), permission);
    own.claim(resultFiles(plan, format), permission);
    return own;
  }

  /** All that may be written once the search has ended. */
  List<Path> resultFiles(FitPlan plan, FigureFormat format) {
    return Stream.concat(reports.stream(), FitPage.fileNames(plan, format).map(path::resolve))
        .toList();
  }

  /** All but fit.json, which marks the end. */
  void writeResults(FitResult fit, OwnFiles own) {
    ResultFiles results = new ResultFiles(fit);
    own.writeText(bestFile, fit.bestParameters().toToml());
    own.write(posteriorFile, results.posterior()::writeCsv);
  }

  void writeTrials(FitPlan plan, List<Trial> trials) {
    ownFiles().write(trialsFile, ResultFiles.trials(plan, trials)::writeCsv);
    AtomicFile.writeText(progressFile, BestSoFar.of(plan, trials).json());
  }

  boolean isFinished() {
    return Files.exists(jsonFile);
  }

  Optional<Allowance> allowance() {
    return Allowance.read(allowanceFile);
  }

  /** A fit with another allowance is no longer finished. */
  void allow(Allowance allowance) {
    if (!allowance().equals(Optional.of(allowance))) {
      Io.writing(jsonFile, () -> Files.deleteIfExists(jsonFile));
      AtomicFile.writeText(allowanceFile, allowance.json());
    }
  }

  boolean holds(FitPlan plan) {
    return holdsPlan() && Text.read(planFile).equals(plan.toml()) && holdsCopies(copies(plan));
  }

  void savePlan(FitPlan plan, OwnFiles own) {
    AtomicFile.prepareFile(allowanceFile);
    AtomicFile.writeText(allowanceFile, new Allowance(plan.budget().models(), 0).json());
    savePlan(plan.toml(), copies(plan), own);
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

  private Map<Path, byte[]> copies(FitPlan plan) {
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    for (Dataset table : plan.tables()) {
      copies.put(path.resolve(tableName(table.number(), table.file())), table.bytes());
      table
          .stars()
          .band()
          .ifPresent(band -> copies.put(path.resolve(isochroneName(band)), band.bytes()));
    }
    return copies;
  }
}
