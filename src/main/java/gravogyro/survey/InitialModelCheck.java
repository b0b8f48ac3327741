package gravogyro.survey;

import gravogyro.config.Parameters;
import gravogyro.evolution.step.Evolution;
import gravogyro.measured.TideTable;
import gravogyro.model.NoEquilibriumException;
import gravogyro.parallel.Ranks;
import gravogyro.run.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds an initial model for a dry run. That takes a second, so only a few can be tried. */
public final class InitialModelCheck {
  private InitialModelCheck() {}

  /** Why the model cannot be built, as when it is larger than its Jacobi radius. */
  public static Optional<String> failure(Parameters model) {
    try {
      if (Memory.alone(model).fits()) {
        new Evolution(TideTable.setup(model), Ranks.alone()).start();
      }
      return Optional.empty();
    } catch (NoEquilibriumException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** A warning for each of a survey's first and last models that cannot be built. */
  public static List<String> ofEnds(Plan plan) {
    Models models = Models.of(plan);
    List<String> warnings = new ArrayList<>();
    for (int number : IntStream.of(0, models.count() - 1).distinct().toArray()) {
      String opening = models.name(number) + " will end as no_equilibrium: ";
      failure(models.parameters(number)).ifPresent(why -> warnings.add(opening + why));
    }
    return warnings;
  }
}
