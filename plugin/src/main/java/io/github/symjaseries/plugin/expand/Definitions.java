package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates the outermost level of a held expression. Variables and the user's functions are
 * replaced by what they stand for, while sums, integrals and series stay out of Symja's hands.
 */
public final class Definitions {
  /** Heads on which Symja would spend too long, or make a mistake. */
  private static final Set<ISymbol> DELICATE =
      Set.of(
          S.SeriesData,
          S.Series,
          S.O,
          S.InverseSeries,
          S.ComposeSeries,
          S.Sum,
          S.Product,
          S.Integrate,
          S.D);

  /** Heads that only add and multiply the entries of lists. */
  private static final Set<IExpr> ON_LISTS = Set.of(S.Total, S.Dot, S.Tr, S.Det);

  private static final String SERIES_PREFIX = Symbols.key("Series");

  private final EvalEngine engine;
  private final Rules rules;
  private final Mentions delicate = new Mentions(Definitions::isDelicate);
  private final Mentions series = new Mentions(Definitions::isSeries);
  private Map<ISymbol, IExpr> iterators = Map.of();

  /** The definitions that an engine has now, for the time of one call. */
  public Definitions(EvalEngine engine, Rules rules) {
    this.engine = engine;
    this.rules = rules;
  }

  private static boolean isDelicate(ISymbol symbol) {
    return DELICATE.contains(symbol) || isSeries(symbol);
  }

  /** Symja's heads of truncated series and the plugin's functions, which all start alike. */
  private static boolean isSeries(ISymbol symbol) {
    return symbol == S.O
        || (symbol.isBuiltInSymbol() && symbol.getSymbolName().startsWith(SERIES_PREFIX));
  }

  public EvalEngine engine() {
    return engine;
  }

  /** The same definitions, where a rule reads the calls of a function and of its derivatives. */
  public Definitions with(ISymbol function, Rule rule) {
    return new Definitions(engine, rules.withFunction(function, rule));
  }

  /** The values of the iterators of the sums and products that are being read. */
  Map<ISymbol, IExpr> iterators() {
    return iterators;
  }

  /** Does some work while iterators have values, as they have in a sum. */
  <T> T withIterators(Map<ISymbol, IExpr> values, Supplier<T> work) {
    if (values.isEmpty()) {
      return work.get();
    }
    Map<ISymbol, IExpr> before = iterators;
    List<T> result = new ArrayList<>(1);
    Supplier<IExpr> body =
        () -> {
          values.forEach((iterator, value) -> iterator.assignValue(value, false));
          result.add(work.get());
          return S.Null;
        };
    iterators = new HashMap<>(before);
    iterators.putAll(values);
    try {
      engine.evalBlock(body, F.List(values.keySet().toArray(IExpr[]::new)));
    } finally {
      iterators = before;
    }
    return result.get(0);
  }

  Rules rules() {
    return rules;
  }

  /** Whether the expression may hold a truncated series. */
  boolean mentionsSeries(IExpr expr) {
    return series.test(expr);
  }

  /** Symja's value of an expression. A list of numbers is its own value. */
  public IExpr evaluate(IExpr expr) {
    if (!expr.isList()) {
      return withinLimits(expr);
    }
    IAST list = Lists.flat((IAST) expr);
    return list.forAll(e -> e instanceof IntegerSym || e.isNumber()) ? list : withinLimits(list);
  }

  private IExpr withinLimits(IExpr expr) {
    HugeConstants.refuse(expr, engine);
    return Constants.evaluate(expr);
  }

  /** {@link #resolve(IExpr, Predicate)} where no variable is known yet. */
  public IExpr resolve(IExpr expr) {
    return resolve(expr, series);
  }

  /**
   * An equal expression that is a list or a call with a rule, both with held arguments, or else one
   * that Symja has evaluated.
   *
   * @param varies whether an expression may depend on the variable of the series
   */
  IExpr resolve(IExpr expr, Predicate<IExpr> varies) {
    IExpr current = expr;
    for (int steps = 0; !current.isList() && rules.find(current) == null; steps++) {
      Node.requireDepth(steps);
      Optional<IExpr> next = unfold(current, varies);
      if (next.isEmpty()) {
        return isOpaque(current, varies) ? current : withinLimits(current);
      }
      current = next.get();
    }
    return current;
  }

  /** A mathematical function of a delicate argument, which evaluation would expose. */
  private boolean isOpaque(IExpr expr, Predicate<IExpr> varies) {
    return expr.isAST()
        && (expr.topHead().getAttributes() & ISymbol.NUMERICFUNCTION) != 0
        && ((IAST) expr).exists(argument -> isHeld(argument, varies));
  }

