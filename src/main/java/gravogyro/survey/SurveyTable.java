package gravogyro.survey;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.queue.Journal;
import gravogyro.queue.Outcome;
import gravogyro.queue.QueueFolder;
import gravogyro.store.OwnFiles;
import gravogyro.store.Provenance;
import gravogyro.store.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A row for each model: the varied keys, the keys of its summary, and the reason for its status.
 */
public record SurveyTable(List<String> variedKeys, Table table) {
  /** The status of a model that has no outcome yet. */
  static final String PENDING = "pending";

  /** As far as the survey has come, with folders that can be reached from here. */
  public static SurveyTable read(SurveyFolder folder) {
    return read(folder, Models.of(folder.readPlan()), folder.queue(), progress -> {});
  }

  /** The runs are named as they would be in {@code naming}. */
  static SurveyTable read(
      SurveyFolder folder, Models models, QueueFolder naming, Consumer<String> progress) {
    Path file = folder.queue().journalFile();
    if (!Files.exists(file)) {
      return of(models, naming, progress, number -> Optional.empty());
    }
    try (Journal journal = Journal.forReading(file, folder.subject())) {
      return of(models, naming, progress, journal::outcome);
    }
  }

  void write(SurveyFolder folder, Provenance provenance) {
    OwnFiles own = folder.ownFiles();
    own.requireFree(folder.tableFiles);
    own.write(folder.csvFile, table::writeCsv);
    own.write(folder.hdf5File, file -> table.writeHdf5(file, "survey", provenance));
  }

  private static SurveyTable of(
      Models models,
      QueueFolder naming,
      Consumer<String> progress,
      IntFunction<Optional<Outcome>> outcomes) {
    Table table = new Table(models.count());
    String[] reasons = new String[models.count()];
    new ModelScan("tabulated", progress)
        .over(
            models.count(),
            number -> firstCells(models.parameters(number), models.design().keys()),
            (cells, number) -> {
              Outcome outcome = outcomes.apply(number).orElse(Outcome.withoutRun(PENDING, ""));
              cells.put("status", Optional.of(outcome.status()));
              cells.putAll(outcome.summary().fields());
              cells.put("run", Optional.of(naming.run(number).path().toString()));
              cells.forEach((key, value) -> table.set(number, key, value));
              reasons[number] = outcome.reason().intern();
            });
    for (int number = 0; number < models.count(); number++) {
      table.set(number, "reason", Optional.of(reasons[number]));
    }
    return new SurveyTable(models.design().keys(), table);
  }

  /** Those that a row has before its model has run. */
  private static Map<String, Optional<?>> firstCells(Parameters parameters, List<String> varied) {
    Map<String, Optional<?>> cells = new LinkedHashMap<>();

    varied.forEach(key -> cells.put(key, parameters.understood(key)));
    cells.put("run", Optional.empty());
    cells.put("title", parameters.find(Keys.TITLE));
    cells.put("w0", parameters.find(Keys.W0));
    cells.put("omega0", parameters.find(Keys.OMEGA0));
    return cells;
  }
}
