package io.github.symjaseries.plugin.host;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** Tests of evaluated constants. Symja's own allow machine numbers an error of about 10^-15. */
public final class Numbers {
  /** So many digits tell any two doubles apart. */
  public static final int DIGITS_OF_DOUBLE = 17;

  private Numbers() {}

  /** Whether this is the number 0, exact or not. A small float is not. */
  public static boolean isZero(IExpr constant) {
    return constant.isZero() && (!constant.isMachineNumber() || hasValue(constant, 0));
  }

  /** Whether this is the number 1, exact or not. A float that is close to it is not. */
  public static boolean isOne(IExpr constant) {
    return constant.isOne() && (!constant.isMachineNumber() || hasValue(constant, 1));
  }

  /** A float that Symja would take for zero, as one of arbitrary precision; else the same. */
  public static IExpr widened(IExpr constant) {
    if (!constant.isZero() || isZero(constant)) {
      return constant;
    }
    INumber z = (INumber) constant;
    return z.imDoubleValue() == 0
        ? F.num(widened(z.reDoubleValue()))
        : F.complexNum(widened(z.reDoubleValue()), widened(z.imDoubleValue()));
  }

  private static Apfloat widened(double value) {
    return new Apfloat(BigDecimal.valueOf(value), DIGITS_OF_DOUBLE);
  }

  private static boolean hasValue(IExpr machineNumber, double value) {
    INumber z = (INumber) machineNumber;
    return z.reDoubleValue() == value && z.imDoubleValue() == 0;
  }
}
