package gravogyro.survey;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.ParameterFile;
import gravogyro.config.ParameterMigration;
import gravogyro.config.Parameters;
import gravogyro.queue.Computed;
import gravogyro.queue.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The models of a plan, each with the parameters that {@code run} would give it. */
final class Models {
  private static final int LONGEST_LABEL_SHOWN = 120;

  private final List<Assignment> common = new ArrayList<>();
  private final Plan plan;
  private final Design design;

  Models(Plan plan) {
    this.plan = plan;
    plan.base().ifPresent(file -> common.addAll(ParameterFile.parse(file.text(), file.name())));
    plan.settings().forEach(setting -> common.add(Assignment.fromOption(setting)));
    design = plan.design();
  }

  Plan plan() {
    return plan;
  }

  int count() {
    return design.points().size();
  }

  List<String> variedKeys() {
    return design.keys();
  }

  List<Model> all() {
    return new Computed<>(count(), number -> new Model(label(number), () -> parameters(number)));
  }

  Parameters parameters(int number) {
    List<Assignment> all = new ArrayList<>(common);
    design.settings(number).forEach(setting -> all.add(varied(Assignment.fromOption(setting))));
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
    return "model %s (%s)".formatted(number, brief(label(number)));
  }

  private static Assignment varied(Assignment typed) {
    return new Assignment(typed.key(), typed.value(), "varied");
  }

  private static String brief(String label) {
    return label.length() <= LONGEST_LABEL_SHOWN
        ? label
        : label.substring(0, LONGEST_LABEL_SHOWN) + "...";
  }

  private String label(int number) {
    return String.join(" ", design.settings(number));
  }
}
