package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.plugin.host.Calls;
import java.util.LinkedHashMap;
import java.util.Map;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * A product of principal powers, in a form to which none of Symja's three wrong rules applies.
 *
 * <ul>
 *   <li>It turns u^r v^r into (u v)^r for negative and complex u and v. Here the roots of negative
 *       constants share one power of -1, and complex bases with the same exponent are multiplied
 *       with a correction for the turn that is lost.
 *   <li>It takes (b I)^(-1/2) for I^(-1/2). Here no imaginary number keeps a negative exponent.
 *   <li>It turns (z^p)^r into z^(p r) for any fraction p. Here that is corrected if |p| > 1.
 * </ul>
 */
final class RootProduct {
  /** The factors that Symja may combine as it likes. */
  private final IASTAppendable harmless = F.TimesAlloc(4);

  /** The exponent of each complex base. */
  private final Map<IExpr, IExpr> complex = new LinkedHashMap<>();

  /** The exponent of -1. */
  private IExpr halfTurns = F.C0;

  private RootProduct() {}

  /** An equal expression that Symja evaluates rightly, for a call with evaluated arguments. */
  static IExpr rewrite(IAST call) {
    RootProduct product = new RootProduct();
    if (call.isTimes() && roots(call) > 1) {
      product.multiply(call, F.C1);
    } else if (call.isPower() && call.base().equals(S.E) && hasComplexLogarithm(call.exponent())) {
      product.multiplyByExponential(F.eval(F.Expand(call.exponent())));
    } else if (call.isPower() && isMisread(call.base(), call.exponent())) {
      product.multiply(call.base(), call.exponent());
    } else {
      return call;
    }
    return product.toExpr();
  }

  /** The count of factors that are roots of negative or complex constants. */
  private static int roots(IExpr factor) {
    if (factor.isTimes()) {
      return ((IAST) factor).stream().mapToInt(RootProduct::roots).sum();
    }
    return factor.isPower() && isRoot(factor.base(), factor.exponent()) ? 1 : 0;
  }

  private static boolean isRoot(IExpr base, IExpr exponent) {
    return !exponent.isInteger()
        && isScalar(exponent)
        && (base instanceof IComplex || isNegative(base));
  }

  private static boolean isScalar(IExpr exponent) {
    return !exponent.isList() && !exponent.isDirectedInfinity() && !exponent.isInexactNumber();
  }

  private static boolean isNegative(IExpr base) {
    return !base.isInexactNumber() && base.isNumericFunction() && base.isNegativeResult();
  }

  private static boolean hasComplexLogarithm(IExpr exponent) {
    return isScalar(exponent) && !exponent.isFree(RootProduct::isComplexLogarithm, false);
  }

  private static boolean isComplexLogarithm(IExpr part) {
    return part.isLog() && part.first() instanceof IComplex;
  }

  private static boolean isMisread(IExpr base, IExpr exponent) {
    if (exponent.isInteger()) {
      return roots(base) > 0;
    }
    IExpr rest = direction(base);
    return exponent.isRational()
        && (isImaginary(rest) || roots(rest) > 0 || isFractionalPower(rest));
  }

  private static boolean isImaginary(IExpr value) {
    return value instanceof IComplex z && z.re().isZero();
  }

  private static boolean isFractionalPower(IExpr value) {
    return value.isPower() && value.exponent().isFraction() && !value.base().isPositiveResult();
  }

  /** A product with the signs of its real factors in their place. */
  private static IExpr direction(IExpr base) {
    return base.isTimes()
        ? F.eval(((IAST) base).map(f -> isNegative(f) ? F.CN1 : f.isPositiveResult() ? F.C1 : f, 1))
        : base;
  }

  /** The positive constant that {@link #direction} leaves out of a product. */
  private static IExpr size(IAST product) {
    return product.map(f -> isNegative(f) ? F.Negate(f) : f.isPositiveResult() ? f : F.C1, 1);
  }

