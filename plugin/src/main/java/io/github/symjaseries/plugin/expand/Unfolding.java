package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates the outermost level of a held expression. Variables, the user's functions and
 * programming constructs are replaced by what they stand for, while sums, integrals and series stay
 * out of Symja's hands. The expression must be free of {@link SideEffects}.
 *
 * @param varies whether an expression may depend on the variable of the series
 */
record Unfolding(Definitions definitions, Predicate<IExpr> varies) {
  /**
   * An equal expression that is a list, a call with a rule or a mathematical function, all with
   * held arguments and perhaps in a {@code Block}; or else one that Symja has evaluated.
   */
  IExpr resolve(IExpr expr) {
    IExpr current = expr;
    for (int steps = 0; !current.isList() && definitions.rules().find(current) == null; steps++) {
      Node.requireDepth(steps);
      if (isBlock(current)) {
        return inBlock((IAST) current.first(), current.second(), Map.of());
      }
      Optional<IExpr> next = unfold(current);
      if (next.isEmpty()) {
        return finish(current);
      }
      current = next.get();
    }
    return current;
  }

  /** Whether this is the plugin's to work out, and not Symja's. */
  boolean isHeld(IExpr expr) {
    return definitions.isDelicate(expr) && varies.test(expr);
  }

  /**
   * An argument as it is passed to a function: evaluated, or held and safe from its local names.
   */
  IExpr argument(IExpr argument, IExpr function) {
    return isHeld(argument)
        ? definitions.protect(argument, function)
        : definitions.evaluate(argument);
  }

  /** Whether this is a {@code Block} whose body stays held while its names have their values. */
  boolean isBlock(IExpr expr) {
    return Binders.isBlock(expr)
        && isHeld(expr)
        && Binders.of((IAST) expr).stream().noneMatch(varies);
  }

  /** As in Symja, the value of a local name sees the earlier ones. */
  private IExpr inBlock(IAST locals, IExpr body, Map<ISymbol, IExpr> earlier) {
    if (locals.isEmpty()) {
      return new Closure(earlier, definitions::mentions).of(resolve(body));
    }
    Map<ISymbol, IExpr> values = new HashMap<>(earlier);
    values.put((ISymbol) locals.arg1().first(), definitions.evaluate(locals.arg1().second()));
    return definitions.withIterators(values, () -> inBlock(locals.rest(), body, values));
  }

  private Optional<IExpr> unfold(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol);
    }
    if (!(expr instanceof IAST call) || !definitions.isDelicate(call)) {
      return Optional.empty();
    }
    if (call.isAST(S.If, 4)) {
      IExpr condition = definitions.evaluate(call.arg1());
      return condition.isTrue() || condition.isFalse()
          ? Optional.of(call.get(condition.isTrue() ? 2 : 3))
          : Optional.empty();
    }
    if (call.isAST1() && call.head().head().isAST(S.Derivative, 2) && isFreeVariable(call.arg1())) {
      IExpr f = F.unaryAST1(call.head().first(), call.arg1());
      return Optional.of(F.D(f, F.List(call.arg1(), call.head().head().first())));
    }
    Optional<IExpr> step = isHeld(call) ? new Constructs(this).unfold(call) : Optional.empty();
    return step.or(() -> UserFunctions.unfold(call, this));
  }

  private boolean isFreeVariable(IExpr expr) {
    return expr instanceof ISymbol name && Symbols.ownValue(name).isEmpty() && varies.test(name);
  }

  /**
   * A mathematical function stays held if an argument does. One such as Coefficient[s, x, 2] turns
   * out to be a constant, and then Symja evaluates the function.
   */
  private IExpr finish(IExpr expr) {
    if (!(expr instanceof IAST call)
        || (call.topHead().getAttributes() & ISymbol.NUMERICFUNCTION) == 0
        || !call.exists(this::isHeld)) {
      return definitions.evaluate(expr);
    }
    IAST resolved = call.map(argument -> isHeld(argument) ? resolve(argument) : argument, 1);
    return resolved.exists(this::isHeld) ? resolved : definitions.evaluate(resolved);
  }
}
