package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** From an expression to the normal form. One reader serves one expression. */
final class ExpressionReader {
  private static final int MAX_DEPTH = 200;
  private static final SymbolicField FIELD = new SymbolicField();

  /** Repeated parts are read once, and share the samples of their atoms. */
  private final IdentityHashMap<IExpr, Symbolic> known = new IdentityHashMap<>();

  private int depth;

  Symbolic read(IExpr expr) {
    Symbolic value = known.get(expr);
    if (value == null) {
      Interrupts.check();
      if (++depth > MAX_DEPTH) {
        throw new LimitExceededException("a coefficient is nested over the limit of " + MAX_DEPTH);
      }
      value = expr instanceof IAST call ? readCall(call) : readLeaf(expr);
      depth--;
      known.put(expr, value);
    }
    return value;
  }

  private Symbolic readLeaf(IExpr leaf) {
    if (leaf instanceof IRational number) {
      return Symbolic.of(Fractions.coprime(number.toBigNumerator(), number.toBigDenominator()));
    }
    if (leaf instanceof IComplex number) {
      Symbolic i = Symbolic.exact(RationalFunction.of(Atom.MINUS_ONE, Exponent.HALF));
      return read(number.re()).add(read(number.im()).multiply(i));
    }
    if (leaf.isNumber()) {
      return Symbolic.of(Numerics.read(leaf).orElseThrow(() -> notFinite(leaf)));
    }
    if (leaf.isIndeterminate() || leaf.equals(S.Infinity) || leaf.equals(S.ComplexInfinity)) {
      throw notFinite(leaf);
    }
    if (!leaf.isSymbol() || leaf.isTrue() || leaf.isFalse() || leaf.equals(S.Null)) {
      throw notANumber(leaf);
    }
    if (leaf.equals(S.GoldenRatio)) {
      return read(F.Times(F.C1D2, Calls.plus(F.C1, F.Power(F.C5, F.C1D2))));
    }
    if (leaf.equals(S.Degree) || leaf.equals(S.I)) {
      return read(leaf.equals(S.I) ? F.CI : F.Times(F.QQ(1, 180), S.Pi));
    }
    return Symbolic.exact(RationalFunction.of(Atom.symbol(leaf), Exponent.ONE));
  }

  private Symbolic readCall(IAST call) {
    if (call.isPlus()) {
      SymbolicSum sum = new SymbolicSum();
      call.forEach(term -> sum.add(read(term), Symbolic.ONE));
      return sum.total();
    }
    if (call.isTimes()) {
      Symbolic product = Symbolic.ONE;
      for (int i = 1; i < call.size(); i++) {
        product = product.multiply(read(call.get(i)));
      }
      return product;
    }
    if (call.isDirectedInfinity()) {
      throw notFinite(call);
    }
    if (call.isList() || call.isRuleAST() || call.isAssociation() || call.isEqual()) {
      throw notANumber(call);
    }
    return call.isPower() ? readPower(call) : readFunction(call);
  }

  private Symbolic readPower(IAST call) {
    Symbolic exponent = read(call.arg2());
    Optional<BigFraction> rational = exponent.rational();
    if (rational.isPresent() && rational.get().getDenominator().equals(BigInteger.ONE)) {
      return FIELD.writtenPower(read(call.arg1()), rational.get().getNumerator());
    }
    Symbolic base = read(call.arg1());
    if (base.isZero() && rational.isPresent()) {
      return rational.get().signum() > 0 ? base : base.reciprocal();
    }
    if (base.isExact() && exponent.isExact() && !base.isZero()) {
      return Symbolic.exact(PowerForms.of(base.fraction(), exponent.fraction()));
    }
    return readFunction(call);
  }

  /** Symja sees every argument that is a number in disguise, and may evaluate the function. */
  private Symbolic readFunction(IAST call) {
    IExpr evaluated = Constants.quietly(call.map(this::unmask, 1));
    if (!evaluated.equals(call)) {
      return read(evaluated);
    }
    if (call.isAST1() && call.head().isBuiltInSymbol() && isArithmetic(call.arg1())) {
      Symbolic argument = read(call.arg1());
      if (argument.isExact()) {
        return Symbolic.exact(FunctionForms.of(call, argument.fraction()));
      }
    }
    StringBuilder key = new StringBuilder(call.head().fullFormString()).append('(');
    call.forEach(
        a -> key.append(isArithmetic(a) ? read(a).value() : a.fullFormString()).append(';'));
    return Symbolic.exact(RationalFunction.of(Atom.opaque(key + ")", call), Exponent.ONE));
  }

  private IExpr unmask(IExpr argument) {
    if (!argument.isAST() || !isArithmetic(argument)) {
      return argument;
    }
    return read(argument).rational().map(ExpressionWriter::rational).orElse(argument);
  }

  private static boolean isArithmetic(IExpr expr) {
    return expr.isPlus()
        || expr.isTimes()
        || expr.isPower()
        || expr.isNumericFunction()
        || (expr.isAST1() && FunctionForms.isElementary(expr.head()))
        || (expr.isSymbol() && !expr.isBuiltInSymbol());
  }

  private static NoAnswerException notFinite(IExpr expr) {
    return new NoAnswerException("the coefficient " + expr + " is not finite");
  }

  private static UnsupportedInputException notANumber(IExpr expr) {
    return new UnsupportedInputException(ExpressionWriter.brief(expr) + " cannot be a coefficient");
  }
}
