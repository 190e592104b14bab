package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.List;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Exact values of functions of constants. Rationals skip Symja's evaluator where that is easy. */
final class Arithmetic {
  /** A head whose value is its argument, which must be an integer. */
  static final ISymbol WHOLE = F.Dummy("whole$");

  /** Stands for a value that is no integer, or too large a one. */
  static final int NO_INT = Integer.MIN_VALUE;

  private Arithmetic() {}

  static int toInt(IExpr value) {
    return value.isInteger() ? value.toIntDefault(NO_INT) : NO_INT;
  }

  static IExpr add(IExpr a, IExpr b) {
    return a instanceof IRational p && b instanceof IRational q
        ? p.add(q).normalize()
        : Constants.evaluate(Calls.plus(a, b));
  }

  static IExpr multiply(IExpr a, IExpr b) {
    return a instanceof IRational p && b instanceof IRational q
        ? p.multiply(q).normalize()
        : Constants.evaluate(F.Times(a, b));
  }

  /** A power; 0^0 is 1, as it is for series. */
  static IExpr power(IExpr base, IExpr exponent) {
    if (Numbers.isZero(exponent) || Numbers.isOne(base)) {
      return F.C1;
    }
    if (!base.isRational() || !(exponent instanceof IInteger k)) {
      return Constants.evaluate(F.Power(base, exponent));
    }
    if (base.isZero() && k.isNegative()) {
      throw new NoAnswerException("a term of a sum or a product divides by zero");
    }
    RationalDomain rationals = RationalDomain.INSTANCE;
    return rationals.toExpr(rationals.ring().scalars().pow(rationals.of(base), k.toBigNumerator()));
  }

  static IExpr apply(ISymbol head, List<IExpr> arguments) {
    if (head == S.Power && arguments.size() == 2) {
      return power(arguments.get(0), arguments.get(1));
    }
    if (head == S.Floor && arguments.size() == 1 && arguments.get(0) instanceof IRational r) {
      return r.floorFraction();
    }
    if (head == WHOLE) {
      if (!arguments.get(0).isInteger()) {
        throw BadCallException.expected("the count of factors", "an integer", arguments.get(0));
      }
      return arguments.get(0);
    }
    IExpr quick = IntegerFunctions.apply(head, arguments);
    if (quick != null) {
      return quick;
    }
    IExpr call = F.ast(arguments.toArray(IExpr[]::new), head);
    HugeConstants.refuse(call, EvalEngine.get());
    return Constants.evaluate(call);
  }
}
