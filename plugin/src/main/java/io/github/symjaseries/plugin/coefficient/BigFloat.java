package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.exact.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** re + im I, to a precision in decimal digits. Arithmetic carries guard digits beyond it. */
record BigFloat(BigDecimal re, BigDecimal im, int digits) implements Floating<BigFloat> {
  static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private static final int GUARD_DIGITS = 12;

  /** Products of such numbers stay within the range of a BigDecimal. */
  private static final double MAX_MAGNITUDE = 1 << 29;

  static BigFloat of(BigInteger integer, int digits) {
    return new BigFloat(new BigDecimal(integer, context(digits)), BigDecimal.ZERO, digits);
  }

  static BigFloat of(BigFraction value, int digits) {
    BigDecimal numerator = of(value.getNumerator(), digits).re;
    BigDecimal denominator = of(value.getDenominator(), digits).re;
    return new BigFloat(numerator.divide(denominator, context(digits)), BigDecimal.ZERO, digits);
  }

  private static MathContext context(int digits) {
    return new MathContext(digits + GUARD_DIGITS);
  }

  BigFloat withDigits(int precision) {
    return new BigFloat(re, im, precision);
  }

  @Override
  public BigFloat add(BigFloat other) {
    int lower = Math.min(digits, other.digits);
    MathContext context = context(lower);
    return new BigFloat(re.add(other.re, context), im.add(other.im, context), lower);
  }

  BigFloat negate() {
    return new BigFloat(re.negate(), im.negate(), digits);
  }

  @Override
  public BigFloat multiply(BigFloat other) {
    int lower = Math.min(digits, other.digits);
    if (isZero() || other.isZero()) {
      return of(BigInteger.ZERO, lower);
    }
    if (Math.abs(magnitude() + other.magnitude()) > MAX_MAGNITUDE) {
      throw new LimitExceededException("a floating-point exponent is over the limit of 2^29");
    }
    MathContext context = context(lower);
    if (im.signum() == 0 && other.im.signum() == 0) {
      return new BigFloat(re.multiply(other.re, context), BigDecimal.ZERO, lower);
    }
    return new BigFloat(
        re.multiply(other.re).subtract(im.multiply(other.im), context),
        re.multiply(other.im).add(im.multiply(other.re), context),
        lower);
  }

  BigFloat pow(long exponent) {
    if (exponent < 0) {
      return reciprocal().pow(-exponent);
    }
    if (exponent <= 1) {
      return exponent == 1 ? this : of(BigInteger.ONE, digits);
    }
    BigFloat even = multiply(this).pow(exponent / 2);
    return exponent % 2 == 0 ? even : even.multiply(this);
  }

  @Override
  public BigFloat reciprocal() {
    MathContext context = context(digits);
    BigDecimal norm = re.multiply(re).add(im.multiply(im), context);
    return new BigFloat(re.divide(norm, context), im.negate().divide(norm, context), digits);
  }

  @Override
  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  @Override
  public double magnitude() {
    return Math.max(magnitude(re), magnitude(im));
  }

  private static double magnitude(BigDecimal x) {
    return x.signum() == 0
        ? Double.NEGATIVE_INFINITY
        : x.unscaledValue().bitLength() - BITS_PER_DIGIT * x.scale();
  }

  @Override
  public double bytes() {
    return 200.0 + digits;
  }

  @Override
  public BigFloat decimal() {
    return this;
  }

  /** The exact value of these digits. */
  RationalFunction exact() {
    RationalFunction i = RationalFunction.of(Atom.MINUS_ONE, Exponent.HALF);
    return RationalFunction.of(fraction(re)).add(i.multiply(fraction(im)));
  }

  private static BigFraction fraction(BigDecimal x) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(x.scale()));
    return x.scale() < 0
        ? Fractions.of(x.unscaledValue().multiply(power))
        : Fractions.of(x.unscaledValue(), power);
  }

  @Override
  public IExpr toExpr() {
    return im.signum() == 0 ? F.num(apfloat(re)) : F.complexNum(apfloat(re), apfloat(im));
  }

  private Apfloat apfloat(BigDecimal x) {
    return new Apfloat(x.round(new MathContext(digits)), digits);
  }
}
