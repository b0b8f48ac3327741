package gravogyro.parallel.mpi;

import gravogyro.parallel.Communicator;
import java.util.concurrent.locks.Lock;

/** Collectives that share a lock with the dispatcher's mailbox, as MPI serves one thread at a time. */
record SynchronisedCommunicator(Communicator team, Lock lock) implements Communicator {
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
    locked(() -> team.allGather(values, bounds));
  }

  @Override
  public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {
    locked(() -> team.allToAll(sent, sentBounds, received, bounds));
  }

  private void locked(Runnable collective) {
    lock.lock();
    try {
      collective.run();
    } finally {
      lock.unlock();
    }
  }
}
