package gravogyro.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.queue.Policy;
import gravogyro.queue.StudyFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.tomlj.Toml;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** The files of a survey: those of its queue, a copy of its plan, and its table. */
public final class SurveyFolder extends StudyFolder {
  final Path csvFile = path.resolve("survey.csv");
  final Path hdf5File = path.resolve("survey.h5");
  final List<Path> tableFiles = List.of(csvFile, hdf5File);
  private final Path baseFile = planFile.resolveSibling("base.toml");
  private final Path listFile = planFile.resolveSibling("models.csv");

  public SurveyFolder(Path path) {
    super(path, "survey", "survey.plan/options.toml");
  }

  void requireVacant() {
    requireUnused();
    if (tableFiles.stream().anyMatch(Files::exists)) {
      throw new InputException(
          path + " already holds survey.csv or survey.h5; choose another folder");
    }
    ownFiles().requireFree(List.of(baseFile, listFile));
  }

  void savePlan(Plan plan, int largestModel) {
    savePlan(options(plan) + "largest_model = " + largestModel + "\n", copies(plan), ownFiles());
  }

  boolean holds(Plan plan) {
    return holdsPlan()
        && Text.read(planFile).startsWith(options(plan))
        && holdsCopies(copies(plan));
  }

  private static String options(Plan plan) {
    return "set = %s\nvary = %s\n".formatted(array(plan.settings()), array(plan.variations()))
        + "sample = %s\nseed = %s\nplan_version = %s\n"
            .formatted(plan.sample(), plan.seed(), plan.version())
        + "ranks_per_model = %s\ntable_only = %s\n"
            .formatted(plan.policy().ranksPerModel(), !plan.policy().keepsRuns());
  }

  private Map<Path, byte[]> copies(Plan plan) {
    return Map.of(baseFile, bytes(plan.base()), listFile, bytes(plan.list()));
  }

  /** The one that takes the most memory. A plan need not say. */
  Optional<Integer> largestModel() {
    return Optional.ofNullable(Toml.parse(Text.read(planFile)).get("largest_model"))
        .filter(Long.class::isInstance)
        .map(number -> ((Long) number).intValue());
  }

  Plan readPlan() {
    TomlParseResult toml = Toml.parse(Text.read(planFile));
    try {
      if (toml.hasErrors()) {
        throw toml.errors().get(0);
      }
      return new Plan(
          saved(baseFile),
          texts(toml, "set"),
          saved(listFile),
          texts(toml, "vary"),
          Math.toIntExact(toml.getLong("sample", () -> 0)),
          toml.getLong("seed", () -> 0),
          new Policy(
              Math.max(1, Math.toIntExact(toml.getLong("ranks_per_model", () -> 1))),
              !toml.getBoolean("table_only", () -> false)),
          OptionalInt.of(Math.toIntExact(toml.getLong("plan_version", () -> 1))));
    } catch (TomlParseError | TomlInvalidTypeException | ArithmeticException e) {
      throw new InputException(planFile + " is damaged", e);
    }
  }

  /** A digest of all that decides the saved plan's models: its options up to the ranks. */
  String subject() {
    String options = Text.read(planFile).replaceFirst("(?ms)^ranks_per_model.*", "");
    String all = String.join("\0", Text.read(baseFile), Text.read(listFile), options);
    return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
  }

  private static byte[] bytes(Optional<InputFile> file) {
    return file.map(InputFile::text).orElse("").getBytes(UTF_8);
  }

  private static Optional<InputFile> saved(Path copy) {
    return Optional.of(InputFile.read(copy)).filter(file -> !file.text().isEmpty());
  }

  private static String array(List<String> texts) {
    return texts.stream().map(Text::quoted).collect(joining(", ", "[", "]"));
  }

  private static List<String> texts(TomlParseResult toml, String key) {
    return toml.getArrayOrEmpty(key).toList().stream().map(Objects::toString).toList();
  }
}
