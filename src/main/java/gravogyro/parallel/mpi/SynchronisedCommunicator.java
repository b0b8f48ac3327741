package gravogyro.parallel.mpi;

import gravogyro.parallel.Communicator;
import java.util.concurrent.locks.Lock;

/** Collectives that take turns with the desk's post, as MPI serves one thread at a time. */
record SynchronisedCommunicator(Communicator team, Lock turn) implements Communicator {
  @Override
  public int rank() {
    return team.rank();
  }

  @Override
  public int size() {
    return team.size();
  }

  @Override
  public void allGather(double[] values, int[] bounds) {
    inTurn(() -> team.allGather(values, bounds));
  }

  @Override
  public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {
    inTurn(() -> team.allToAll(sent, sentBounds, received, bounds));
  }

  private void inTurn(Runnable collective) {
    turn.lock();
    try {
      collective.run();
    } finally {
      turn.unlock();
    }
  }
}
