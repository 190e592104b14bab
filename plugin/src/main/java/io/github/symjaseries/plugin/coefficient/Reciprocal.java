package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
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

  static RationalFunction of(RationalFunction f) {
    return switch (ZeroCheck.of(f.numerator())) {
      case ZERO -> throw new NoAnswerException("a coefficient is divided by zero");
      case UNKNOWN ->
          throw new UnsupportedInputException(
              "cannot tell whether the divisor " + ExpressionWriter.brief(f) + " is zero");
      case NONZERO -> invert(f, MAX_DEGREE);
    };
  }

  private static RationalFunction invert(RationalFunction f, int budget) {
    Polynomial p = f.numerator();
    List<Atom> roots = p.atoms().stream().filter(Atom::isRoot).toList();
    BigInteger degree =
        roots.stream().map(p::ramification).reduce(BigInteger.ONE, BigInteger::multiply);
    if (p.size() == 1 || roots.isEmpty() || degree.compareTo(BigInteger.valueOf(budget)) > 0) {
      return flip(f);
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
    RationalFunction norm = f.multiply(conjugates);
    // A conjugate can vanish where the root's equation is reducible, as for Sqrt(a^2).
    return ZeroCheck.of(norm.numerator()) == ZeroCheck.Verdict.NONZERO
        ? conjugates.multiply(invert(norm, budget - 1))
        : flip(f);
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
