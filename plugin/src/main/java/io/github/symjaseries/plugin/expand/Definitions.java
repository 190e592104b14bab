package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** What the names in held expressions mean, for the time of one call. */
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

  private static final String SERIES_PREFIX = Symbols.key("Series");

  private final EvalEngine engine;
  private final Rules rules;
  private final Mentions delicate = new Mentions(Definitions::isDelicateHead);
  private final Mentions series = new Mentions(Definitions::isSeries);
  private final Map<ISymbol, Mentions> mentions = new HashMap<>();
  private final Footprint.Finder footprints = new Footprint.Finder();

  /** The variables of the series that are read in this call. */
  private final Set<ISymbol> variables;

  /** The functions that stand for series in this call, as the unknown of an equation does. */
  private final Set<IExpr> functions;

  /** What becomes of the numbers in each value. */
  private final UnaryOperator<IExpr> numbers;

  private Map<ISymbol, IExpr> iterators = Map.of();

  /** The definitions that an engine has now, for the time of one call. */
  public Definitions(EvalEngine engine, Rules rules) {
    this(engine, rules, new HashSet<>(), new HashSet<>(), UnaryOperator.identity());
  }

  private Definitions(
      EvalEngine engine,
      Rules rules,
      Set<ISymbol> variables,
      Set<IExpr> functions,
      UnaryOperator<IExpr> numbers) {
    this.functions = functions;
    this.numbers = numbers;
    this.variables = variables;
    this.engine = engine;
    this.rules = rules;
  }

  private static boolean isDelicateHead(ISymbol symbol) {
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
    functions.add(function);
    return new Definitions(
        engine, rules.withFunction(function, rule), variables, functions, numbers);
  }

  /** The same definitions, where the floats in each value are read as fractions. */
  public Definitions with(ExactFloats floats) {
    return new Definitions(engine, rules, variables, functions, floats::read);
  }

  /** The same definitions, with nothing remembered of them, for work that changes them. */
  Definitions afresh() {
    return new Definitions(engine, rules, variables, functions, numbers);
  }

  void addVariable(ISymbol variable) {
    variables.add(variable);
  }

  /** Whether an evaluated expression holds the variable of a series that is being read. */
  public boolean holdsVariable(IExpr value) {
    return !value.isFree(variables::contains, false);
  }

  /** Whether an evaluated expression holds a function that only the reader knows as a series. */
  public boolean holdsUnknown(IExpr value) {
    return !functions.isEmpty() && !value.isFree(functions::contains, true);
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
  public boolean mentionsSeries(IExpr expr) {
    return series.test(expr);
  }

  /** Whether it may hold a series, a sum, a product, a derivative or an integral. */
  boolean isDelicate(IExpr expr) {
    return delicate.test(expr);
  }

  /** Whether its value may depend on a symbol. */
  boolean mentions(IExpr expr, ISymbol symbol) {
    return mentions.computeIfAbsent(symbol, key -> new Mentions(key::equals)).test(expr);
  }

  Footprint footprint(IExpr expr) {
    return footprints.of(expr);
  }

  /** A held argument, in a form that the local names of a body cannot capture. */
  IExpr protect(IExpr argument, IExpr body) {
    return protect(argument, body, Map.of());
  }

  /**
   * The same, where some names stand for indices that have no values yet. A name with neither an
   * index nor a value is captured in Symja too.
   */
  IExpr protect(IExpr argument, IExpr body, Map<ISymbol, ISymbol> indices) {
    Map<ISymbol, IExpr> values = new HashMap<>();
    for (ISymbol name : footprint(body).bound) {
      if (indices.containsKey(name)) {
        values.put(name, indices.get(name));
      } else if (Symbols.ownValue(name).isPresent() && mentions(argument, name)) {
        values.put(name, evaluate(name));
      }
    }
    return new Closure(values, this::mentions).of(argument);
  }

  /** Symja's value of an expression. A list of numbers is its own value. */
  public IExpr evaluate(IExpr expr) {
    if (!expr.isList()) {
      return numbers.apply(withinLimits(expr));
    }
    IAST list = Lists.flat((IAST) expr);
    return numbers.apply(
        list.forAll(e -> e instanceof IntegerSym || e.isNumber()) ? list : withinLimits(list));
  }

  private IExpr withinLimits(IExpr expr) {
    HugeConstants.refuse(expr, engine);
    return Constants.evaluate(expr);
  }

  /** {@link Unfolding#resolve} where no variable is known yet. */
  public IExpr resolve(IExpr expr) {
    return new Unfolding(this, series).resolve(expr);
  }

  /** The variable and point of the first truncated series in a resolved expression. */
  public Optional<Frame> frameOf(IExpr resolved) {
    return frameOf(resolved, 0, true);
  }

  /** Below a sum or a product the iterators have no values, so nothing is evaluated there. */
  private Optional<Frame> frameOf(IExpr expr, int depth, boolean mayEvaluate) {
    if (Binders.isBlock(expr)) {
      return frameOf(expr.last(), depth, false);
    }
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
