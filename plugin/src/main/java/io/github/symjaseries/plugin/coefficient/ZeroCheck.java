package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Whether a polynomial in atoms is zero.
 *
 * <p>For parameters, I and roots of rationals the normal form decides. Other atoms may obey unknown
 * relations, as in Log(6) - Log(2) - Log(3), so the polynomial is evaluated. A sum that stands
 * clear of its rounding error is not zero. One that cancels at a formal {@link SamplePoint}, to far
 * more digits than it takes to write down, is taken to be zero. It may be that neither is shown.
 */
final class ZeroCheck {
  /** The fewest digits that must cancel. */
  private static final int MARGIN_DIGITS = 64;

  /** Beyond this, an evaluation takes too long. */
  private static final int MAX_DIGITS = 1 << 13;

  /** Machine numbers are trusted where no part is above 2^this or below its inverse. */
  private static final int MODERATE_BITS = 10;

  /** Up to this, they are trusted if twice the digits confirm them. */
  private static final int CONFIRMED_BITS = 50;

  private enum Verdict {
    ZERO,
    NONZERO,
    UNKNOWN
  }

  private ZeroCheck() {}

  /** Whether the polynomial is shown to be zero for all values of its parameters. */
  static boolean isZero(Polynomial polynomial) {
    if (polynomial.size() == 0 || isPlainlyNonzero(polynomial)) {
      return polynomial.size() == 0;
    }
    Polynomial p = reduced(polynomial);
    SamplePoint point = SamplePoint.FORMAL;
    if (at(p, point, MachineFloat.DIGITS) == Verdict.NONZERO
        || at(p, point, MARGIN_DIGITS) == Verdict.NONZERO) {
      return false;
    }
    double digits = digits(p, point);
    return digits <= MAX_DIGITS && at(p, point, (int) digits) == Verdict.ZERO;
  }

  /** Whether the normal form shows that a polynomial with terms is not zero. */
  static boolean isPlainlyNonzero(Polynomial p) {
    return !p.anyMatch((atom, exponent) -> !atom.isIndependent(exponent))
        || (p.size() == 1 && p.atoms().stream().allMatch(Atom::isPlainlyNonzero));
  }

  /** Whether a polynomial with terms is shown not to be zero for some values of its parameters. */
  static boolean isNonzeroSomewhere(Polynomial p) {
    return isPlainlyNonzero(p) || hasNonzeroSample(p) || ZeroSet.isThin(p);
  }

  /** Whether the digits of the polynomial cancel at the first point, and at no point fail to. */
  static boolean seemsZero(Polynomial p) {
    return p.size() > 1
        && !isPlainlyNonzero(p)
        && at(p, SamplePoint.FIRST, MachineFloat.DIGITS) == Verdict.ZERO
        && !isNonzeroSomewhere(p);
  }

  /** Whether the value at some point stands clear of its rounding error. */
  static boolean hasNonzeroSample(Polynomial polynomial) {
    Polynomial p = reduced(polynomial);
    int points = p.atoms().stream().allMatch(Atom::isConstant) ? 1 : SamplePoint.COUNT;
    if (IntStream.range(0, points).anyMatch(i -> isClearlyNonzero(p, new SamplePoint(i, false)))) {
      return true;
    }
    double digits = digits(p, SamplePoint.FIRST);
    // Without a bound on the digits that are lost, two precisions must agree.
    return digits <= MAX_DIGITS
        ? at(p, SamplePoint.FIRST, (int) digits) == Verdict.NONZERO
        : agree(p, SamplePoint.FIRST, MARGIN_DIGITS, 2 * MARGIN_DIGITS);
  }

  /** Machine numbers serve where all parts are of moderate size, so that few digits are lost. */
  static boolean isClearlyNonzero(Polynomial p, SamplePoint point) {
    return at(p, point, MachineFloat.DIGITS) == Verdict.NONZERO
        && (isWithin(p, point, MODERATE_BITS)
            || (isWithin(p, point, CONFIRMED_BITS)
                && agree(p, point, MachineFloat.DIGITS, MARGIN_DIGITS / 2)));
  }

  private static boolean isWithin(Polynomial p, SamplePoint point, int bits) {
    return !p.anyMatch((atom, e) -> atom.samples().spread(e, point) > bits);
  }

  private static boolean agree(Polynomial p, SamplePoint point, int fewer, int more) {
    if (at(p, point, fewer) != Verdict.NONZERO || at(p, point, more) != Verdict.NONZERO) {
      return false;
    }
    BigFloat coarse = sum(Samples.terms(p, point, fewer).orElseThrow());
    BigFloat fine = sum(Samples.terms(p, point, more).orElseThrow());
    return Samples.agree(coarse, fine);
  }

  private static BigFloat sum(List<BigFloat> terms) {
    return terms.stream().reduce(BigFloat::add).orElseThrow();
  }

  private static Polynomial reduced(Polynomial p) {
    return p.size() == 1 ? Polynomial.of(roots(p.lead().getKey()), BigInteger.ONE) : p;
  }

  /** One term is zero only if an atom is, whatever its coefficient and exponents are. */
  private static Monomial roots(Monomial term) {
    return term.map(
        (atom, e) -> atom.isPlainlyNonzero() ? Exponent.ZERO : new Exponent(1, e.denominator()));
  }

  /** The digits of which half are left of a sum that is not zero; infinite if that is not known. */
  private static double digits(Polynomial p, SamplePoint point) {
    try {
      return 2 * (cancellation(p) + MARGIN_DIGITS * Math.rint(2 * depth(p, point) / MARGIN_DIGITS));
    } catch (LimitExceededException outOfRange) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double depth(Polynomial p, SamplePoint point) {
    double depth = 0;
    for (Atom atom : p.atoms()) {
      Exponent farthest =
          p.terms().keySet().stream()
              .map(monomial -> monomial.exponentOf(atom))
              .map(e -> e.signum() < 0 ? e.negate() : e)
              .reduce(Exponent.ZERO, BinaryOperator.maxBy(Exponent::compareTo));
      depth += atom.samples().depth(farthest, point);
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

  /**
   * Zero here means that the first half of the digits cancel, or a quarter of those of a machine
   * number, as Symja has only six for some special functions. A formal point evaluates none of
   * them.
   */
  private static Verdict at(Polynomial p, SamplePoint point, int digits) {
    Optional<List<BigFloat>> terms;
    try {
      terms = Samples.terms(p, point, digits);
    } catch (LimitExceededException outOfRange) {
      return Verdict.UNKNOWN;
    }
    if (terms.isEmpty()) {
      return Verdict.UNKNOWN;
    }
    double largest = terms.get().stream().mapToDouble(BigFloat::magnitude).max().orElseThrow();
    double sum = sum(terms.get()).magnitude();
    double cancelled = digits / (digits == MachineFloat.DIGITS && !point.isFormal() ? 4.0 : 2.0);
    return sum > largest - BigFloat.BITS_PER_DIGIT * cancelled ? Verdict.NONZERO : Verdict.ZERO;
  }
}
