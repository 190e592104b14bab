package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Whether a polynomial in atoms is zero.
 *
 * <p>For parameters, I and roots of rationals the normal form decides. Other atoms may obey unknown
 * relations, as in Log(6) - Log(2) - Log(3), so the polynomial is evaluated. A sum that stands
 * clear of its rounding error is not zero. One that cancels at every sample point, to far more
 * digits than it takes to write down, is taken to be zero if its functions are elementary, and is
 * left undecided otherwise.
 */
final class ZeroCheck {
  /** The fewest digits that must cancel. */
  private static final int MARGIN_DIGITS = 64;

  /** Beyond this, an evaluation takes too long. */
  private static final int MAX_DIGITS = 1 << 13;

  enum Verdict {
    ZERO,
    NONZERO,
    UNKNOWN
  }

  private ZeroCheck() {}

  static Verdict of(Polynomial p) {
    if (p.size() == 0) {
      return Verdict.ZERO;
    }
    if (!p.anyMatch((atom, exponent) -> !atom.isIndependent(exponent))) {
      return Verdict.NONZERO;
    }
    if (p.size() == 1 && p.atoms().stream().allMatch(Atom::isPlainlyNonzero)) {
      return Verdict.NONZERO;
    }
    try {
      return bySamples(p.size() == 1 ? Polynomial.of(roots(p.lead().getKey()), BigInteger.ONE) : p);
    } catch (LimitExceededException outOfRange) {
      return Verdict.UNKNOWN;
    }
  }

  /** One term is zero only if an atom is, whatever its coefficient and exponents are. */
  private static Monomial roots(Monomial term) {
    return term.map(
        (atom, e) -> atom.isPlainlyNonzero() ? Exponent.ZERO : new Exponent(1, e.denominator()));
  }

  private static Verdict bySamples(Polynomial p) {
    if (at(p, 0, MachineFloat.DIGITS) == Verdict.NONZERO
        || at(p, 0, MARGIN_DIGITS) == Verdict.NONZERO) {
      return Verdict.NONZERO;
    }
    double digits = 2 * (cancellation(p) + MARGIN_DIGITS * Math.rint(2 * depth(p) / MARGIN_DIGITS));
    Verdict verdict = digits > MAX_DIGITS ? Verdict.UNKNOWN : at(p, 0, (int) digits);
    int points = p.atoms().stream().allMatch(Atom::isConstant) ? 1 : Samples.POINTS;
    for (int point = 1; point < points && verdict != Verdict.NONZERO; point++) {
      verdict = at(p, point, MARGIN_DIGITS) == Verdict.NONZERO ? Verdict.NONZERO : verdict;
    }
    return verdict;
  }

  private static double depth(Polynomial p) {
    double depth = 0;
    for (Atom atom : p.atoms()) {
      Exponent farthest =
          p.terms().keySet().stream()
              .map(monomial -> monomial.exponentOf(atom))
              .map(e -> e.signum() < 0 ? e.negate() : e)
              .reduce(Exponent.ZERO, BinaryOperator.maxBy(Exponent::compareTo));
      depth += atom.samples().depth(farthest);
    }
    return depth;
  }

  /**
   * More digits than are likely to cancel in a sum that is not zero. It is a power of two, so that
   * the samples of an atom are used again.
   */
  static int cancellation(Polynomial p) {
    double length = p.height() / BigFloat.BITS_PER_DIGIT;
    for (Atom atom : p.atoms()) {
      IExpr written = atom.power(Exponent.ONE);
      length +=
          (double) written.leafCount()
              + (double) written.fullFormString().chars().filter(Character::isDigit).count();
      length += p.ramification(atom).bitLength();
    }
    return 2 * Integer.highestOneBit((int) Math.min(1 << 28, MARGIN_DIGITS / 2.0 + 2 * length));
  }

  /** Zero here means that the first half of the digits cancel. */
  private static Verdict at(Polynomial p, int point, int digits) {
    Optional<List<BigFloat>> terms = Samples.terms(p, point, digits);
    if (terms.isEmpty()) {
      return Verdict.UNKNOWN;
    }
    double largest = terms.get().stream().mapToDouble(BigFloat::magnitude).max().orElseThrow();
    double sum = terms.get().stream().reduce(BigFloat::add).orElseThrow().magnitude();
    return sum > largest - BigFloat.BITS_PER_DIGIT * digits / 2 ? Verdict.NONZERO : Verdict.ZERO;
  }
}
