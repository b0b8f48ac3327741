package gravogyro.run;

import gravogyro.store.Status;

/** How an attempt ended, and why. */
public record Ending(Status status, String reason) {}
