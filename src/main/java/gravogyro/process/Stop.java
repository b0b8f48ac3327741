package gravogyro.process;

/**
 * Why a run cannot go on. Its message is the event, the time, and then the remark.
 *
 * @param disrupted whether the cluster has lost its equilibrium, and not the solver failed
 */
public record Stop(boolean disrupted, String event, String remark) {}
