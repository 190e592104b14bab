package io.github.symjaseries.core.ntt;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one loop of the {@link RowKernel} on 2^20 entries. It is in this package to see them. */
@State(Scope.Thread)
public class RowLoopBenchmark {
  private static final int ENTRIES = 1 << 20;

  @Param({"butterfly", "addSubtract", "twoLayers", "firstLayers", "multiply", "multiplyAdd"})
  public String loop = "";

  @Param({"64", "256"})
  public int width;

  private Runnable pass = () -> {};

  /** The rows hold zeros, which take as long as any entries and never outgrow the range. */
  @Setup
  public void prepare() {
    RowKernel kernel = new RowKernel(Kernels.hasFma(), 998244353, width);
    double[][] rows = Rows.matrix(4, width);
    pass =
        switch (loop) {
          case "butterfly" -> () -> kernel.butterfly(rows[0], rows[1], 3);
          case "addSubtract" -> () -> kernel.addSubtract(rows[0], rows[1]);
          case "twoLayers" -> () -> kernel.twoLayers(rows[0], rows[1], rows[2], rows[3], 3, 5, 7);
          case "firstLayers" -> () -> kernel.firstLayers(rows[0], rows[1], rows[2], rows[3], 3);
          case "multiply" -> () -> kernel.multiply(rows[0], rows[1], rows[2]);
          default -> () -> kernel.multiplyAdd(rows[0], rows[1], rows[2]);
        };
  }

  @Benchmark
  public void run() {
    for (int done = 0; done < ENTRIES; done += width) {
      pass.run();
    }
  }
}
