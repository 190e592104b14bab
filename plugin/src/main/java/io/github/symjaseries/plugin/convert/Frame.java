package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Where a series is expanded. All series of a frame are in its local variable x - x0.
 *
 * @param variable the symbol x
 * @param point the finite exact value x0
 */
public record Frame(ISymbol variable, IExpr point) {
  /** The frame of coefficient lists, whose variable no user can write. */
  public static final Frame OF_LISTS = new Frame(F.Dummy("x"), F.C0);

  private static final Set<IExpr> NO_COEFFICIENTS =
      Set.of(
          S.List,
          S.SeriesData,
          S.O,
          S.Rule,
          S.RuleDelayed,
          S.Equal,
          S.Association,
          S.DirectedInfinity,
          S.Infinity,
          S.ComplexInfinity,
          S.Indeterminate,
          S.Undefined,
          S.True,
          S.False,
          S.Null,
          S.$Failed,
          S.$Aborted);

  /** The frame of an evaluated variable and point, which are checked. */
  public static Frame of(IExpr variable, IExpr point) {
    if (!(variable instanceof ISymbol symbol) || !symbol.isVariable() || symbol.isBuiltInSymbol()) {
      throw BadCallException.expected("the variable", "a symbol without a value", variable);
    }
    if (point.isDirectedInfinity()) {
      throw new UnsupportedInputException("the point of expansion must be finite, not " + point);
    }
    if (!isCoefficient(point)
        || !point.isFree(symbol)
        || !point.isFree(IExpr::isInexactNumber, false)) {
      throw BadCallException.expected("the point of expansion", "an exact constant", point);
    }
    return new Frame(symbol, point);
  }

  /** x - x0. */
  public IExpr local() {
    return point.isZero() ? variable : F.eval(F.Subtract(variable, point));
  }

  /** An evaluated constant as a coefficient. Only Log[x - x0] may mention the variable. */
  public IExpr toCoefficient(IExpr value) {
    if (value instanceof IntegerSym || value.isRational()) {
      return value;
    }
    IExpr constant = value;
    if (!value.isFree(variable)) {
      constant = F.subs(value, F.Log(local()), Domain.LOGARITHM);
    }
    requireNoSlip(constant);
    boolean holdsRefusedCall = !constant.isFree(Symbols::isOwn, true);
    if (holdsRefusedCall || !isCoefficient(constant) || !constant.isFree(variable)) {
      throw BadCallException.expected("a coefficient", "a finite constant", value);
    }
    return constant;
  }

  /** In Symja's syntax k(k+1) is a call, and in Sin^2(x) the name of a function is a factor. */
  private static void requireNoSlip(IExpr value) {
    if (value.isPlus() || value.isTimes() || value.isPower()) {
      ((IAST) value).forEach(Frame::requireNoSlip);
    } else if (value.isAST()) {
      requireFunction((IAST) value);
    } else if (value instanceof ISymbol name
        && name.isBuiltInSymbol()
        && (name.getAttributes() & ISymbol.NUMERICFUNCTION) != 0) {
      throw new BadCallException("the function " + name + " stands without an argument");
    }
  }

  /** Throws if what is called is a number or a product, which is a slip for a multiplication. */
  public static void requireFunction(IAST call) {
    IExpr head = call.head();
    if (head.isNumber() || head.isPi() || head.isPlus() || head.isTimes() || head.isPower()) {
      throw new BadCallException(
          Excerpt.of(call)
              + " calls "
              + Excerpt.of(head)
              + " as a function; write * for a product");
    }
  }

  /** A coefficient as the user sees it. */
  public IExpr fromCoefficient(IExpr constant) {
    return constant instanceof IAST || constant instanceof ISymbol
        ? restoreLogarithm(constant)
        : constant;
  }

  private IExpr restoreLogarithm(IExpr constant) {
    return constant.isFree(Domain.LOGARITHM)
        ? constant
        : Constants.evaluate(F.subs(constant, Domain.LOGARITHM, F.Log(local())));
  }

  /** Whether no part of an evaluated constant is infinite or undefined. */
  public static boolean isFinite(IExpr value) {
    return isCoefficient(value)
        && value.isFree(
            part -> part.isDirectedInfinity() || part.isIndeterminate() || part.equals(S.Undefined),
            false);
  }

  /** Looks through arithmetic only: the arguments of other functions are their own business. */
  private static boolean isCoefficient(IExpr value) {
    if (value.isPlus() || value.isTimes() || value.isPower()) {
      return ((IAST) value).forAll(Frame::isCoefficient);
    }
    if (value.isInexactNumber()) {
      return !value.isMachineNumber() || Double.isFinite(((INumber) value).abs().evalf());
    }
    return !value.isString() && !NO_COEFFICIENTS.contains(value.isSymbol() ? value : value.head());
  }

  @Override
  public String toString() {
    return variable + " = " + Excerpt.of(point);
  }
}
