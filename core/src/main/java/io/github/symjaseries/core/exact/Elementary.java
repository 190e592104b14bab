package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * Brings quotients, logarithms, exponentials and powers to a {@link Recurrence}: takes out powers
 * of x, the leading coefficient and a common stride. Each method returns n terms.
 */
final class Elementary {
  private Elementary() {}

  static BigFraction[] divide(BigFraction[] u, BigFraction[] f, int n, Cutoffs cutoffs) {
    int offset = Terms.valuation(u);
    if (offset >= Math.min(n, u.length)) {
      return Terms.zeros(n);
    }
    BigFraction unit = Q.reciprocal(Terms.get(f, 0));
    BigFraction[] top = Termwise.scale(Terms.lowered(u, offset, n - offset), unit);
    BigFraction[] bottom = Termwise.scale(Terms.trimmed(f, n - offset), unit);
    return bottom.length == 1
        ? Terms.slice(top, -offset, n)
        : Terms.slice(
            solve(new Recurrence.Quotient(), top, bottom, n - offset, cutoffs), -offset, n);
  }

  /** The integral of f'/f. */
  static BigFraction[] log(BigFraction[] f, int n, Cutoffs cutoffs) {
    BigFraction[] slope = Termwise.timesIndex(Terms.trimmed(f, n), 0);
    return Termwise.overIndex(divide(slope, f, n, cutoffs), 0);
  }

  /** From x f', in which the denominators k of a logarithm have cancelled. */
  static BigFraction[] exp(BigFraction[] f, int n, Cutoffs cutoffs) {
    BigFraction[] exponent = Terms.trimmed(f, n);
    if (exponent.length == 0) {
      return Terms.slice(constant(BigFraction.ONE), 0, n);
    }
    int stride = Terms.stride(exponent);
    BigFraction[] slope = Termwise.timesIndex(Terms.compressed(exponent, stride), 0);
    BigFraction[] h =
        new Recurrence.Exponential()
            .solve(constant(BigFraction.ONE), slope, Terms.multiples(stride, n), cutoffs);
    return Terms.spread(h, stride, 0, n);
  }

  static BigFraction[] pow(BigFraction[] f, BigInteger exponent, int n, Cutoffs cutoffs) {
    if (exponent.signum() == 0 || n == 0) {
      return Terms.slice(constant(BigFraction.ONE), 0, n);
    }
    if (exponent.abs().equals(BigInteger.ONE)) {
      return exponent.signum() > 0
          ? Terms.slice(f, 0, n)
          : divide(constant(BigFraction.ONE), f, n, cutoffs);
    }
    if (exponent.equals(BigInteger.TWO)) {
      return Product.of(f, f, n, cutoffs);
    }
    if (exponent.signum() < 0) {
      return unitPower(Terms.trimmed(f, n), exponent, n, cutoffs);
    }
    int valuation = Terms.valuation(f);
    int offset = capped(exponent, valuation, n);
    if (valuation == f.length || offset == n) {
      return Terms.zeros(n);
    }
    BigFraction[] unit = Terms.lowered(f, valuation, n - offset);
    int degree = capped(exponent, unit.length - 1, n - offset - 1);
    return Terms.slice(unitPower(unit, exponent, degree + 1, cutoffs), -offset, n);
  }

  /** A rational power, where f(0) = 1. */
  static BigFraction[] pow(BigFraction[] f, BigFraction exponent, int n, Cutoffs cutoffs) {
    if (Q.isInteger(exponent) || n == 0) {
      return pow(f, exponent.getNumerator(), n, cutoffs);
    }
    return solve(
        new Recurrence.Power(exponent), constant(BigFraction.ONE), Terms.trimmed(f, n), n, cutoffs);
  }

  private static BigFraction[] unitPower(
      BigFraction[] f, BigInteger exponent, int n, Cutoffs cutoffs) {
    BigFraction[] monic = Termwise.scale(f, Q.reciprocal(Terms.get(f, 0)));
    BigFraction[] seed = constant(Q.pow(f[0], exponent));
    return solve(new Recurrence.Power(Fractions.of(exponent)), seed, monic, n, cutoffs);
  }

  /** Solves a recurrence whose weights depend on i/k alone, and so ignore a stride. */
  private static BigFraction[] solve(
      Recurrence recurrence, BigFraction[] u, BigFraction[] f, int n, Cutoffs cutoffs) {
    int stride = Terms.stride(u, f);
    int length = Terms.multiples(stride, n);
    BigFraction[] h =
        recurrence.solve(Terms.compressed(u, stride), Terms.compressed(f, stride), length, cutoffs);
    return Terms.spread(h, stride, 0, n);
  }

  private static int capped(BigInteger exponent, int factor, int cap) {
    return exponent.multiply(BigInteger.valueOf(factor)).min(BigInteger.valueOf(cap)).intValue();
  }

  private static BigFraction[] constant(BigFraction c) {
    return new BigFraction[] {c};
  }
}
