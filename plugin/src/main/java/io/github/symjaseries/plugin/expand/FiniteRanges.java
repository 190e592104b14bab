package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.iterate.Iterations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Writes out a finite {@code Sum} or {@code Product}, with each term made once and in order. */
public final class FiniteRanges {
  /** For a longer range, Symja may know a closed form. */
  private static final int MAX_TERMS = 100_000;

  private FiniteRanges() {}

  /**
   * The value of a call that Symja meets while it evaluates a part of a series argument. Its own
   * evaluation repeats side effects, and gives 84 + 6 x for {@code k = 3; Sum[(14 + x) k, {k, 1,
   * 2}]}.
   *
   * @param symja evaluates a range that is long, infinite or symbolic
   */
  public static IExpr evaluate(IAST call, Definitions definitions, Function<IAST, IExpr> symja) {
    if (!isIteration(call)) {
      return symja.apply(call);
    }
    EvalEngine engine = definitions.engine();
    IAST ready = withBounds(call, engine::evaluateNonNumeric);
    if (!isShort(bounds(ready))) {
      IExpr closed =
          bounds(ready).exists(b -> b.isDirectedInfinity()) ? close(ready, definitions) : ready;
      return closed.equals(ready) ? symja.apply(ready) : closed;
    }
    IExpr index = call.arg2().first();
    // A part that stays unevaluated may still hold the index.
    return writeOut(ready, definitions, e -> F.subs(engine.evaluate(e), index, F.eval(index)));
  }

  /** An infinite range is read later, when the variables of a loop have other values or none. */
  private static IExpr close(IAST call, Definitions definitions) {
    Definitions now = definitions.afresh();
    Footprint footprint = now.footprint(call);
    Map<ISymbol, IExpr> values = new HashMap<>();
    for (ISymbol name : footprint.symbols) {
      if (!Binders.of(call).contains(name) && !footprint.assigned.contains(name)) {
        Symbols.ownValue(name).ifPresent(value -> values.put(name, value));
      }
    }
    return new Closure(values, now::mentions).of(call);
  }

  private static boolean isShort(IAST bounds) {
    if (bounds.isAST1() && bounds.arg1().isList()) {
      return true;
    }
    if (bounds.argSize() > 3 || !bounds.forAll(IExpr::isReal)) {
      return false;
    }
    double length = bounds.arg1().evalf() - (bounds.isAST1() ? 0 : bounds.arg2().evalf());
    return Math.abs(length / (bounds.isAST3() ? bounds.arg3().evalf() : 1)) <= MAX_TERMS;
  }

  /** Whether this is a sum or product whose first range has an index. */
  static boolean isIteration(IAST call) {
    return (call.isAST(S.Sum) || call.isAST(S.Product))
        && call.argSize() >= 2
        && Binders.hasIndex(call.arg2());
  }

  static IAST bounds(IAST call) {
    return ((IAST) call.arg2()).rest();
  }

  /** What the first range runs over; it is the outermost. */
  static IExpr body(IAST call) {
    return call.isAST2() ? call.arg1() : call.removeAtCopy(2);
  }

  /** The call with the bounds of its first range evaluated. */
  static IAST withBounds(IAST call, UnaryOperator<IExpr> evaluate) {
    return call.setAtCopy(2, ((IAST) call.arg2()).map(evaluate, 2));
  }

  /** The sum or product of what a function makes of the body while the index has each value. */
  static IAST writeOut(IAST call, Definitions definitions, UnaryOperator<IExpr> term) {
    ISymbol index = (ISymbol) call.arg2().first();
    IExpr body = body(call);
    IterationSource source = new IterationSource(new Reader(definitions, Frame.OF_LISTS), index);
    List<IExpr> values = Iterations.values(bounds(call), source);
    IASTAppendable terms = F.ast(call.isAST(S.Sum) ? S.Plus : S.Times, values.size());
    for (IExpr value : values) {
      terms.append(definitions.withIterators(Map.of(index, value), () -> term.apply(body)));
    }
    return terms;
  }
}
