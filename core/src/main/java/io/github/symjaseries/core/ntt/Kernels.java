package io.github.symjaseries.core.ntt;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the row kernel, once, and can say why. */
public final class Kernels {
  private record Choice(boolean fma, String reason) {}

  private static final int TRIALS = 3;
  private static final int OPERATIONS = 8;
  private static final long FAST_NANOS = 200;

  private static final Choice CHOICE = choose();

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
    return fmaIsPlainlyFast() ? new Choice(true, "Math.fma runs in hardware") : askTheJvm();
  }

  /**
   * Reading a flag loads JMX, which takes longer than a series of a million terms. A fast trial is
   * proof enough, as no BigDecimal can add such far-apart numbers in that time. A slow one proves
   * nothing, since the thread may have been paused.
   */
  private static boolean fmaIsPlainlyFast() {
    for (int trial = 0; trial < TRIALS; trial++) {
      double value = 1e300;
      long start = System.nanoTime();
      for (int i = 0; i < OPERATIONS; i++) {
        value = Math.fma(1e-300, 1e-300 * (double) (i + 1), value);
      }
      long elapsed = System.nanoTime() - start;
      if (value > 0 && elapsed > 0 && elapsed < OPERATIONS * FAST_NANOS) {
        return true;
      }
    }
    return false;
  }

  private static Choice askTheJvm() {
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
