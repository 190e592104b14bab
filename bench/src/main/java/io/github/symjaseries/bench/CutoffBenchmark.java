package io.github.symjaseries.bench;

import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.modular.Tuning;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a modular exponential with one cutoff of {@link Tuning} changed. */
@State(Scope.Benchmark)
public class CutoffBenchmark {
  @Param("1000")
  public int terms;

  /** {@code recurrenceProducts}, {@code block} for a fixed size, or {@code parallelBlock}. */
  @Param("recurrenceProducts")
  public String cutoff = "";

  /** 0 leaves the default. */
  @Param("0")
  public int value;

  private ModularRing ring = ModularRing.of(Job.NTT_PRIME);
  private long[] f = {};

  @Setup
  public void prepare() {
    Tuning usual = Tuning.DEFAULT;
    Tuning tuning =
        new Tuning(
            choose("recurrenceProducts", usual.recurrenceProducts()),
            choose("block", usual.minBlock()),
            choose("block", usual.maxBlock()),
            choose("parallelBlock", usual.parallelBlock()));
    ring = new ModularRing(Job.NTT_PRIME, tuning);
    f = new Job("exp", Job.NTT_PRIME, terms).residues();
  }

  private int choose(String name, int usual) {
    return cutoff.equals(name) && value != 0 ? value : usual;
  }

  @Benchmark
  public long[] run() {
    return ring.exp(f, terms);
  }
}
