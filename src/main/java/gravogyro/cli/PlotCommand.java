package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.plot.reports.PlottedRun;
import gravogyro.plot.reports.RunReport;
import gravogyro.plot.reports.SurveyReport;
import gravogyro.run.Summary;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.survey.SurveyFolder;
import gravogyro.survey.SurveyTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draws figures of runs, and an index.html that shows them.")
final class PlotCommand extends Subcommand implements Runnable {
  private static final int MOST_RUNS = 64;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The runs' folders, to overlay, or one survey's.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to fill.")
  private Path gallery = Path.of("");

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private OverwriteOption overwrite = new OverwriteOption();

  @Override
  public void run() {
    boolean isSurvey = folders.stream().map(SurveyFolder::new).anyMatch(SurveyFolder::holdsPlan);
    out().println(isSurvey ? plotSurvey() : plotRuns());
  }

  private Path plotRuns() {
    if (folders.size() > MOST_RUNS) {
      throw new InputException("plot takes at most " + MOST_RUNS + " runs, not " + folders.size());
    }
    List<PlottedRun> runs = folders.stream().map(RunFolder::new).map(PlotCommand::read).toList();
    return RunReport.write(runs, gallery, format.chosen, this::permit);
  }

  private Path plotSurvey() {
    if (folders.size() > 1) {
      throw new InputException(
          "plot takes a survey alone; to overlay its runs, name them, as in DIR/runs/00000");
    }
    SurveyTable survey = SurveyTable.read(new SurveyFolder(folders.get(0)));
    return SurveyReport.write(
        survey.variedKeys(), survey.table(), gallery, format.chosen, this::permit);
  }

  /** No input of plot has the name of one of its figures or tables. */
  private void permit(Path foreign) {
    overwrite.requireFree(foreign, List.of());
  }

  private static PlottedRun read(RunFolder folder) {
    History history = folder.readHistory();
    return PlottedRun.read(folder, history, Summary.of(folder, history).fields());
  }
}
