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
    requireFits("this grid needs", "use a smaller grid, give the job more memory");
  }

  public void requireFits(String whatNeeds, String advice) {
    if (!fits()) {
      throw new InputException(
          "%s about %s MiB of heap, but there are %s MiB; %s, or set GRAVOGYRO_JAVA_OPTS=-Xmx%sm"
              .formatted(whatNeeds, needed, available, advice, needed * 11 / 10));
    }
  }
}