  private void multiply(IExpr base, IExpr exponent) {
    if (base.isTimes() && exponent.isInteger()) {
      ((IAST) base).forEach(factor -> multiply(factor, exponent));
    } else if (base.isTimes() && !direction(base).isTimes()) {
      harmless.append(F.Power(size((IAST) base), exponent));
      multiply(direction(base), exponent);
    } else if (base.isPower() && exponent.isInteger()) {
      multiply(base.base(), F.eval(F.Times(base.exponent(), exponent)));
    } else if (isFractionalPower(base) && exponent.isRational()) {
      multiplyByPowerOfPower(base.base(), (IRational) base.exponent(), exponent);
    } else if (!isRoot(base, exponent)) {
      harmless.append(F.Power(base, exponent));
    } else if (base instanceof IComplex) {
      complex.merge(base, exponent, (r, s) -> F.eval(Calls.plus(r, s)));
    } else {
      turn(exponent);
      harmless.append(F.Power(F.Negate(base), exponent));
    }
  }

  /** Log(z^p) is p Log(z) + 2 Pi I k, for the k that brings its imaginary part into (-Pi, Pi]. */
  private void multiplyByPowerOfPower(IExpr z, IRational p, IExpr r) {
    multiply(z, F.eval(F.Times(p, r)));
    if (p.abs().isGT(F.C1)) {
      IExpr turns = F.Times(F.CN1D2, p, F.Arg(z), F.Power(S.Pi, F.CN1));
      turn(F.Times(F.C2, r, F.Floor(Calls.plus(F.C1D2, turns))));
    }
  }

  /** Symja turns E^(r Log(z)) into z^r, so such terms of an exponent are roots too. */
  private void multiplyByExponential(IExpr exponent) {
    for (IExpr term : exponent.isPlus() ? (IAST) exponent : F.List(exponent)) {
      int at = term.isTimes() ? term.indexOf(IExpr::isLog) : -1;
      if (at > 0) {
        multiply(((IAST) term).get(at).first(), F.eval(((IAST) term).removeAtCopy(at)));
      } else {
        harmless.append(F.Power(S.E, term));
      }
    }
  }

  private void turn(IExpr exponent) {
    halfTurns = F.eval(Calls.plus(halfTurns, exponent));
  }

  private IExpr toExpr() {
    Map<IExpr, IExpr> bases = new LinkedHashMap<>();
    complex.forEach(
        (z, exponent) -> {
          IExpr whole = exponent instanceof IRational r ? r.floorFraction() : F.C0;
          IExpr rest = F.eval(F.Subtract(exponent, whole));
          harmless.append(F.Power(z, whole));
          bases.merge(rest, z, (u, v) -> join((INumber) u, (INumber) v, rest));
        });
    IASTAppendable roots = F.TimesAlloc(bases.size() + 2);
    bases.forEach(
        (exponent, z) -> {
          // This is exact for a perfect square, such as 2 I.
          IExpr root = F.eval(F.Power(z, exponent));
          if (root.isNumber() || (z instanceof IComplex && !isImaginary(z))) {
            roots.append(root);
          } else {
            turn(F.Times(exponent, F.Arg(z), F.Power(S.Pi, F.CN1)));
            harmless.append(F.Power(F.Abs(z), exponent));
          }
        });
    // A factor I moves into the exponent of -1, which must not then become that of another root.
    boolean clashes =
        roots.exists(
            root ->
                root.isPower()
                    && F.eval(F.Times(F.C2, F.Subtract(root.exponent(), halfTurns))).isInteger());
    roots.append(clashes ? F.Exp(F.Times(F.CI, S.Pi, halfTurns)) : F.Power(F.CN1, halfTurns));
    roots.append(harmless);
    return roots;
  }

  /** u v, where the turn by which Arg(u) + Arg(v) may differ from Arg(u v) is made up for. */
  private IExpr join(INumber u, INumber v, IExpr exponent) {
    INumber product = (INumber) F.eval(F.Times(u, v));
    if (side(u) > 0 && side(v) > 0 && side(product) <= 0) {
      turn(F.Times(F.C2, exponent));
    } else if (side(u) < 0 && side(v) < 0 && side(product) > 0) {
      turn(F.Times(F.CN2, exponent));
    }
    return product;
  }

  /** The sign of Arg(z). */
  private static int side(INumber z) {
    return z.im().isZero() && z.re().isNegative() ? 1 : z.im().complexSign();
  }
}
