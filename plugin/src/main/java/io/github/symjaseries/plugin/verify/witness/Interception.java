package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.host.SeriesData;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Rewrites held code so that Symja can evaluate it without doing what it must not be trusted with.
 * Each call of such a head is held and handed to a handler when the evaluation gets to it. All the
 * rest, with its definitions, patterns and scopes, stays Symja's own work.
 *
 * <p>Floats become the fractions that they are written as, since Symja takes small ones for zero.
 */
final class Interception {
  /** The head of a truncated series, as Symja must not build a {@code SeriesData}. */
  static final ISymbol DATA = F.Dummy("data");

  /** The identity function, which keeps Symja from simplifying a root or a logarithm. */
  static final ISymbol OPAQUE = F.Dummy("opaque");

  /** Holds a call that waits for the value of an unknown function. */
  private static final ISymbol LATER = F.Dummy("later");

  /** A longer sum is cut before Symja sees it, and a longer list of numbers is not rewritten. */
  static final int LONG = 256;

  private static final Set<IExpr> WITH_LEFT_SIDE =
      Set.of(S.Set, S.SetDelayed, S.Rule, S.RuleDelayed);

  private final ISymbol variable;
  private final Predicate<IExpr> isTaken;
  private final IExpr handler;

  Interception(ISymbol variable, Predicate<IExpr> isTaken, Function<IAST, IExpr> handler) {
    this.variable = variable;
    this.isTaken = isTaken;
    UnaryOperator<IExpr> release = held -> handler.apply((IAST) held.first());
    this.handler = F.localFunction("intercept", release);
  }

  IExpr rewrite(IExpr expr) {
    Interrupts.check();
    if (expr instanceof ASTSeriesData series) {
      SeriesData f = SeriesData.of(series);
      IExpr[] parts = {
        f.variable(), f.point(), f.terms(), F.ZZ(f.start()), F.ZZ(f.order()), F.ZZ(f.d())
      };
      return intercept(F.ast(parts, DATA));
    }
    if (!(expr instanceof IAST call)) {
      boolean isFunction = Symbols.isOwn(expr) || expr.equals(S.Normal);
      return isFunction ? F.Function(intercept(F.unaryAST1(expr, F.SlotSequence(1)))) : exact(expr);
    }
    boolean isLong = call.argSize() > LONG;
    if (call.isAssociation() || (isLong && call.isList() && call.forAll(IExpr::isNumber))) {
      return call;
    }
    if (call.isAST(S.SeriesData) || (isLong && call.isPlus())) {
      return intercept(call.isPlus() ? call : call.setAtCopy(0, DATA));
    }
    if (call.isPower() && call.base().isAST(S.O)) {
      IExpr point = call.base().isAST2() ? call.base().second() : F.C0;
      return intercept(F.ternaryAST3(S.O, call.base().first(), point, rewrite(call.exponent())));
    }
    IExpr head = call.head();
    IExpr[] arguments = new IExpr[call.argSize()];
    boolean hasLeftSide = WITH_LEFT_SIDE.contains(head);
    Arrays.setAll(
        arguments,
        i ->
            i == 0 && hasLeftSide
                ? Shield.pattern(call.arg1(), variable)
                : rewrite(call.get(i + 1)));
    IAST copy = F.ast(arguments, head.isAST() ? rewrite(head) : head);
    return isTaken.test(head) && !(copy.isPower() && copy.exponent().isInteger())
        ? intercept(copy)
        : copy;
  }

  /** The call, to be given to the handler. Its arguments must be rewritten already. */
  IExpr intercept(IAST call) {
    return F.unaryAST1(handler, F.Hold(call));
  }

  /** Rewritten code with its own heads again. */
  IExpr undo(IExpr code) {
    return upwards(code, part -> part.isAST(handler) ? part.first().first() : part);
  }

  /** The call, which stays as it is until {@link #resume}. */
  static IExpr postpone(IAST call) {
    return F.unaryAST1(LATER, F.Hold(call));
  }

  IExpr resume(IExpr expr) {
    return upwards(expr, part -> part.isAST(LATER) ? F.unaryAST1(handler, part.first()) : part);
  }

  /** An evaluated expression in Symja's own heads again. It is not evaluated any further. */
  static IExpr plain(IExpr expr) {
    return upwards(
        expr,
        part -> {
          if (part.isAST(OPAQUE) || part.isAST(LATER)) {
            return part.isAST(OPAQUE) ? part.first() : part.first().first();
          }
          return slopeOfOpaque(exact(part));
        });
  }

  /** The value of a derivative of {@link #OPAQUE}; any other expression as it is. */
  static IExpr slopeOfOpaque(IExpr expr) {
    IExpr head = expr.isAST1() ? expr.head() : expr;
    if (!head.isAST1() || !head.head().isAST(S.Derivative, 2) || !head.first().equals(OPAQUE)) {
      return expr;
    }
    return head.head().first().isOne() ? F.C1 : F.C0;
  }

  /** Changes each part of an expression after its arguments, and evaluates nothing. */
  static IExpr upwards(IExpr expr, UnaryOperator<IExpr> change) {
    Interrupts.check();
    if (!(expr instanceof IAST call)) {
      return change.apply(expr);
    }
    NoOpinionException.unless(!(call instanceof ASTSeriesData));
    Stream<IExpr> arguments = call.stream().map(argument -> upwards(argument, change));
    return change.apply(F.ast(arguments.toArray(IExpr[]::new), call.head()));
  }

  /** A float as a fraction; any other expression as it is. */
  static IExpr exact(IExpr expr) {
    if (!(expr instanceof INumber number) || !number.isInexactNumber()) {
      return expr;
    }
    if (!number.isReal()) {
      return exact(number.re()).plus(exact(number.im()).times(F.CI));
    }
    BigDecimal value =
        number instanceof ApfloatNum big
            ? new BigDecimal(big.apfloatValue().toString())
            : BigDecimal.valueOf(number.reDoubleValue());
    return F.ZZ(value.unscaledValue()).times(F.C10.power(-value.scale()));
  }
}
