package io.github.symjaseries.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** An installed FLINT 3, behind a driver that is compiled on the spot. */
final class Flint {
  private static final String SOURCE = "flint_times.c";
  private static final BigInteger CHECK_PRIME = BigInteger.valueOf(Integer.MAX_VALUE);

  /** In milliseconds: the first call of a process, and the fastest call. */
  record Times(double first, double best) {}

  private final Path driver;

  private Flint(Path driver) {
    this.driver = driver;
  }

  /** Compiles the driver in a folder. It is empty if there is no C compiler or no FLINT 3. */
  static Optional<Flint> find(Path folder) throws InterruptedException {
    Path source = folder.resolve(SOURCE);
    Path driver = folder.resolve("flint_times");
    List<String> command = new ArrayList<>(List.of("cc", "-O2", "-march=native"));
    command.addAll(List.of(source.toString(), "-o", driver.toString(), "-lflint", "-lgmp"));
    String prefix = System.getenv("FLINT_PREFIX");
    if (prefix != null) {
      command.addAll(
          List.of(
              "-I" + prefix + "/include", "-L" + prefix + "/lib", "-Wl,-rpath," + prefix + "/lib"));
    }
    try (InputStream text = Objects.requireNonNull(Flint.class.getResourceAsStream(SOURCE))) {
      Files.copy(text, source, StandardCopyOption.REPLACE_EXISTING);
      Redirect errors = prefix == null ? Redirect.DISCARD : Redirect.INHERIT;
      Process compiler = new ProcessBuilder(command).redirectError(errors).start();
      return compiler.waitFor() == 0 ? Optional.of(new Flint(driver)) : Optional.empty();
    } catch (IOException noCompiler) {
      return Optional.empty();
    }
  }

  String version() throws IOException {
    return output(new ProcessBuilder(driver.toString()).start());
  }

  /** Times the job, and throws if FLINT's result is not ours. */
  Times time(Job job, int threads) {
    Stream<Object> command =
        Stream.of(
            driver,
            job.operation(),
            job.modulus(),
            job.terms(),
            Job.EXPONENT,
            threads,
            Jmh.ROUNDS,
            Jmh.ROUND_MILLIS);
    try {
      Process process = new ProcessBuilder(command.map(Object::toString).toList()).start();
      writeInput(job, process);
      String[] answer = output(process).split(" ", -1);
      if (answer.length != 3 || Long.parseLong(answer[2]) != checksum(job.prepare().get())) {
        throw new IllegalStateException("FLINT's result for " + job + " is not ours");
      }
      return new Times(Double.parseDouble(answer[0]), Double.parseDouble(answer[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeInput(Job job, Process process) throws IOException {
    try (Writer input = process.outputWriter(UTF_8)) {
      if (job.modulus() == 0) {
        for (BigFraction term : job.fractions()) {
          input.write(
              term.getNumerator().toString(16) + " " + term.getDenominator().toString(16) + "\n");
        }
      } else {
        for (long term : job.residues()) {
          input.write(Long.toHexString(term) + " 1\n");
        }
      }
    }
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  private static long checksum(Object result) {
    long[] terms =
        result instanceof long[] residues
            ? residues
            : Stream.of((BigFraction[]) result).mapToLong(Flint::fingerprint).toArray();
    long sum = 0;
    for (int k = 0; k < terms.length; k++) {
      sum += (k + 1L) * terms[k];
    }
    return sum;
  }

  private static long fingerprint(BigFraction term) {
    return term.getNumerator().mod(CHECK_PRIME).longValue()
        + 3 * term.getDenominator().mod(CHECK_PRIME).longValue();
  }
}
