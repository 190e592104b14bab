package io.github.symjaseries.bench;

import io.github.symjaseries.core.ModularSeries;
import io.github.symjaseries.plugin.SeriesPlugin;
import java.util.Arrays;
import java.util.function.Supplier;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times calls through Symja's evaluator: ours, and its own {@code Series}. */
@State(Scope.Thread)
public class SymjaBenchmark {
  /**
   * A {@link Job} named {@code exp} (its list, through {@code SeriesExp}), {@code terms} (exp(e^x -
   * 1) by {@code SeriesTerms}), {@code direct} (the same by calls of the core) or {@code Series}.
   */
  @Param("terms:998244353:100000")
  public String job = "";

  private Supplier<Object> work = Object::new;

  @Setup
  public void prepare() throws InterruptedException {
    Config.JAS_NO_THREADS = true;
    F.await();
    SeriesPlugin.install();
    Job parsed = Job.parse(job);
    if (parsed.name().equals("direct")) {
      work = () -> directly(parsed);
      return;
    }
    EvalEngine engine = new EvalEngine(true);
    EvalEngine.set(engine);
    IExpr call = call(engine, parsed);
    if (engine.evaluate(call).head().equals(call.head())) {
      throw new IllegalStateException(job + " stays unevaluated");
    }
    work = () -> engine.evaluate(call);
  }

  private static IExpr call(EvalEngine engine, Job job) {
    String arguments = "(Exp(Exp(x)-1), {x,0," + (job.terms() - 1) + "}";
    return switch (job.name()) {
      case "Series" -> engine.parse("Series" + arguments + ")");
      case "terms" -> engine.parse("SeriesTerms" + arguments + ", Modulus->" + job.modulus() + ")");
      default ->
          F.binaryAST2(
              engine.parse("SeriesExp"), list(job), F.Rule(F.Modulus, F.ZZ(job.modulus())));
    };
  }

  private static IExpr list(Job job) {
    IASTAppendable list = F.ListAlloc(job.terms());
    if (job.modulus() == 0) {
      Arrays.stream(job.fractions()).forEach(term -> list.append(F.ZZ(term.getNumerator())));
    } else {
      Arrays.stream(job.residues()).forEach(term -> list.append(F.ZZ(term)));
    }
    return list;
  }

  private static long[] directly(Job job) {
    ModularSeries x =
        ModularSeries.of(job.modulus(), Arrays.copyOf(new long[] {0, 1}, job.terms()));
    return x.exp().subtract(x.getField().getOne()).exp().toArray();
  }

  @Benchmark
  public Object run() {
    return work.get();
  }
}
