package gravogyro.parallel.mpi;

import static gravogyro.parallel.mpi.Mpi.check;

import gravogyro.parallel.Channels;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import gravogyro.parallel.ProcessRank;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** The MPI session of this process, from MPI_Init to MPI_Finalize. */
final class MpiWorld {
  /** Before and after the work, latency does not matter, so a waiting rank polls rarely. */
  private static final int IDLE_RANKS_PER_CORE = 16;

  private final Abi abi;
  private final ProcessRank process;
  private final Communicator control;
  private final int ranksPerCore;
  private final Lock lock = new ReentrantLock(true);
  private final Channels channels;

  /** Returns once every process has come this far. */
  MpiWorld(ProcessRank process, Environment environment) throws LaunchFailure {
    this.process = process;
    abi = SiteLibrary.load(process, environment);
    check(Mpi.MPI_Init_thread(0, 0, abi.threadSerialized(), new int[1]));
    requireLaunchersRanks();
    long[] copy = new long[1];
    check(Mpi.MPI_Comm_dup(abi.world(), copy));
    BackOff idle = new BackOff(abi, IDLE_RANKS_PER_CORE);
    control = new MpiCommunicator(abi, copy[0], process.rank(), process.size(), lock, idle);
    ranksPerCore = Oversubscription.ranksPerCore(control);
    channels =
        new Channels(
            forWork(abi.world(), process.rank(), process.size()),
            this::team,
            new MpiMailbox(abi, copy[0], process.rank(), lock));
  }

  Channels channels() {
    return channels;
  }

  /** Every rank's value. This never mixes with the messages of {@link #channels}. */
  double[] fromEach(double value) {
    return control.fromEach(value);
  }

  /** Ends every process of the launch. */
  void abort(int exitCode) {
    Mpi.MPI_Abort(abi.world(), exitCode);
  }

  /** Collective, and for the thread that made this object. */
  void close() {
    check(Mpi.MPI_Finalize());
  }

  private Communicator team(int first, int size) {
    long[] part = new long[1];
    lock.lock();
    try {
      check(Mpi.MPI_Comm_split(abi.world(), first, process.rank(), part));
    } finally {
      lock.unlock();
    }
    return forWork(part[0], process.rank() - first, size);
  }

  private Communicator forWork(long handle, int rank, int size) {
    return new MpiCommunicator(
        abi, handle, rank, size, lock, ranksPerCore > 1 ? new BackOff(abi, ranksPerCore) : null);
  }

  /** A library that cannot talk to the launcher makes each process a world of its own. */
  private void requireLaunchersRanks() throws LaunchFailure {
    int[] rank = new int[1];
    int[] size = new int[1];
    check(Mpi.MPI_Comm_rank(abi.world(), rank));
    check(Mpi.MPI_Comm_size(abi.world(), size));
    if (rank[0] != process.rank() || size[0] != process.size()) {
      close();
      String advice =
          process.launcher() == Launcher.SLURM
              ? "give srun the --mpi that the library speaks, such as pmix, pmi2 or cray_shasta"
              : "set GRAVOGYRO_MPI to the launcher's own libmpi.so";
      throw LaunchFailure.badInput(
          "%s started this process as rank %s of %s, but to the MPI library it is rank %s of %s; %s"
              .formatted(
                  process.launcher().title(),
                  process.rank(),
                  process.size(),
                  rank[0],
                  size[0],
                  advice));
    }
  }
}
