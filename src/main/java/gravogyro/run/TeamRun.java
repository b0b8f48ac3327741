package gravogyro.run;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.NumericalFailure;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Ranks;
import gravogyro.store.AtomicFile;
import gravogyro.store.Checkpoint;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One run of many, on a team of ranks that is already up. It starts from whatever its folder holds.
 * The first rank leads, the others follow, and all are free for another run afterwards.
 */
public final class TeamRun implements AutoCloseable {
  /** In place of the number of rows in a checkpoint: this rank will not take part. */
  private static final int CALLED_OFF = -1;

  private final Parameters parameters;
  private final Attempt attempt;
  private final RunFolder folder;
  private final Ranks ranks;
  private final List<String> warnings = new ArrayList<>();
  private boolean announced;

  private TeamRun(Parameters parameters, Attempt attempt, Communicator team) {
    this.parameters = parameters;
    this.attempt = attempt;
    folder = attempt.folder();
    ranks = new Ranks(team);
  }

  /**
   * Empty if a file could not be written, which the user has then been told.
   *
   * @throws NoEquilibriumException or {@link NumericalFailure}, if the model is at fault
   * @throws InputException if its folder is
   */
  public static Optional<Ending> lead(Parameters parameters, Attempt attempt, Communicator team) {
    try (TeamRun run = new TeamRun(parameters, attempt, team)) {
      return run.lead();
    }
  }

  public static void follow(Parameters parameters, Attempt attempt, Communicator team) {
    try {
      new TeamRun(parameters, attempt, team).follow();
    } catch (NoEquilibriumException | NumericalFailure onEveryRank) {
      // The leader reports it.
    }
  }

  /** Releases the followers, if the leader never came to call them. */
  @Override
  public void close() {
    if (!announced) {
      announce(CALLED_OFF);
    }
  }

  @SuppressWarnings("try") // The lock only has to be held.
  private Optional<Ending> lead() {
    try (RunLock lock = RunLock.acquire(folder, warnings::add)) {
      StartingPoint start = startingPoint();
      Optional<History> ended = start.fulfilled(folder);
      if (ended.isPresent()) {
        attempt.report().accept(Summary.of(folder, ended.get()));
        return Optional.of(new Ending(ended.get().status(), ended.get().reason()));
      }
      AtomicFile.writeText(folder.parametersFile(), parameters.toToml());
      announce(start.rows());
      if (!allSee(start.rows())) {
        throw new InputException("the ranks see different checkpoints in " + folder.path());
      }
      return evolve(start);
    }
  }

  private Optional<Ending> evolve(StartingPoint start) {
    try (Recorder recorder = new Recorder(start, attempt, ranks.size(), warnings, () -> {})) {
      Ending ending = new RunLoop(start, attempt, ranks, Optional.of(recorder)).run();
      return recorder.awaitFiles() ? Optional.of(ending) : Optional.empty();
    }
  }

  private void follow() {
    int rows = announce(0);
    if (rows == CALLED_OFF) {
      return;
    }
    Optional<StartingPoint> start =
        rows == 0 ? Optional.of(new StartingPoint(parameters, Optional.empty())) : readable();
    if (allSee(start.map(StartingPoint::rows).orElse(CALLED_OFF))) {
      new RunLoop(start.orElseThrow(), attempt, ranks, Optional.empty()).run();
    }
  }

  private Optional<StartingPoint> readable() {
    try {
      return Optional.of(startingPoint());
    } catch (InputException notFromThisNode) {
      return Optional.empty();
    }
  }

  private StartingPoint startingPoint() {
    Optional<Checkpoint> checkpoint = folder.readCheckpoint(warnings::add);
    checkpoint.ifPresent(saved -> parameters.requireSameEvolution(saved.history().parameters()));
    return new StartingPoint(parameters, checkpoint);
  }

  /** Collective. Returns the leader's number. */
  private int announce(int rows) {
    announced = true;
    return (int) ranks.fromRoot(rows)[0];
  }

  private boolean allSee(int rows) {
    return Arrays.stream(ranks.fromEach(rows)).allMatch(seen -> seen == rows);
  }
}
