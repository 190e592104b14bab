package io.github.symjaseries.plugin.host;

import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** Tests of evaluated constants. Symja's own allow machine numbers an error of about 10^-15. */
public final class Numbers {
  private Numbers() {}

  /** Whether this is the number 0, exact or not. A small float is not. */
  public static boolean isZero(IExpr constant) {
    return constant.isZero() && (!constant.isMachineNumber() || hasValue(constant, 0));
  }

  /** Whether this is the number 1, exact or not. A float that is close to it is not. */
  public static boolean isOne(IExpr constant) {
    return constant.isOne() && (!constant.isMachineNumber() || hasValue(constant, 1));
  }

  private static boolean hasValue(IExpr machineNumber, double value) {
    INumber z = (INumber) machineNumber;
    return z.reDoubleValue() == value && z.imDoubleValue() == 0;
  }
}
