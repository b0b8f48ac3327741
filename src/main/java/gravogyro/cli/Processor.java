package gravogyro.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the computing commands need of the machine. */
final class Processor {
  static final String NO_FMA =
      "this processor has no fused multiply-add (FMA), or -XX:-UseFMA hides it, and emulating it is"
          + " far too slow; use another node, or let a virtual machine see its host's processor";

  private static final long MARKED_NAN = 0x7ff8_0000_0000_0001L;

  private Processor() {}

  /**
   * Without the instruction, {@link Math#fma} goes through BigDecimal and a run seems to hang. That
   * route loses the mark of a NaN, which spares nearly every start the slow question to the JVM.
   */
  static boolean lacksFusedMultiplyAdd() {
    double result = Math.fma(Double.longBitsToDouble(MARKED_NAN), 1, 1);
    return Double.doubleToRawLongBits(result) != MARKED_NAN && jvmDeniesFusedMultiplyAdd();
  }

  private static boolean jvmDeniesFusedMultiplyAdd() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption("UseFMA").getValue().equals("false");
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }
}
