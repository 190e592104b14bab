package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.Definition;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.Supervisor;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Checks every operation of one computation against its identity, and keeps the first fault.
 *
 * <p>Residues and symbolic coefficients are checked as they are. Rationals are checked modulo a
 * random prime of 62 bits: an error whose numerator has B bits has fewer than B/61 such factors, so
 * it passes with a probability below B/(9 10^10).
 */
public final class Audit extends Supervisor {
  private final WordArithmetic images = WordArithmetic.random();
  private final Map<BigInteger, WordArithmetic> residues = new HashMap<>();
  private @Nullable String fault;

  /** The first operation that failed its identity, as a sentence. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @Override
  protected <V, C> SeriesRing<V, C> watch(SeriesRing<V, C> ring, BigInteger modulus) {
    return new AuditedRing<>(ring, modulus, this);
  }

  @Override
  protected <V, C> void watch(Definition definition, Domain<V, C> domain, List<V> vectors, int n) {
    Identities<V, ?> is = identities(domain.ring(), domain.modulus(), vectors, n);
    V first = vectors.get(0);
    V second = vectors.get(1);
    V last = vectors.get(vectors.size() - 1);
    switch (definition) {
      case PRODUCT -> report("product", is.product(first, second, last));
      case POWER -> report("power", is.power(first, second, last));
      case EULER_TRANSFORM -> report("Euler transform", is.eulerTransform(first, last));
      case TANGENT -> report("tangent", is.tangent(first, second, last));
    }
  }

  /** Notes the exponent at which an operation failed, if it did. */
  void report(String operation, OptionalInt failure) {
    if (failure.isPresent() && fault == null) {
      fault = "the %s fails its identity at its term %d".formatted(operation, failure.getAsInt());
    }
  }

  /** The identities for n terms of the vectors, in the arithmetic that suits their coefficients. */
  <V, C> Identities<V, ?> identities(
      SeriesRing<V, C> ring, BigInteger modulus, List<V> vectors, int n) {
    C zero = ring.scalars().of(0);
    if (zero instanceof BigFraction) {
      return inWords(images, ring, c -> images.residue((BigFraction) c), n);
    }
    if (zero instanceof Long) {
      WordArithmetic words =
          residues.computeIfAbsent(modulus, m -> new WordArithmetic(m.longValue()));
      return inWords(words, ring, c -> (Long) c, n);
    }
    List<C> all = vectors.stream().flatMap(f -> terms(ring, f, n)).toList();
    if (all.stream().allMatch(c -> rational(c).isPresent())) {
      return inWords(images, ring, c -> images.residue(rational(c).orElseThrow()), n);
    }
    boolean inexact = all.stream().anyMatch(c -> c instanceof Symbolic value && !value.isExact());
    SchoolbookArithmetic<C> schoolbook =
        new SchoolbookArithmetic<>(ring.scalars(), modulus, inexact);
    return new Identities<>(schoolbook, f -> terms(ring, f, n).map(schoolbook::term).toList(), n);
  }

  private static Optional<BigFraction> rational(Object coefficient) {
    return coefficient instanceof Symbolic value ? value.rational() : Optional.empty();
  }

  private static <V, C> Identities<V, long[]> inWords(
      WordArithmetic words, SeriesRing<V, C> ring, ToLongFunction<C> residue, int n) {
    return new Identities<>(words, f -> terms(ring, f, n).mapToLong(residue).toArray(), n);
  }

  private static <V, C> Stream<C> terms(SeriesRing<V, C> ring, V f, int n) {
    return IntStream.range(0, Math.min(n, ring.length(f))).mapToObj(k -> ring.get(f, k));
  }
}
