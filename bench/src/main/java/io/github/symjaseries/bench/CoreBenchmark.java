package io.github.symjaseries.bench;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a {@link Job}. */
@State(Scope.Benchmark)
public class CoreBenchmark {
  @Param("exp:998244353:500000")
  public String job = "";

  private Supplier<Object> work = Object::new;

  @Setup
  public void prepare() {
    work = Job.parse(job).prepare();
  }

  @Benchmark
  public Object run() {
    return work.get();
  }
}
