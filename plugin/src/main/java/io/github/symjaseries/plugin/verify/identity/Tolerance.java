package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.plugin.coefficient.Symbolic;
import java.util.stream.DoubleStream;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * When floating-point coefficients count as equal: if they agree in two thirds of their digits,
 * which is ten for machine numbers. Sizes are binary logarithms, as terms leave the doubles' range.
 */
public final class Tolerance {
  private static final double TRUSTED_SHARE = 2.0 / 3;
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Tolerance() {}

  /** Whether a and b are equal, or inexact and close when measured by a quantity of this size. */
  public static boolean agree(Symbolic a, Symbolic b, double size) {
    Symbolic difference = a.subtract(b);
    int digits = Math.min(a.digits(), b.digits());
    return difference.isZero()
        || (!(a.isExact() && b.isExact())
            && size(difference.toExpr()) <= size - TRUSTED_SHARE * BITS_PER_DIGIT * digits);
  }

  /** The size of a constant's largest summand, where a parameter counts as 1. */
  public static double size(IExpr constant) {
    if (constant instanceof INumber number) {
      return sizeOfNumber(number);
    }
    if (constant.isPlus() || constant.isTimes()) {
      DoubleStream sizes = ((IAST) constant).stream().mapToDouble(Tolerance::size);
      return constant.isPlus() ? sizes.max().orElseThrow() : sizes.sum();
    }
    return constant.isPower() && constant.exponent().isReal()
        ? size(constant.base()) * constant.exponent().evalf()
        : 0;
  }

  private static double sizeOfNumber(INumber number) {
    if (!number.isReal()) {
      return Math.max(sizeOfNumber(number.re()), sizeOfNumber(number.im()));
    }
    if (number instanceof IRational rational) {
      return rational.isZero()
          ? Double.NEGATIVE_INFINITY
          : rational.toBigNumerator().bitLength() - rational.toBigDenominator().bitLength();
    }
    if (number instanceof ApfloatNum big) {
      return BITS_PER_DIGIT * (double) big.apfloatValue().scale();
    }
    return Math.log(Math.abs(number.re().doubleValue())) / Math.log(2);
  }
}
