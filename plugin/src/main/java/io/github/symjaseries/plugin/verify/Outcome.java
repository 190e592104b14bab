package io.github.symjaseries.plugin.verify;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/**
 * What one check found.
 *
 * @param order the highest exponent through which it confirmed the terms
 * @param exponent the first exponent at which it did not
 * @param failure why the terms fail, as a sentence
 */
public record Outcome(
    Optional<IRational> order, Optional<IRational> exponent, Optional<String> failure) {
  /** The outcome of a check that could not be made. */
  public static final Outcome NOT_RUN =
      new Outcome(Optional.empty(), Optional.empty(), Optional.empty());

  /** The outcome of a comparison, with the sentence for a mismatch. */
  static Outcome of(Comparison comparison, String failure) {
    Optional<IRational> exponent = comparison.firstDifference();
    return new Outcome(comparison.agreement(), exponent, exponent.map(k -> failure));
  }

  /**
   * The outcome of a comparison with the terms that an oracle found, as far as they have residues.
   */
  public static Outcome of(
      KnownTerms claimed, KnownTerms found, Equality equality, String failure) {
    KnownTerms usable = found.withResidues(equality);
    return of(Comparison.of(claimed, usable, equality), failure);
  }

  /**
   * The outcome for terms whose error starts at about the given exponent. A factor log(x) lowers a
   * measured exponent by less than 0.03 steps.
   */
  public static Outcome ofError(KnownTerms terms, double error, String failure) {
    int d = terms.d();
    double steps = error * d;
    if (steps > (double) terms.order() - 1 + 0.1) {
      return new Outcome(
          Optional.of(F.QQ(terms.order() - 1, d).normalize()), Optional.empty(), Optional.empty());
    }
    int parts = 1;
    while (Math.abs(steps - Math.rint(steps * parts) / parts) > 0.1) {
      parts++;
    }
    long units = Math.round(steps * parts);
    return new Outcome(
        Optional.of(F.QQ(Math.floorDiv(units - 1, parts), d).normalize()).filter(k -> units > 0),
        Optional.of(F.QQ(units, (long) d * parts).normalize()),
        Optional.of(failure));
  }

  /** A failure that no exponent is to blame for. */
  public static Outcome failed(String failure) {
    return new Outcome(Optional.empty(), Optional.empty(), Optional.of(failure));
  }

  /** The outcome for several series: the earliest failure, or else the lowest order. */
  public static Outcome worst(List<Outcome> outcomes) {
    Comparator<Optional<IRational>> byValue =
        Comparator.comparing(k -> k.map(IRational::doubleValue).orElse(Double.NEGATIVE_INFINITY));
    return outcomes.stream()
        .min(
            Comparator.comparing((Outcome outcome) -> outcome.failure.isEmpty())
                .thenComparing(Outcome::order, byValue))
        .orElse(NOT_RUN);
  }

  /** The same for a term that was compared as the constant one, and has this exponent. */
  public Outcome shift(BigInteger offset) {
    UnaryOperator<IRational> shift = k -> k.add(F.ZZ(offset)).normalize();
    return new Outcome(order.map(shift), exponent.map(shift), failure);
  }

  /** Whether the term of this exponent was confirmed. */
  public boolean confirms(IRational k) {
    return order.filter(last -> !last.subtract(k).isNegative()).isPresent();
  }

  public boolean passed() {
    return order.isPresent() && failure.isEmpty();
  }
}
