package gravogyro.survey;

import gravogyro.config.Decimals;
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
import org.tomlj.Toml;

/**
 * A row for each model: the varied keys, the keys of its summary, and the reason for its status.
 */
public record SurveyTable(List<String> variedKeys, Table table) {
  /** The status of a model that has no outcome yet. */
  static final String PENDING = "pending";

  /** As far as the survey has come, with folders that can be reached from here. */
  public static SurveyTable read(SurveyFolder folder) {
    return read(folder, new Models(folder.readPlan()), folder.queue(), progress -> {});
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
    own.requireFree(folder.tableFiles());
    own.write(folder.csvFile(), table::writeCsv);
    own.write(folder.hdf5File(), file -> table.writeHdf5(file, "survey", provenance));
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
            number -> firstCells(models.parameters(number), models.variedKeys()),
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
    return new SurveyTable(models.variedKeys(), table);
  }

  /** Those that a row has before its model has run. */
  private static Map<String, Optional<?>> firstCells(Parameters parameters, List<String> varied) {
    Map<String, Optional<?>> cells = new LinkedHashMap<>();
    String toml = parameters.toToml();
    varied.forEach(key -> cells.put(key, value(toml, key)));
    cells.put("run", Optional.empty());
    cells.put("title", parameters.find(Keys.TITLE));
    cells.put("w0", parameters.find(Keys.W0));
    cells.put("omega0", parameters.find(Keys.OMEGA0));
    return cells;
  }

  /** A key's value as it was understood: a number, a text, a list or flag as text, or none. */
  private static Optional<?> value(String toml, String key) {
    int dot = key.indexOf('.');
    int table = dot < 0 ? 0 : toml.indexOf("\n[" + key.substring(0, dot) + "]\n");
    String start = "\n" + key.substring(dot + 1) + " = ";
    int from = ("\n" + toml).indexOf(start, table) + start.length() - 1;
    String text = toml.substring(from, toml.indexOf('\n', from));
    if (text.equals("\"none\"")) {
      return Optional.empty();
    } else if (text.startsWith("\"")) {
      return Optional.ofNullable(Toml.parse("text = " + text).getString("text"));
    }
    return Optional.of(text.matches("[-0-9].*") ? Decimals.parse(text) : text);
  }
}
