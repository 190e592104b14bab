package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * The inverse of a rational function, with roots cleared from its denominator.
 *
 * <p>Let t be the outermost root in P, and l a prime that divides its degree. The product of the
 * other l - 1 conjugates of P under t to wt, where w^l = 1, turns P into a norm with a root of
 * lower degree. Faddeev and LeVerrier's recurrence finds that product from traces, without w.
 */
final class Reciprocal {
  /** Roots whose degrees multiply to more stay in the denominator: their norm would be huge. */
  private static final int MAX_DEGREE = 32;

  private Reciprocal() {}

  /** The inverse of what the user has divided by. It has no value where that is zero. */
  static RationalFunction of(RationalFunction f) {
    if (f.isZero()) {
      throw new NoAnswerException("a coefficient is divided by zero");
    }
    if (ZeroCheck.seemsZero(f.numerator())) {
      throw undecided(f);
    }
    return invert(f, MAX_DEGREE);
  }

  static UnsupportedInputException undecided(RationalFunction f) {
    return new UnsupportedInputException(
        "cannot tell whether the divisor " + ExpressionWriter.brief(f) + " is zero");
  }

  /** A multiple of p in which the outermost root has a lower degree, if that is not too large. */
  static Optional<Polynomial> norm(Polynomial p) {
    return conjugates(p, MAX_DEGREE).map(c -> c.multiply(RationalFunction.of(p)).numerator());
  }

  private static RationalFunction invert(RationalFunction f, int budget) {
    Optional<RationalFunction> conjugates = conjugates(f.numerator(), budget);
    // A conjugate can vanish where the root's equation is reducible, as for Sqrt(a^2).
    return conjugates
        .map(f::multiply)
        .filter(norm -> ZeroSet.isThin(norm.numerator()))
        .map(norm -> conjugates.orElseThrow().multiply(invert(norm, budget - 1)))
        .orElseGet(() -> flip(f));
  }

  private static Optional<RationalFunction> conjugates(Polynomial p, int budget) {
    List<Atom> roots = p.atoms().stream().filter(Atom::isRoot).toList();
    BigInteger degree =
        roots.stream().map(p::ramification).reduce(BigInteger.ONE, BigInteger::multiply);
    if (p.size() == 1 || roots.isEmpty() || degree.compareTo(BigInteger.valueOf(budget)) > 0) {
      return Optional.empty();
    }
    Atom root = roots.get(roots.size() - 1);
    int ramification = p.ramification(root).intValue();
    int l =
        IntStream.rangeClosed(2, ramification)
            .filter(d -> ramification % d == 0)
            .min()
            .orElseThrow();
    RationalFunction whole = RationalFunction.of(p);
    RationalFunction conjugates = RationalFunction.ONE;
    for (int k = 1; k < l; k++) {
      RationalFunction next = whole.multiply(conjugates);
      Polynomial invariant =
          next.numerator().filter(m -> ramification / l % m.exponentOf(root).denominator() == 0);
      RationalFunction trace = FractionSum.normalise(invariant, next.scale(), next.factors());
      conjugates = next.add(trace.multiply(new BigFraction(-l, k)));
    }
    return Optional.of(conjugates);
  }

  /** Exchanges the numerator and the denominator. */
  private static RationalFunction flip(RationalFunction f) {
    Polynomial p = f.numerator();
    BigInteger content = p.content();
    BigInteger scale = content.signum() < 0 ? f.scale().negate() : f.scale();
    Polynomial numerator =
        FractionSum.cofactor(f.factors(), Map.of())
            .multiply(Polynomial.of(p.lowest().inverse(), scale));
    return FractionSum.normalise(numerator, content.abs(), PolynomialFactors.of(p.primitive()));
  }
}
