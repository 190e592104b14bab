package io.github.symjaseries.bench;

import io.github.symjaseries.core.ntt.RowLoopBenchmark;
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
        "Growth modulo " + Job.NTT_PRIME + ", one core",
        List.of("Operation", "50,000 terms, ms", "500,000 terms, ms", "Ratio"));
    for (String name : TOOLBOX) {
      double small = Jmh.time(CoreBenchmark.class, new Job(name, Job.NTT_PRIME, 50_000), 1);
      double large = Jmh.time(CoreBenchmark.class, new Job(name, Job.NTT_PRIME, 500_000), 1);
      Table.row(List.of(name, Table.time(small), Table.time(large), Table.ratio(large / small)));
    }
  }

  static void symja() {
    Table.start(
        "Through Symja, one core", List.of("Call", "Against", "Call, ms", "Other, ms", "Ratio"));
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

  /** A loop that is no faster than with the vectoriser switched off is not vectorised. */
  static void vectors() {
    Table.start(
        "Row loops, 2^20 entries",
        List.of("Loop", "Row", "ms", "With -XX:-UseSuperWord, ms", "Gain"));
    for (String loop :
        List.of(
            "butterfly", "addSubtract", "twoLayers", "firstLayers", "multiply", "multiplyAdd")) {
      for (String width : List.of("64", "256")) {
        Map<String, String> parameters = Map.of("loop", loop, "width", width);
        double vector = Jmh.time(RowLoopBenchmark.class, parameters, 1);
        double scalar = Jmh.time(RowLoopBenchmark.class, parameters, 1, "-XX:-UseSuperWord");
        Table.row(
            List.of(
                loop, width, Table.time(vector), Table.time(scalar), Table.ratio(scalar / vector)));
      }
    }
  }
}
