package io.github.symjaseries.bench;

import io.github.symjaseries.core.ntt.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the named suites, or all, from the project's root, and prints their tables. */
public final class Report {
  private static final Path OUTPUT = Path.of("bench", "target");

  private Report() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    Optional<Flint> flint = Flint.find(OUTPUT.toAbsolutePath());
    PeerSuites peers = new PeerSuites(flint, OUTPUT.resolve("exp.svg"));
    Map<String, Runnable> suites = new LinkedHashMap<>();
    suites.put("modular", peers::modular);
    suites.put("compose", peers::compose);
    suites.put("exact", peers::exact);
    suites.put("first", peers::firstCall);
    suites.put("symja", OwnSuites::symja);
    suites.put("growth", OwnSuites::growth);
    suites.put("vectors", OwnSuites::vectors);
    suites.put("cutoffs", CutoffSuite::run);
    List<String> wanted = names.length == 0 ? List.copyOf(suites.keySet()) : List.of(names);
    if (!suites.keySet().containsAll(wanted)) {
      System.err.println("the suites are: " + String.join(" ", suites.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "Java %s; %d cores; kernel: %s; FLINT %s%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Kernels.description(),
        flint.isPresent() ? flint.get().version() : "3 was not found");
    wanted.stream().map(suites::get).forEach(Runnable::run);
  }
}
