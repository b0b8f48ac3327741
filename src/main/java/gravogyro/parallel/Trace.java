package gravogyro.parallel;

/** Follows one rank from collective to collective. This one records nothing. */
interface Trace {
  Trace NONE = new Trace() {};

  /** A record in the folder that GRAVOGYRO_TRACE names, if it names one. */
  static Trace ifRequested(Communicator communicator) {
    String folder = System.getenv("GRAVOGYRO_TRACE");
    return folder == null || folder.isEmpty()
        ? NONE
        : CpuTrace.savedAtExit(folder, communicator.rank());
  }

  default void startWork() {}

  default void endWork() {}

  default void endCollective(Phase phase, Traffic traffic) {}
}
