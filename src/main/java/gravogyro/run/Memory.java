package gravogyro.run;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.evolution.step.MemoryEstimate;
import gravogyro.parallel.Layout;

/** The heap that a run needs in this process, and the heap that there is, in MiB. */
public record Memory(long needed, long available) {
  public static Memory of(Parameters parameters, Layout layout) {
    return ofBytes(MemoryEstimate.bytes(parameters.setup(), layout, layout.ranksHere()));
  }

  public static Memory alone(Parameters parameters) {
    return of(parameters, new Layout(1, 1));
  }

  public static Memory ofBytes(long needed) {
    return new Memory((needed >> 20) + 1, Runtime.getRuntime().maxMemory() >> 20);
  }

  public boolean fits() {
    return needed <= available;
  }

  @Override
  public String toString() {
    return "about %s MiB of the heap's %s MiB".formatted(needed, available);
  }

  public void requireFits() {
    if (!fits()) {
      throw new InputException(
          "this grid needs about %s MiB of heap, but there are %s MiB; use a smaller grid, give the job more memory, or set GRAVOGYRO_JAVA_OPTS=-Xmx%sm"
              .formatted(needed, available, needed * 11 / 10));
    }
  }
}
