package gravogyro.plot.reports;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.ModelKeys;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Names for a legend: a run's title, or else the shortest thing that tells the runs apart. */
final class RunNames {
  private RunNames() {}

  static List<String> of(List<PlottedRun> runs) {
    boolean sequence =
        runs.size() > 1
            && runs.stream().map(run -> run.parameters().find(Keys.W0)).distinct().count() == 1;
    List<Function<PlottedRun, String>> namings =
        List.of(sequence ? RunNames::rotation : RunNames::model, RunNames::folder, RunNames::path);
    for (Function<PlottedRun, String> naming : namings) {
      List<String> names = runs.stream().map(run -> titleOr(naming, run)).toList();
      if (names.stream().distinct().count() == runs.size()) {
        return names;
      }
    }
    return IntStream.range(0, runs.size())
        .mapToObj(i -> (i + 1) + ": " + titleOr(RunNames::folder, runs.get(i)))
        .toList();
  }

  private static String titleOr(Function<PlottedRun, String> naming, PlottedRun run) {
    String title = run.parameters().get(Keys.TITLE);
    return title.isBlank() ? naming.apply(run) : title;
  }

  private static String rotation(PlottedRun run) {
    return run.parameters()
        .find(ModelKeys.ENERGY_SHARE)
        .map(share -> "T_rot/T_kin = " + Decimals.exact(share))
        .orElseGet(() -> "ω₀ = " + Decimals.exact(run.parameters().get(Keys.OMEGA0)));
  }

  private static String model(PlottedRun run) {
    return run.parameters()
        .find(Keys.W0)
        .map(depth -> "W₀ = " + Decimals.exact(depth) + ", " + rotation(run))
        .orElse("Plummer");
  }

  private static String folder(PlottedRun run) {
    return String.valueOf(run.folder().path().toAbsolutePath().normalize().getFileName());
  }

  private static String path(PlottedRun run) {
    return run.folder().path().toString();
  }
}
