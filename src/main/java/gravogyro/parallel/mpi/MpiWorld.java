package gravogyro.parallel.mpi;

import static gravogyro.parallel.mpi.Mpi.check;

import gravogyro.parallel.Channels;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import gravogyro.parallel.ProcessRank;
import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** MPI, from its start to its end. */
final class MpiWorld {
  /** Before and after the work, a rank that waits has no hurry. */
  private static final int IDLE_RANKS_PER_CORE = 16;

  private final Abi abi;
  private final ProcessRank seat;
  private final Communicator roll;
  private final int ranksPerCore;
  private final Lock turn = new ReentrantLock(true);
  private final Channels crew;

  /** Returns once every process has come this far. */
  MpiWorld(ProcessRank seat, Environment environment) throws LaunchFailure {
    this.seat = seat;
    abi = SiteLibrary.load(seat, environment);
    check(Mpi.MPI_Init_thread(0, 0, abi.threadSerialized(), new int[1]));
    requireLaunchersRanks();
    long[] copy = new long[1];
    check(Mpi.MPI_Comm_dup(abi.world(), copy));
    roll =
        new MpiCommunicator(
            abi, copy[0], seat.rank(), seat.size(), new BackOff(abi, IDLE_RANKS_PER_CORE));
    ranksPerCore = Oversubscription.ranksPerCore(this::fromEach);
    crew =
        new Channels(
            forWork(abi.world(), seat.rank(), seat.size()),
            this::team,
            new MpiMailbox(abi, copy[0], seat.rank(), turn));
  }

  Channels crew() {
    return crew;
  }

  /** Every rank's value. This never mixes with the messages of {@link #crew}. */
  double[] fromEach(double value) {
    double[] values = new double[seat.size()];
    values[seat.rank()] = value;
    int[] bounds = new int[seat.size() + 1];
    Arrays.setAll(bounds, rank -> rank);
    roll.allGather(values, bounds);
    return values;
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
    turn.lock();
    try {
      check(Mpi.MPI_Comm_split(abi.world(), first, seat.rank(), part));
    } finally {
      turn.unlock();
    }
    return new SynchronisedCommunicator(forWork(part[0], seat.rank() - first, size), turn);
  }

  private Communicator forWork(long handle, int rank, int size) {
    return new MpiCommunicator(
        abi, handle, rank, size, ranksPerCore > 1 ? new BackOff(abi, ranksPerCore) : null);
  }

  /** A library that cannot hear the launcher makes each process a world of its own. */
  private void requireLaunchersRanks() throws LaunchFailure {
    int[] rank = new int[1];
    int[] size = new int[1];
    check(Mpi.MPI_Comm_rank(abi.world(), rank));
    check(Mpi.MPI_Comm_size(abi.world(), size));
    if (rank[0] != seat.rank() || size[0] != seat.size()) {
      close();
      throw LaunchFailure.badInput(
          "%s started this process as rank %s of %s, but to the MPI library it is rank %s of %s; %s"
              .formatted(
                  seat.launcher().title(),
                  seat.rank(),
                  seat.size(),
                  rank[0],
                  size[0],
                  seat.launcher() == Launcher.SLURM
                      ? "give srun the --mpi that the library speaks, such as pmix, pmi2 or cray_shasta"
                      : "set GRAVOGYRO_MPI to the launcher's own libmpi.so"));
    }
  }
}
