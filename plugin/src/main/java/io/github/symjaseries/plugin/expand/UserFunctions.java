package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.Collections;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPattern;
import org.matheclipse.core.interfaces.ISymbol;

/** Applies the user's definition of a function, and leaves its body held. */
final class UserFunctions {
  private UserFunctions() {}

  /**
   * The body for a call, or empty if Symja has to evaluate the call. An argument stays held only if
   * no pattern or condition looks at it.
   */
  static Optional<IExpr> unfold(IAST call, Unfolding unfolding) {
    if (!(call.head() instanceof ISymbol head) || !Symbols.isPlainFunction(head)) {
      return Optional.empty();
    }
    IAST rules = Symbols.downValues(head);
    Definitions definitions = unfolding.definitions();
    IASTMutable prepared = call.copy();
    for (int i = 1; i < call.size(); i++) {
      int position = i;
      IExpr argument = call.get(i);
      prepared.set(
          i,
          unfolding.isHeld(argument) && rules.forAll(rule -> isBlind((IAST) rule, position))
              ? definitions.protect(argument, head)
              : definitions.evaluate(argument));
    }
    if (prepared.exists(argument -> Symbols.hasUpValues(argument))) {
      return Optional.empty();
    }
    IAST held = F.Hold(F.flattenSequence(prepared).orElse(prepared));
    IExpr body =
        definitions
            .engine()
            .evaluate(F.binaryAST2(S.Replace, held, rules.map(UserFunctions::hold, 1)));
    return body.isAST(S.HoldComplete, 2) ? Optional.of(body.first()) : Optional.empty();
  }

  /** Whether a rule takes any argument at this position alike. */
  private static boolean isBlind(IAST rule, int position) {
    if (!(left(rule) instanceof IAST pattern)
        || pattern.head().isBuiltInSymbol()
        || pattern.exists(part -> part.isPatternSequence(true) || part.isPatternDefault())) {
      return false;
    }
    if (position >= pattern.size()) {
      return true;
    }
    if (!(pattern.get(position) instanceof IPattern blank) || blank.getHeadTest() != null) {
      return false;
    }
    ISymbol name = blank.getSymbol();
    return name == null
        || (Collections.frequency(Binders.of(rule), name) == 1
            && pattern.isFree(part -> part.isAST(S.Condition) && !part.second().isFree(name), true)
            && (!rule.arg2().isAST(S.Condition, 3) || rule.arg2().second().isFree(name)));
  }

  private static IExpr left(IExpr rule) {
    return rule.first().isAST(S.HoldPattern, 2) ? rule.first().first() : rule.first();
  }

  /** From {@code HoldPattern[call] :> body} to a rule that gives the body without evaluating it. */
  private static IExpr hold(IExpr rule) {
    IExpr body = rule.second();
    IExpr held =
        body.isAST(S.Condition, 3)
            ? F.Condition(F.unaryAST1(S.HoldComplete, body.first()), body.second())
            : F.unaryAST1(S.HoldComplete, body);
    return F.RuleDelayed(F.Hold(left(rule)), held);
  }
}
