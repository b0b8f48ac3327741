package gravogyro.survey;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.ParameterFile;
import gravogyro.config.ParameterMigration;
import gravogyro.config.Parameters;
import gravogyro.config.Text;
import gravogyro.queue.Computed;
import gravogyro.queue.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The models of a plan, each with the parameters that {@code run} would give it. */
record Models(Plan plan, List<Assignment> common, Design design) {
  private static final int LONGEST_LABEL_SHOWN = 120;

  static Models of(Plan plan) {
    List<Assignment> common = new ArrayList<>();
    plan.base().ifPresent(file -> common.addAll(ParameterFile.parse(file.text(), file.name())));
    plan.settings().forEach(setting -> common.add(Assignment.fromOption(setting)));
    return new Models(plan, List.copyOf(common), plan.design());
  }

  int count() {
    return design.points().size();
  }

  List<Model> all() {
    return new Computed<>(count(), number -> new Model(label(number), () -> parameters(number)));
  }

  Parameters parameters(int number) {
    List<Assignment> all = new ArrayList<>(common);
    for (String setting : design.settings(number)) {
      Assignment typed = Assignment.fromOption(setting);
      all.add(new Assignment(typed.key(), typed.value(), "varied"));
    }
    for (Assignment one : all) {
      if (one.isRelativePath()) {
        throw new InputException(
            one + " must be a full path, since a survey can be resumed from any folder");
      }
    }
    return Parameters.of(ParameterMigration.complete(plan.version(), all));
  }

  /** Reads a model and shows it to {@code inspector}, which may refuse it too. */
  <T> T inspect(int number, Function<Parameters, T> inspector) {
    try {
      return inspector.apply(parameters(number));
    } catch (InputException e) {
      throw new InputException(name(number) + ": " + e.getMessage());
    }
  }

  String name(int number) {
    return "model %s (%s)".formatted(number, Text.shortened(label(number), LONGEST_LABEL_SHOWN));
  }

  private String label(int number) {
    return String.join(" ", design.settings(number));
  }
}
