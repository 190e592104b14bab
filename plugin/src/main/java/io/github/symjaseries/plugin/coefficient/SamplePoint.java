package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.plugin.host.Calls;
import java.util.Random;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Fixed pseudorandom values for parameters.
 *
 * @param index which values: in each quadrant at three distances from 0, on both real half-axes,
 *     and at small integers
 * @param isFormal whether the logarithm of anything but a parameter, and any function that is not
 *     elementary, gets a value of its own as well. What vanishes then does so on every branch.
 */
record SamplePoint(int index, boolean isFormal) {
  static final int COUNT = 20;
  static final SamplePoint FIRST = new SamplePoint(0, false);
  static final SamplePoint FORMAL = new SamplePoint(0, true);

  private static final int QUADRANTS = 4;
  private static final int MIDWAY = 6;
  private static final int FAR = 200;
  private static final int MAX_SHIFT = 1000;
  private static final int GRID = 1_000_003;

  /** The constant that an expression becomes here, not evaluated. */
  IExpr substitute(IExpr expr) {
    if (Analyticity.isParameter(expr)) {
      return valueOf(expr);
    }
    if (!(expr instanceof IAST call)) {
      return expr;
    }
    if (!Analyticity.varies(call) && Samples.isElementary(call.head())) {
      return call.map(this::substitute, 1);
    }
    IExpr plainer = InverseFunctions.byLogarithms(call);
    if (plainer.isPresent()) {
      return substitute(plainer);
    }
    if (call.isPower() && !call.exponent().isInteger() && hasOwnLogarithm(call.base())) {
      return F.Exp(F.Times(substitute(call.exponent()), logarithm(call.base())));
    }
    if (call.isLog() && hasOwnLogarithm(call.arg1())) {
      return logarithm(call.arg1());
    }
    if (isFormal && !Samples.isElementary(call.head())) {
      return formalValue(call);
    }
    return Analyticity.isUndefined(call) ? example(call) : call.map(this::substitute, 1);
  }

  /** A value of its own, but with Erfc = 1 - Erf and Gamma(u + 1) = u Gamma(u) kept true. */
  private IExpr formalValue(IAST call) {
    if (call.isAST(S.Erfc, 2)) {
      return Calls.plus(F.C1, F.Negate(valueOf(F.Erf(call.arg1()))));
    }
    if (!call.isAST(S.Gamma, 2) && !call.isAST(S.Factorial, 2)) {
      return valueOf(call);
    }
    IExpr u = F.evalExpand(call.isAST(S.Gamma) ? call.arg1() : Calls.plus(call.arg1(), F.C1));
    IExpr constant = u.isPlus() ? u.first() : u;
    int shift = constant instanceof IRational r ? r.floor().toIntDefault() : 0;
    if (Math.abs((long) shift) > MAX_SHIFT) {
      return valueOf(call);
    }
    IExpr base = F.eval(Calls.plus(u, F.ZZ(-shift)));
    IASTAppendable product = F.TimesAlloc(Math.abs(shift) + 1);
    product.append(valueOf(F.Gamma(base)));
    for (int k = Math.min(0, shift); k < Math.max(0, shift); k++) {
      product.append(F.Power(Calls.plus(substitute(base), F.ZZ(k)), F.ZZ(Integer.signum(shift))));
    }
    return product;
  }

  /**
   * A parameter keeps its true logarithm L. All that is built from it and E^L is meromorphic in L,
   * so if that vanishes near one value of L, it does for all.
   */
  private boolean hasOwnLogarithm(IExpr argument) {
    return isFormal && Analyticity.varies(argument) && !Analyticity.isScaledParameter(argument);
  }

  /**
   * Arguments whose normal forms differ by a positive factor c share a value, apart from Log(c).
   */
  private IExpr logarithm(IExpr argument) {
    RationalFunction u = Symbolic.of(argument).fraction();
    if (u.numerator().size() == 0) {
      return S.Indeterminate;
    }
    var size = Fractions.of(u.numerator().content().abs(), u.scale());
    IExpr own = valueOf(u.multiply(size.reciprocal()).toString());
    return Calls.plus(F.Log(ExpressionWriter.rational(size)), own);
  }

  /** One rational function stands for a function that the user has not defined. */
  private IExpr example(IAST call) {
    String name = call.head().fullFormString();
    IASTAppendable sum = F.PlusAlloc(call.size());
    sum.append(FIRST.valueOf(name));
    for (int i = 1; i < call.size(); i++) {
      IExpr argument = call.get(i);
      IExpr value =
          argument.isList() || argument.isString() ? valueOf(argument) : substitute(argument);
      sum.append(F.Times(FIRST.valueOf(name + i), value));
    }
    return F.Power(sum, F.CN1);
  }

  private IExpr valueOf(IExpr expr) {
    return valueOf(expr.fullFormString());
  }

  private IExpr valueOf(String name) {
    Random random = new Random((long) name.hashCode() * GRID * GRID + index);
    int kind = index / QUADRANTS;
    int quadrant = index + (kind == 1 && random.nextBoolean() ? 2 : 0);
    long re = (GRID / 4L + random.nextInt(GRID)) * ((quadrant + 1) % QUADRANTS < 2 ? 1 : -1);
    long im = (GRID / 4L + random.nextInt(GRID)) * (quadrant % QUADRANTS < 2 ? 1 : -1);
    IExpr value =
        switch (kind) {
          case 0 -> F.CC(re, GRID, im, GRID);
          case 1 -> F.CC(re * FAR, GRID, im * FAR, GRID);
          case 2 -> F.QQ(im > 0 ? re : re * FAR * FAR, GRID).normalize();
          case 3 -> F.CC(re * MIDWAY, GRID, im * MIDWAY, GRID);
          default -> F.ZZ(index % QUADRANTS);
        };
    // The transcendental part keeps Symja from taking powers exactly, which can be slow.
    return value.isInteger() ? value : Calls.plus(value, F.Times(F.QQ(1, FAR), F.Sin(F.C1)));
  }
}
