package io.github.symjaseries.plugin.verify.numeric;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The values of expressions at one point and one precision. Symja does not see them, so none of its
 * simplifications takes part. A parameter has a fixed value between 0 and 1 that depends on its
 * name, and an undefined function is a fixed sum of two simple fractions.
 */
public final class PointValue {
  private static final int MAX_DIGITS = 12_000;
  private static final int SPARE_DIGITS = 20;

  private final Map<IExpr, IExpr> given;
  private final long digits;
  private final Map<IExpr, Approximation> known = new HashMap<>();

  /** The point at which some symbols have the values of the given expressions. */
  private PointValue(Map<IExpr, IExpr> given, long digits) {
    this.given = given;
    this.digits = digits;
  }

  /**
   * The decimal logarithm of the absolute value, or minus infinity if the value is lost in a
   * rounding error below 10^negligible. The precision rises until one of the two holds.
   *
   * @param start the first precision that is tried, in digits
   */
  public static double size(IExpr expr, Map<IExpr, IExpr> point, long start, double negligible) {
    for (long digits = start; digits <= MAX_DIGITS; ) {
      try {
        Approximation value = new PointValue(point, digits).of(expr);
        if (value.isSignificant()) {
          return value.size();
        }
        if (value.error() < negligible) {
          return Double.NEGATIVE_INFINITY;
        }
        digits += (long) Math.min((double) digits, value.error() - negligible + SPARE_DIGITS);
      } catch (Approximation.CancelledException e) {
        digits *= 2;
      }
    }
    throw new NoOpinionException();
  }

  private Approximation of(IExpr expr) {
    Approximation value = known.get(expr);
    if (value == null) {
      Interrupts.check();
      value = expr instanceof IAST call ? ofCall(call) : ofAtom(expr);
      known.put(expr, value);
    }
    return value;
  }

  private Approximation ofAtom(IExpr atom) {
    if (atom instanceof IRational r) {
      return Approximation.of(r.toBigNumerator(), r.toBigDenominator(), digits);
    }
    if (atom instanceof IComplex z) {
      return of(z.re()).plus(of(z.im()).timesI());
    }
    if (given.containsKey(atom)) {
      return of(given.get(atom));
    }
    NoOpinionException.unless(atom.isSymbol());
    return atom.isBuiltInSymbol() ? PrincipalValues.constant(atom, of(F.C1)) : generic(atom, 0);
  }

  /** The k-th of the numbers between 1/4 and 3/4 that belong to a symbol. */
  private Approximation generic(IExpr symbol, int k) {
    int scale = 1_000_003;
    Random random = new Random((symbol.toString().hashCode() * 64L + k) * 0x9E3779B97F4A7C15L);
    return of(F.QQ(scale + random.nextInt(2 * scale), 4L * scale).normalize());
  }

  private Approximation ofCall(IAST call) {
    if (call.isPlus() || call.isTimes()) {
      return call.stream()
          .map(this::of)
          .reduce(call.isPlus() ? Approximation::plus : Approximation::times)
          .orElseGet(() -> of(call.isPlus() ? F.C0 : F.C1));
    }

    if (call.isPower()) {
      return power(call.base(), call.exponent());
    }
    boolean regularized =
        call.topHead().getSymbolName().equals(Symbols.key("HypergeometricPFQRegularized"));
    if (regularized || call.isAST(S.HypergeometricPFQ, 4)) {
      return PrincipalValues.hypergeometric(
          arguments(call.arg1()), arguments(call.arg2()), of(call.arg3()), regularized);
    }
    IExpr head = call.head();
    if (head.isAST1() && head.head().isAST(S.Derivative)) {
      return undefined(head.first(), (IAST) head.head(), arguments(call));
    }
    return PrincipalValues.isBuiltIn(call)
        ? PrincipalValues.of(head, arguments(call))
        : undefined(head, call.map(z -> F.C0, 1), arguments(call));
  }

  private List<Approximation> arguments(IExpr call) {
    return ((IAST) call).stream().map(this::of).toList();
  }

  private Approximation power(IExpr base, IExpr exponent) {
    if (base.equals(S.E)) {
      return of(exponent).exp();
    }
    if (exponent instanceof IRational k && k.toBigNumerator().bitLength() < Integer.SIZE) {
      int p = k.toBigNumerator().intValue();
      if (k.isInteger()) {
        return of(base).power(p);
      }
      if (k.denominator().equals(F.C2)) {
        return of(F.unaryAST1(S.Sqrt, base)).power(p);
      }
    }
    return of(F.Log(base)).times(of(exponent)).exp();
  }

  /** A derivative of the sum of two functions 1/(c + a1 z1 + a2 z2 + ...). */
  private Approximation undefined(IExpr f, IAST orders, List<Approximation> z) {
    NoOpinionException.unless(f.isSymbol() && !f.isBuiltInSymbol());
    Approximation sum = of(F.C0);
    for (int first : new int[] {0, z.size() + 1}) {
      Approximation divisor = generic(f, first);
      Approximation factor = of(F.C1);
      int total = 0;
      for (int i = 1; i <= z.size(); i++) {
        Approximation a = generic(f, first + i);
        divisor = divisor.plus(a.times(z.get(i - 1)));
        NoOpinionException.unless(orders.get(i).isInteger());
        for (int k = orders.get(i).toIntDefault(); k > 0; k--) {
          total++;
          factor = factor.times(a).times(-total, 1);
        }
      }
      sum = sum.plus(factor.times(divisor.power(-total - 1L)));
    }
    return sum;
  }
}