  private boolean isHeld(IExpr expr, Predicate<IExpr> varies) {
    return delicate.test(expr) && varies.test(expr);
  }

  private Optional<IExpr> unfold(IExpr expr, Predicate<IExpr> varies) {
    if (expr instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol);
    }
    if (expr instanceof IAST call && series.test(call)) {
      Optional<IExpr> step =
          new Constructs(engine, a -> isHeld(a, varies) ? a : evaluate(a), a -> resolve(a, varies))
              .unfold(call);
      if (step.isPresent()) {
        return step;
      }
    }
    if (!(expr instanceof IAST call)
        || !(call.head() instanceof ISymbol head)
        || !delicate.test(call)) {
      return Optional.empty();
    }
    if (call.isAST(S.If, 4)) {
      IExpr condition = engine.evaluate(call.arg1());
      return condition.isTrue() || condition.isFalse()
          ? Optional.of(call.get(condition.isTrue() ? 2 : 3))
          : Optional.empty();
    }
    if (isArithmeticOnLists(call) && series.test(call)) {
      return aroundSeries(call, varies);
    }
    IAST definitions = Symbols.downValues(head);
    if (definitions.isEmpty()) {
      return Optional.empty();
    }
    IAST prepared = call.map(a -> isHeld(a, varies) ? a : withinLimits(a), 1);
    IAST held = F.Hold(prepared);
    IExpr body =
        engine.evaluate(F.binaryAST2(S.Replace, held, definitions.map(Definitions::hold, 1)));
    return body.isAST(S.HoldComplete, 2) ? Optional.of(body.first()) : Optional.empty();
  }

  private static boolean isArithmeticOnLists(IAST call) {
    return call.isAST(S.Apply, 3)
        ? call.arg1() == S.Plus || call.arg1() == S.Times
        : ON_LISTS.contains(call.head());
  }

  /** Lets Symja work on lists of series while symbols stand for the series. */
  private Optional<IExpr> aroundSeries(IAST call, Predicate<IExpr> varies) {
    Map<IExpr, IExpr> hidden = new HashMap<>();
    IAST masked = call.map(argument -> mask(argument, hidden, varies, false), 1);
    IExpr value = engine.evaluate(masked);
    return value.head().equals(call.head())
        ? Optional.empty()
        : Optional.of(
            F.subst(value, part -> part.isSymbol() ? hidden.getOrDefault(part, F.NIL) : F.NIL));
  }

  private IExpr mask(IExpr expr, Map<IExpr, IExpr> hidden, Predicate<IExpr> varies, boolean entry) {
    if (!series.test(expr)) {
      return expr;
    }
    IExpr resolved = resolve(expr, varies);
    if (resolved.isList()) {
      return ((IAST) resolved).map(element -> mask(element, hidden, varies, true), 1);
    }
    if (!entry || !series.test(resolved)) {
      return resolved;
    }
    ISymbol symbol = F.Dummy("series$" + hidden.size());
    hidden.put(symbol, resolved);
    return symbol;
  }

  /** From {@code HoldPattern[call] :> body} to a rule that gives the body without evaluating it. */
  private static IExpr hold(IExpr definition) {
    IExpr body = definition.second();
    IExpr held =
        body.isAST(S.Condition, 3)
            ? F.Condition(F.unaryAST1(S.HoldComplete, body.first()), body.second())
            : F.unaryAST1(S.HoldComplete, body);
    IExpr pattern = definition.first();
    return F.RuleDelayed(F.Hold(pattern.isAST(S.HoldPattern, 2) ? pattern.first() : pattern), held);
  }

  /** The variable and point of the first truncated series in a resolved expression. */
  public Optional<Frame> frameOf(IExpr resolved) {
    return frameOf(resolved, 0, true);
  }

  /** Below a sum or a product the iterators have no values, so nothing is evaluated there. */
  private Optional<Frame> frameOf(IExpr expr, int depth, boolean mayEvaluate) {
    Rule rule = rules.find(expr);
    if (rule == null) {
      return Optional.empty();
    }
    IAST call = (IAST) expr;
    Optional<Frame> frame = rule.frame(call, this);
    boolean evaluating = mayEvaluate && !call.isAST(S.Sum) && !call.isAST(S.Product);
    for (int i = 1; frame.isEmpty() && i < call.size(); i++) {
      IExpr argument = call.get(i);
      if (series.test(argument)) {
        IExpr resolved = evaluating || argument.isSymbol() ? resolve(argument) : argument;
        frame = frameOf(resolved, Node.requireDepth(depth + 1), evaluating);
      }
    }
    return frame;
  }
}
