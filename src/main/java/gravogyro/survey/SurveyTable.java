package gravogyro.survey;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.store.Provenance;
import gravogyro.store.Table;
import gravogyro.store.TableFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
    Plan plan = folder.readPlan();
    return read(folder, plan, new Models(plan), folder.queue());
  }

  /** The runs are named as they would be in {@code naming}. */
  static SurveyTable read(SurveyFolder folder, Plan plan, Models models, QueueFolder naming) {
    Path file = folder.queue().journalFile();
    if (!Files.exists(file)) {
      return of(models, naming, number -> Optional.empty());
    }
    try (Journal journal = Journal.forReading(file, SurveyFolder.subject(plan))) {
      return of(models, naming, number -> journal.find(number).map(Journal.Entry::outcome));
    }
  }

  void write(SurveyFolder folder, Provenance provenance) {
    TableFile.writeCsv(folder.csvFile(), table);
    TableFile.writeHdf5(folder.hdf5File(), "survey", provenance, table);
  }

  private static SurveyTable of(
      Models models, QueueFolder naming, IntFunction<Optional<Outcome>> outcomes) {
    Table table = new Table(models.count());
    String[] reasons = new String[models.count()];
    for (int number = 0; number < models.count(); number++) {
      Outcome outcome = outcomes.apply(number).orElse(Outcome.withoutRun(PENDING, ""));
      fill(table, number, models, outcome);
      table.set(number, "run", Optional.of(naming.run(number).path().toString()));
      reasons[number] = outcome.reason().intern();
    }
    for (int number = 0; number < models.count(); number++) {
      table.set(number, "reason", Optional.of(reasons[number]));
    }
    return new SurveyTable(models.variedKeys(), table);
  }

  private static void fill(Table table, int row, Models models, Outcome outcome) {
    Parameters parameters = models.parameters(row);
    String toml = parameters.toToml();
    models.variedKeys().forEach(key -> table.set(row, key, value(toml, key)));
    table.set(row, "run", Optional.empty());
    table.set(row, "title", parameters.find(Keys.TITLE));
    table.set(row, "w0", parameters.find(Keys.W0));
    table.set(row, "omega0", parameters.find(Keys.OMEGA0));
    table.set(row, "status", Optional.of(outcome.status()));
    outcome.summary().fields().forEach((key, value) -> table.set(row, key, value));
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
