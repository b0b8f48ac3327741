package gravogyro.run;

import gravogyro.evolution.Trajectory;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Snapshot;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;

/** The datasets of a snapshot file: the cluster's fields, and when they were taken. */
public final class Snapshots {
  private Snapshots() {}

  /** Collective. */
  public static List<Quantity> ofInitialModel(Trajectory start, Ranks ranks) {
    return of(RunState.initial(start), ranks);
  }

  /** Collective. */
  static List<Quantity> of(RunState now, Ranks ranks) {
    List<Quantity> all = new ArrayList<>(Snapshot.arrays(now.trajectory().cluster(), ranks));
    all.add(Quantity.scalar("time", "t0", "time", now.time()));
    all.add(
        Quantity.scalar(
            "time_trh", "t_rh(0)", "time in initial half-mass relaxation times", now.timeTrh()));
    all.add(Quantity.scalar("step", "1", "this state's row in history.h5", now.step()));
    all.add(
        Quantity.scalar(
            "density_contrast", "1", "central density over its initial value", now.contrast()));
    all.addAll(now.trajectory().description());
    return all;
  }
}
