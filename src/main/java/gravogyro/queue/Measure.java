package gravogyro.queue;

import gravogyro.store.RunFolder;

/** Takes numbers from a run that has ended, on the rank that ran it and before its files may go. */
@FunctionalInterface
public interface Measure {
  Measure NOTHING = run -> new double[0];

  /** The run has a history, whose status may be any but running or stopped. */
  double[] of(RunFolder run);
}
