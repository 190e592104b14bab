package io.github.symjaseries.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The suites that compare this library with itself, and with Symja's {@code Series}. */
final class OwnSuites {
  private static final List<String> TOOLBOX =
      List.of(
          "multiply",
          "divide",
          "quotientRemainder",
          "accumulate",
          "euler",
          "inverseEuler",
          "nthTerm",
          "product",
          "powerSums",
          "compose",
          "revert");

  private OwnSuites() {}

  static void growth() {
    Table.start(
        "Growth modulo " + Job.NTT_PRIME + ", one thread",
        List.of("Operation", "50,000 terms, ms", "500,000 terms, ms", "Ratio"));
    for (String name : TOOLBOX) {
      double small = Jmh.time(CoreBenchmark.class, new Job(name, Job.NTT_PRIME, 50_000), 1);
      double large = Jmh.time(CoreBenchmark.class, new Job(name, Job.NTT_PRIME, 500_000), 1);
      Table.row(List.of(name, Table.time(small), Table.time(large), Table.ratio(large / small)));
    }
  }

  static void symja() {
    Table.start(
        "Through Symja, one thread", List.of("Call", "Against", "Call, ms", "Other, ms", "Ratio"));
    Job dense = new Job("exp", 0, 5000);
    compare(
        "`SeriesExp`, 5,000 dense exact terms",
        "the core",
        Jmh.time(SymjaBenchmark.class, dense, 1),
        Jmh.time(CoreBenchmark.class, dense, 1));
    compare(
        "`SeriesTerms` of exp(e^x - 1), 100,000 terms modulo " + Job.NTT_PRIME,
        "the core",
        throughSymja("terms", Job.NTT_PRIME, 100_000),
        throughSymja("direct", Job.NTT_PRIME, 100_000));
    for (int n : new int[] {6, 9, 12}) {
      compare(
          "Symja's `Series` of the same, " + n + " exact terms",
          "`SeriesTerms`",
          throughSymja("Series", 0, n),
          throughSymja("terms", 0, n));
    }
  }

  private static double throughSymja(String name, long modulus, int n) {
    return Jmh.time(SymjaBenchmark.class, new Job(name, modulus, n), 1);
  }

  private static void compare(String call, String other, double time, double otherTime) {
    Table.row(
        List.of(
            call, other, Table.time(time), Table.time(otherTime), Table.ratio(time / otherTime)));
  }

  static void cutoffs() {
    Table.start(
        "Cutoffs: value (ms) for exp modulo " + Job.NTT_PRIME,
        List.of("Cutoff", "Terms", "Default", "Other values"));
    vary("recurrenceProducts", 400, 1, 32, 256);
    vary("recurrenceProducts", 1000, 1, 32, 512);
    vary("block", 32_768, 1, 1024, 2048, 4096, 8192);
    vary("block", 500_000, 1, 16_384, 32_768, 65_536, 131_072);
    vary("parallelBlock", 32_768, 2, 1024, 1 << 30);
    vary("parallelBlock", 131_072, 2, 1024, 1 << 30);
  }

  private static void vary(String cutoff, int n, int threads, int... values) {
    List<String> others = new ArrayList<>();
    for (int value : values) {
      others.add(Table.count(value) + " (" + cutoffTime(cutoff, n, threads, value) + ")");
    }
    String usual = cutoffTime(cutoff, n, threads, 0);
    Table.row(List.of(cutoff, Table.count(n), usual, String.join(", ", others)));
  }

  private static String cutoffTime(String cutoff, int n, int threads, int value) {
    Map<String, String> parameters = Map.of("cutoff", cutoff, "terms", "" + n, "value", "" + value);
    return Table.time(Jmh.time(CutoffBenchmark.class, parameters, threads));
  }
}
