package io.github.symjaseries.bench;

import io.github.symjaseries.core.exact.ExactCutoffBenchmark;
import io.github.symjaseries.core.work.Cutoff;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Changes one cutoff at a time, and prints the time of each value. */
final class CutoffSuite {
  private static final List<String> COLUMNS =
      List.of("Cutoff", "Terms", "Default, ms", "Other values");

  /** Stands for the default value. */
  private static final int DEFAULT = 0;

  /** JVMs for each value, in turn, since two JVMs can differ by more than two values do. */
  private static final int TURNS = 2;

  private CutoffSuite() {}

  static void run() {
    modularRing();
    exactRing();
    constants();
  }

  private static void modularRing() {
    Table.start("Cutoffs of exp modulo " + Job.NTT_PRIME + ": value (ms)", COLUMNS);
    Trial single = new Trial(CutoffBenchmark.class, 1);
    single.vary("recurrenceProducts", 250, 32);
    single.vary("recurrenceProducts", 1000, 32, 512);
    single.vary("block", 32_768, 1024, 2048, 4096, 8192);
    single.vary("block", 500_000, 16_384, 32_768, 65_536, 131_072);
    Trial parallel = new Trial(CutoffBenchmark.class, 2);
    parallel.vary("parallelBlock", 32_768, 2048);
    parallel.vary("parallelBlock", 500_000, 1_000_000);
  }

  private static void exactRing() {
    Table.start("Exact cutoffs: value (ms)", COLUMNS);
    Trial exact = new Trial(ExactCutoffBenchmark.class, 1);
    exact.vary("directTerms", 40, 1);
    exact.vary("directTerms", 160, 1000);
    exact.vary("limbLength", 5000, 1);
    exact.vary("schoolbookBias", 1000, 1000);
    exact.vary("block", 1500, 8, 256);
  }

  private static void constants() {
    Table.start("Constants: value (ms)", List.of("Cutoff", "Job", "Default, ms", "Other values"));
    constant("minQuadLength", modular("inverse", 8), 1, 4);
    constant("minQuadLength", modular("inverse", 24), 1, 32);
    constant("quadDensity", modular("sparseInverse", 250), 1, 2);
    constant("maxWrapped", modular("multiply", 520), 1, 1);
    constant("maxWhole", modular("multiply", 8000), 1, 2048);
    constant("maxWhole", modular("multiply", 500_000), 1, 1 << 20);
    constant("longRow", modular("exp", 500_000), 1, 1, 512);
    constant("oneDigitTwist", modular("exp", 32_768), 1, 64);
    constant("oneDigitTwist", modular("exp", 2_000_000), 1, 1 << 20);
    constant("cachedWidth", modular("exp", 5_000_000), 1, 128, 512);
    constant("batchOfSums", modular("exp", 5_000_000), 1, 1, 8);
    constant("spinNanos", modular("exp", 500_000), 2, 1, 2_000_000);
    constant("minHalved", modular("exp", 500_000), 2, 1024, 1_000_000);
    constant("limbRow", exact("inverse", 5000), 1, 62, 254);
    constant("clusterGroups", exact("exp", 5000), 1, 1, 4);
    constant("transformBits", exact(Job.INTEGER_PRODUCT, 20_000), 1, 4096);
    constant("transformBits", exact(Job.INTEGER_PRODUCT, 48_000), 1, 65_536);
    constant("recursionBits", exact("Bernoulli", 2000), 1, 160, 10_000);
    constant("plainGcdBits", exact("exp", 1000), 1, 64, 10_000);
    constant("parallelImage", exact("exp", 1000), 2, 2000);
    constant("parallelPrimes", exact("exp", 2000), 2, 1, 1000);
  }

  private static Job modular(String name, int terms) {
    return new Job(name, Job.NTT_PRIME, terms);
  }

  private static Job exact(String name, int terms) {
    return new Job(name, 0, terms);
  }

  /** Varies a {@link Cutoff} through its system property. */
  private static void constant(String cutoff, Job job, int cores, int... values) {
    String work =
        (job.modulus() == 0 ? "exact " : "") + job.name() + ", " + Table.count(job.terms());
    row(
        cutoff,
        cores == 1 ? work : work + ", " + cores + " cores",
        value -> {
          String[] flags =
              value == DEFAULT
                  ? new String[0]
                  : new String[] {"-D" + Cutoff.PREFIX + cutoff + "=" + value};
          return Jmh.time(CoreBenchmark.class, job, cores, flags);
        },
        values);
  }

  private static void row(String cutoff, String work, IntToDoubleFunction time, int[] values) {
    double usual = Double.POSITIVE_INFINITY;
    double[] best = new double[values.length];
    Arrays.fill(best, usual);
    for (int turn = 0; turn < TURNS; turn++) {
      usual = Math.min(usual, time.applyAsDouble(DEFAULT));
      for (int i = 0; i < values.length; i++) {
        best[i] = Math.min(best[i], time.applyAsDouble(values[i]));
      }
    }
    String others =
        IntStream.range(0, values.length)
            .mapToObj(i -> Table.count(values[i]) + " (" + Table.time(best[i]) + ")")
            .collect(Collectors.joining(", "));
    Table.row(List.of(cutoff, work, Table.time(usual), others));
  }

  /** A benchmark that takes a cutoff's name and value. */
  private record Trial(Class<?> benchmark, int cores) {
    void vary(String cutoff, int n, int... values) {
      row(cutoff, Table.count(n), value -> time(cutoff, n, value), values);
    }

    private double time(String cutoff, int n, int value) {
      return Jmh.time(
          benchmark, Map.of("cutoff", cutoff, "terms", "" + n, "value", "" + value), cores);
    }
  }
}
