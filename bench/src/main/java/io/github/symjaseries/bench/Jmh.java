package io.github.symjaseries.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs one benchmark in a new JVM, and gives milliseconds. The JVM is told how many cores it has,
 * and chooses its collector as on such a machine.
 */
final class Jmh {
  /** A round repeats the work for this long. The fastest call counts, as the least disturbed. */
  static final int ROUND_MILLIS = 500;

  static final int ROUNDS = 2;

  /** The JIT compiler takes seconds over exact work. */
  private static final int EXACT_WARM_UP_ROUNDS = 6;

  private static final int NEW_JVMS = 7;

  private Jmh() {}

  static double time(Class<?> benchmark, Job job, int cores, String... flags) {
    int warmUp = job.modulus() == 0 ? EXACT_WARM_UP_ROUNDS : ROUNDS;
    return fastest(options(benchmark, Map.of("job", job.toString()), cores), warmUp, flags);
  }

  static double time(
      Class<?> benchmark, Map<String, String> parameters, int cores, String... flags) {
    return fastest(options(benchmark, parameters, cores), ROUNDS, flags);
  }

  private static double fastest(ChainedOptionsBuilder options, int warmUpRounds, String[] flags) {
    return run(options
            .jvmArgsAppend(flags)
            .mode(Mode.SampleTime)
            .forks(1)
            .warmupIterations(warmUpRounds)
            .warmupTime(TimeValue.milliseconds(ROUND_MILLIS))
            .measurementIterations(ROUNDS)
            .measurementTime(TimeValue.milliseconds(ROUND_MILLIS)))
        .getMin();
  }

  /** The median time of the first call in a new JVM. */
  static double firstCall(Job job, int cores) {
    return run(options(CoreBenchmark.class, Map.of("job", job.toString()), cores)
            .mode(Mode.SingleShotTime)
            .forks(NEW_JVMS)
            .warmupIterations(0)
            .measurementIterations(1))
        .getPercentile(50);
  }

  private static ChainedOptionsBuilder options(
      Class<?> benchmark, Map<String, String> parameters, int cores) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName()))
            .jvmArgs("-XX:ActiveProcessorCount=" + cores)
            .timeUnit(TimeUnit.MILLISECONDS)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.param(parameter.getKey(), parameter.getValue());
    }
    return options;
  }

  private static Statistics run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    } catch (RunnerException e) {
      throw new IllegalStateException("a benchmark failed", e);
    }
  }
}
