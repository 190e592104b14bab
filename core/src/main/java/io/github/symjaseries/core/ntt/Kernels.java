package io.github.symjaseries.core.ntt;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the row kernel, once, and can say why. */
public final class Kernels {
  private record Choice(boolean fma, String reason) {}

  private static final Choice CHOICE = choose();

  static final RowKernel CHOSEN = CHOICE.fma ? new FmaKernel() : new IntegerKernel();

  private Kernels() {}

  /** Whether {@link Math#fma} is one instruction; otherwise it goes through BigDecimal. */
  public static boolean hasFma() {
    return CHOICE.fma;
  }

  /** The kernel in use, and the reason for it. */
  public static String description() {
    return String.join("", CHOICE.fma ? "FMA" : "integer", " (", CHOICE.reason, ")");
  }

  private static Choice choose() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue())
          ? new Choice(true, "the JVM's UseFMA flag is on")
          : new Choice(false, "the JVM's UseFMA flag is off");
    } catch (RuntimeException | LinkageError e) {
      return new Choice(false, "this JVM does not tell whether it has FMA");
    }
  }
}
