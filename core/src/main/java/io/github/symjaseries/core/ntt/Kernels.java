package io.github.symjaseries.core.ntt;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the row kernel, once, and can say why. */
public final class Kernels {
  private static final boolean FMA =
      Boolean.parseBoolean(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("UseFMA")
              .getValue());

  private Kernels() {}

  /** Whether {@link Math#fma} is one instruction; otherwise it goes through BigDecimal. */
  public static boolean hasFma() {
    return FMA;
  }

  /** The kernel in use, and the reason for it. */
  public static String description() {
    return FMA ? "FMA (the JVM's UseFMA flag is on)" : "integer (the JVM's UseFMA flag is off)";
  }
}
