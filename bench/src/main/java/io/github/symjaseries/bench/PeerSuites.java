package io.github.symjaseries.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The suites that stand beside FLINT. Without it, they give our times alone. */
final class PeerSuites {
  private static final List<String> FIVE = List.of("inverse", "sqrt", "log", "exp", "pow");
  private static final int HEADLINE = 500_000;
  private static final Job HEADLINE_EXP = new Job("exp", Job.NTT_PRIME, HEADLINE);
  private static final List<String> COLUMNS = List.of("Job", "Ours, ms", "FLINT, ms", "Ratio");

  private final Optional<Flint> flint;
  private final Path plotFile;

  PeerSuites(Optional<Flint> flint, Path plotFile) {
    this.flint = flint;
    this.plotFile = plotFile;
  }

  void modular() {
    List<String> columns = new ArrayList<>(List.of("Modulus", "Terms", "Cores"));
    columns.addAll(FIVE);
    Table.start("Modulo m: our ms / FLINT's ms = ratio", columns);
    Plot plot = new Plot("exp modulo " + Job.NTT_PRIME + ", one core");
    SortedMap<Integer, Double> ours = new TreeMap<>();
    SortedMap<Integer, Double> theirs = new TreeMap<>();
    for (int n : new int[] {100, 1000, 32_768, 262_145, HEADLINE, 5_000_000}) {
      Pair exp = fiveOperations(Job.NTT_PRIME, n, 1).get(FIVE.indexOf("exp"));
      ours.put(n, exp.ours);
      theirs.put(n, exp.theirs);
    }
    fiveOperations(Job.NTT_PRIME, 32_768, 2);
    fiveOperations(Job.NTT_PRIME, HEADLINE, 2);
    fiveOperations(1_000_000_007, HEADLINE, 1);
    fiveOperations((1L << 61) - 1, HEADLINE, 1);
    plot.add("Symja Series", "#0b62a4", ours);
    if (flint.isPresent()) {
      plot.add("FLINT", "#c4520a", theirs);
    }
    try {
      plot.write(plotFile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Pair> fiveOperations(long modulus, int n, int cores) {
    List<Pair> pairs = FIVE.stream().map(name -> race(new Job(name, modulus, n), cores)).toList();
    List<String> cells = new ArrayList<>(List.of("" + modulus, Table.count(n), "" + cores));
    pairs.forEach(pair -> cells.add(pair.cell()));
    Table.row(cells);
    return pairs;
  }

  void compose() {
    Table.start("Composition: 131,072 terms modulo " + Job.NTT_PRIME + ", one core", COLUMNS);
    for (String name : List.of("compose", "revert")) {
      race(new Job(name, Job.NTT_PRIME, 131_072), 1).print(name);
    }
  }

  void exact() {
    Table.start("Exact, in lowest terms, one core", COLUMNS);
    for (String name : List.of("inverse", "sqrt", "log", "exp", "Bell", "Bernoulli", "Catalan")) {
      race(new Job(name, 0, 5000), 1).print(name + ", 5,000 terms");
    }
    race(new Job("partitions", 0, 100_000), 1).print("partitions, 100,000 terms");
  }

  void firstCall() {
    Table.start("exp of 500,000 terms modulo " + Job.NTT_PRIME + ", as users meet it", COLUMNS);
    new Pair(Jmh.time(SymjaBenchmark.class, HEADLINE_EXP, 1), times(HEADLINE_EXP, 1).best())
        .print("list in and out of Symja's evaluator, against FLINT's bare call; one core");
    double first = Jmh.firstCall(HEADLINE_EXP, 2);
    Flint.Times times = times(HEADLINE_EXP, 2);
    new Pair(first, times.first()).print("first call in a new JVM, against FLINT's; two cores");
    new Pair(first, times.best()).print("the same, against FLINT's later calls");
  }

  private Pair race(Job job, int cores) {
    return new Pair(Jmh.time(CoreBenchmark.class, job, cores), times(job, cores).best());
  }

  private Flint.Times times(Job job, int cores) {
    return flint.map(peer -> peer.time(job, cores)).orElse(new Flint.Times(Double.NaN, Double.NaN));
  }

  private record Pair(double ours, double theirs) {
    String cell() {
      return Table.time(ours) + " / " + Table.time(theirs) + " = " + Table.ratio(ours / theirs);
    }

    void print(String label) {
      Table.row(List.of(label, Table.time(ours), Table.time(theirs), Table.ratio(ours / theirs)));
    }
  }
}
