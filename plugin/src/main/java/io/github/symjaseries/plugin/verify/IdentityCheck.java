package io.github.symjaseries.plugin.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks claimed terms against a result whose every step has satisfied its identity. Each identity
 * has one solution, so this also catches what a substitution would let pass, such as the other
 * square root or a term whose index is a multiple of the modulus.
 */
public final class IdentityCheck {
  private IdentityCheck() {}

  /**
   * Compares the series in pairs. Polynomials are compared through the highest degree of all.
   *
   * @param fault the step of the computation that failed its identity, if any
   */
  public static Outcome of(
      List<KnownTerms> claimed,
      List<KnownTerms> result,
      Equality equality,
      Optional<String> fault) {
    if (fault.isPresent()) {
      return new Outcome(Optional.empty(), Optional.empty(), fault);
    }
    long degree =
        Stream.concat(claimed.stream(), result.stream())
            .mapToLong(KnownTerms::reach)
            .max()
            .orElse(0);
    UnaryOperator<KnownTerms> finite = f -> f.isWhole() ? f.through(degree) : f;
    return Outcome.worst(
        IntStream.range(0, result.size())
            .mapToObj(i -> of(finite.apply(claimed.get(i)), finite.apply(result.get(i)), equality))
            .toList());
  }

  private static Outcome of(KnownTerms claimed, KnownTerms result, Equality equality) {
    Comparison comparison = Comparison.of(claimed, result, equality);
    boolean tooShort = claimed.endsBefore(result);
    if (comparison.mismatch().isPresent() || !(tooShort || result.endsBefore(claimed))) {
      return Outcome.of(comparison, "the claimed term is wrong");
    }
    return new Outcome(
        comparison.agreement(),
        Optional.of(comparison.exponent(comparison.order())),
        Optional.of(
            tooShort
                ? "the claimed result ends before this term"
                : "the input does not determine this term"));
  }
}
