package io.github.symjaseries.plugin.verify.numeric;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * A complex number that is computed at two precisions side by side. The digits that the two values
 * share are right. Each sum and each function adds a unit in the last place of its precision, so
 * that a total loss of digits cannot give the same 0 on both sides.
 *
 * @param digits the precision of the coarse value
 */
record Approximation(Apcomplex coarse, Apcomplex fine, long digits) {
  /** How many more digits the fine value has. */
  static final int GUARD = 20;

  /** A value is significant if so many of its digits are right. */
  private static final int SIGNIFICANT = 4;

  /** The exponential of a number with more digits before the point is out of reach. */
  private static final int MAX_EXPONENT_DIGITS = 9;

  /** A series that has not converged after so many terms is given up. */
  private static final int MAX_TERMS = 5000;

  /** Too few digits are left of a divisor or of the argument of a logarithm. */
  static final class CancelledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CancelledException() {
      super(null, null, false, false);
    }
  }

  /** One of Apfloat's functions. */
  interface Primitive
      extends BiFunction<FixedPrecisionApcomplexHelper, List<Apcomplex>, Apcomplex> {}

  private static FixedPrecisionApcomplexHelper at(long digits) {
    return new FixedPrecisionApcomplexHelper(digits);
  }

  static Approximation of(Function<FixedPrecisionApfloatHelper, Apcomplex> constant, long digits) {
    return new Approximation(
        constant.apply(new FixedPrecisionApfloatHelper(digits)),
        constant.apply(new FixedPrecisionApfloatHelper(digits + GUARD)),
        digits);
  }

  /** The fraction p/q. */
  static Approximation of(BigInteger p, BigInteger q, long digits) {
    Apint top = new Apint(p);
    Apint bottom = new Apint(q);
    return of(at -> q.equals(BigInteger.ONE) ? at.valueOf(top) : at.divide(top, bottom), digits);
  }

  /** The fraction p/q at the precision of this number. */
  Approximation number(long p, long q) {
    return of(BigInteger.valueOf(p), BigInteger.valueOf(q), digits);
  }

  Approximation pi() {
    return of(FixedPrecisionApfloatHelper::pi, digits);
  }

  Approximation plus(Approximation other) {
    return new Approximation(
        sum(coarse, other.coarse, digits), sum(fine, other.fine, digits + GUARD), digits);
  }

  private static Apcomplex sum(Apcomplex a, Apcomplex b, long digits) {
    return new Apcomplex(sum(a.real(), b.real(), digits), sum(a.imag(), b.imag(), digits));
  }

  private static Apfloat sum(Apfloat a, Apfloat b, long digits) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() == 0 ? b : a;
    }
    return blur(a.add(b), Math.max(a.scale(), b.scale()), digits);
  }

  /** Adds a unit in the last place of a number of this scale. */
  private static Apfloat blur(Apfloat a, long scale, long digits) {
    Apfloat unit = ApfloatMath.scale(new Apfloat(1, digits), scale - digits);
    return a.signum() == 0 ? unit : a.precision(digits + 1).add(unit).precision(digits + 1);
  }

  Approximation plus(long k) {
    return integer().map(j -> number(j + k, 1)).orElseGet(() -> plus(number(k, 1)));
  }

  Approximation negate() {
    return new Approximation(coarse.negate(), fine.negate(), digits);
  }

  Approximation minus(Approximation other) {
    return plus(other.negate());
  }

  Approximation times(Approximation other) {
    return new Approximation(
        at(digits).multiply(coarse, other.coarse),
        at(digits + GUARD).multiply(fine, other.fine),
        digits);
  }

  Approximation times(long p, long q) {
    return times(number(p, q));
  }

  Approximation timesI() {
    UnaryOperator<Apcomplex> turn = z -> new Apcomplex(z.imag().negate(), z.real());
    return new Approximation(turn.apply(coarse), turn.apply(fine), digits);
  }

  Approximation over(Approximation other) {
    return times(other.power(-1));
  }

  Approximation power(long k) {
    if (k < 0) {
      requireSignificant();
    }
    return new Approximation(at(digits).pow(coarse, k), at(digits + GUARD).pow(fine, k), digits);
  }

  /** The principal power. */
  Approximation power(Approximation exponent) {
    return exponent.integer().map(this::power).orElseGet(() -> log().times(exponent).exp());
  }

  /** The principal square root. */
  Approximation sqrt() {
    return apply((at, z) -> at.sqrt(z.get(0)), List.of(this), Long.MIN_VALUE);
  }

  /** By its series at z/2^m, squared m times, which is several times faster than Apfloat's. */
  Approximation exp() {
    NoOpinionException.unless(size() < MAX_EXPONENT_DIGITS);
    int halvings = (int) Math.max(0, 4 * size() + 16);
    Approximation z = times(1, 1L << halvings);
    Approximation value = recurrence(k -> z.times(1, k));
    for (int i = 0; i < halvings; i++) {
      value = value.times(value);
    }
    return value.onAxis();
  }

  /** 1 + r(1) + r(1) r(2) + ..., at the precision of this number. */
  Approximation recurrence(IntFunction<Approximation> ratio) {
    Approximation[] term = {number(1, 1)};
    return sum(term[0], k -> term[0] = term[0].times(ratio.apply(k)));
  }

  /** Adds the terms from 1 on, in turn, until one is beyond the precision of the sum. */
  static Approximation sum(Approximation first, IntFunction<Approximation> term) {
    Approximation sum = first;
    for (int k = 1; k < MAX_TERMS; k++) {
      Interrupts.check();
      Approximation next = term.apply(k);
      sum = sum.plus(next);
      if (next.size() <= sum.size() - (double) sum.digits - GUARD) {
        return sum;
      }
    }
    throw new NoOpinionException();
  }

  /** The integer that this number is, without any rounding. */
  Optional<Long> integer() {
    return Optional.of(fine)
        .filter(z -> z.isInteger() && coarse.isInteger() && size() < MAX_EXPONENT_DIGITS)
        .map(Apcomplex::longValue);
  }

  /** The principal logarithm. */
  Approximation log() {
    requireSignificant();
    return apply((at, z) -> at.log(z.get(0)), List.of(this), 1);
  }

  /** A function of some numbers, whose error is relative to its value. */
  static Approximation apply(Primitive function, List<Approximation> arguments) {
    return apply(function, arguments, Long.MIN_VALUE);
  }

  /** A function whose error is relative to its value or to 10^leastScale, whichever is larger. */
  static Approximation apply(Primitive function, List<Approximation> arguments, long leastScale) {
    Interrupts.check();
    List<Approximation> z = arguments.stream().map(Approximation::onAxis).toList();
    long digits = z.get(0).digits;
    Apcomplex coarse = function.apply(at(digits), z.stream().map(a -> a.coarse).toList());
    Apcomplex fine = function.apply(at(digits + GUARD), z.stream().map(a -> a.fine).toList());
    return new Approximation(
        blur(coarse, leastScale, digits), blur(fine, leastScale, digits + GUARD), digits);
  }

  private static Apcomplex blur(Apcomplex z, long leastScale, long digits) {
    long scale = Math.max(z.scale(), leastScale);
    boolean isZero = z.real().signum() == 0 && z.imag().signum() == 0;
    return isZero && leastScale == Long.MIN_VALUE
        ? z
        : new Apcomplex(blur(z.real(), scale, digits), z.imag());
  }

  /** Drops a component that is only rounding error, which must not decide the side of a cut. */
  Approximation onAxis() {
    boolean noReal = isNoise(coarse.real(), fine.real());
    if (noReal == isNoise(coarse.imag(), fine.imag())) {
      return this;
    }
    UnaryOperator<Apcomplex> drop = z -> noReal ? new Apcomplex(Apfloat.ZERO, z.imag()) : z.real();
    return new Approximation(drop.apply(coarse), drop.apply(fine), digits);
  }

  private static boolean isNoise(Apfloat coarse, Apfloat fine) {
    return fine.signum() == 0 || size(coarse.subtract(fine)) > size(fine) - 1;
  }

  private void requireSignificant() {
    if (!isSignificant()) {
      throw new CancelledException();
    }
  }

  boolean isSignificant() {
    return error() < size() - SIGNIFICANT;
  }

  /** The decimal logarithm of the absolute value. */
  double size() {
    return size(fine);
  }

  /** The decimal logarithm of the distance between the two values. */
  double error() {
    return size(coarse.subtract(fine));
  }

  private static double size(Apcomplex z) {
    if (z.real().signum() == 0 && z.imag().signum() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    Apcomplex unit = ApcomplexMath.scale(z, -z.scale());
    return (double) z.scale()
        + Math.log10(Math.hypot(unit.real().doubleValue(), unit.imag().doubleValue()));
  }
}
