package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Calls that hold machine numbers. Symja takes one below about 10^-15 for zero: it drops it from a
 * sum, will not divide by it, and finds no logarithm. It also lets them underflow, and reads a
 * negative zero as the lower side of a cut. So they are added and multiplied as {@link Symbolic}s,
 * and a function is evaluated with more digits where its argument is small, its value leaves the
 * range of doubles, or it is among the {@link FaultyNumbers}.
 */
final class FloatSteps {
  private FloatSteps() {}

  /** The value of a call with evaluated arguments, if machine numbers take part in it. */
  static Optional<IExpr> evaluate(IAST call) {
    if (call.isPlus() && call.exists(term -> isMachine(coefficient(term)))) {
      return Optional.of(F.eval(sum(call)));
    }
    if (call.isTimes() && call.exists(factor -> isMachine(coefficient(factor)))) {
      return Optional.of(F.eval(product(call)));
    }
    if (call.isList() || !call.exists(FloatSteps::isMachine)) {
      return Optional.empty();
    }
    return Optional.of(function(call.map(a -> isMachine(a) ? Symbolic.of(a).toExpr() : a, 1)));
  }

  private static boolean isMachine(IExpr expr) {
    return expr.isMachineNumber() && Numerics.read(expr).isPresent();
  }

  private static IExpr coefficient(IExpr term) {
    IExpr first = term.isTimes() ? term.first() : term;
    return first.isExactNumber() || Numerics.read(first).isPresent() ? first : F.C1;
  }

  private static IExpr withoutCoefficient(IExpr term) {
    if (coefficient(term).equals(F.C1)) {
      return term;
    }
    return term.isTimes() ? ((IAST) term).rest().oneIdentity1() : F.C1;
  }

  private static IExpr sum(IAST call) {
    Map<IExpr, SymbolicSum> collected = new LinkedHashMap<>();
    for (IExpr summand : call) {
      for (IExpr term : summand.isPlus() ? (IAST) summand : F.List(summand)) {
        collected
            .computeIfAbsent(withoutCoefficient(term), unused -> new SymbolicSum())
            .add(Symbolic.of(coefficient(term)), Symbolic.ONE);
      }
    }
    IASTAppendable sum = F.PlusAlloc(collected.size());
    collected.forEach(
        (rest, total) -> {
          IExpr c = total.total().toExpr();
          IExpr term = rest.equals(F.C1) ? c : F.eval(F.Times(c, rest));
          sum.append(collected.size() > 1 ? Numbers.widened(term) : term);
        });
    return sum.oneIdentity0();
  }

  private static IExpr product(IAST call) {
    Symbolic number = Symbolic.ONE;
    IASTAppendable product = F.TimesAlloc(call.size());
    for (IExpr factor : call) {
      number = number.multiply(Symbolic.of(coefficient(factor)));
      IExpr rest = withoutCoefficient(factor);
      // In doubles, a constant such as E^-800 or Cos(10^-9) - 1 would come out as zero.
      boolean delicate =
          rest.isPlus() || (rest.isAST() && rest.isNumericFunction() && F.eval(F.N(rest)).isZero());
      Optional<Symbolic> value = delicate ? precisely(rest) : Optional.empty();
      if (value.isPresent()) {
        number = number.multiply(value.get());
      } else if (!rest.equals(F.C1)) {
        product.append(rest);
      }
    }
    product.append(number.toExpr());
    return product.oneIdentity1();
  }

  private static IExpr function(IAST call) {
    if (call.isPower() && call.base().isNegative() && call.exponent().isRational()) {
      // Sqrt(-4.0) gets no rounding error in its real part, which might decide a branch.
      IExpr size = F.Power(call.base().negate(), call.exponent());
      return Constants.evaluate(F.Times(F.Power(F.CN1, call.exponent()), size));
    }
    if (call.isNumericFunction() && FaultyNumbers.isWrong(call)) {
      return precisely(call).map(Symbolic::toExpr).orElseThrow(() -> noNumber(call));
    }
    if (!call.exists(FloatSteps::isTakenForZero)) {
      IExpr value = F.eval(call);
      if (isMachine(value) ? !value.isZero() : !mayHaveOverflowed(value)) {
        return value;
      }
      IExpr better = precisely(call).map(Symbolic::toExpr).orElse(value);
      if (better.isAST(S.Overflow) || better.isAST(S.Underflow)) {
        throw noNumber(call);
      }
      return better;
    }
    return precisely(call)
        .map(Symbolic::toExpr)
        .orElseGet(
            () ->
                F.eval(
                    call.isPower()
                        ? F.Power(call.base(), Numbers.widened(call.exponent()))
                        : call));
  }

  private static boolean mayHaveOverflowed(IExpr value) {
    return value.isMachineNumber()
        || value.isDirectedInfinity()
        || value.isIndeterminate()
        || value.isAST(S.Overflow)
        || value.isAST(S.Underflow);
  }

  private static UnsupportedInputException noNumber(IAST call) {
    return new UnsupportedInputException(
        "Symja has no dependable floating-point value of " + ExpressionWriter.brief(call));
  }

  /** The machine number for a constant, found from the exact values of the floats in it. */
  private static Optional<Symbolic> precisely(IExpr constant) {
    if (!constant.isNumericFunction()) {
      return Optional.empty();
    }
    IExpr exact =
        F.subst(
            constant,
            a -> a.isInexactNumber() ? ExpressionWriter.write(Symbolic.of(a).fraction()) : F.NIL);
    Atom atom = Atom.opaque(exact.fullFormString(), exact);
    return Numerics.approximate(RationalFunction.of(atom, Exponent.ONE), MachineFloat.DIGITS)
        .map(value -> Symbolic.of(MachineFloat.of(value)));
  }

  private static boolean isTakenForZero(IExpr expr) {
    return expr.isZero() && !Numbers.isZero(expr);
  }
}
