package io.github.symjaseries.plugin.host;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.convert.AST2Expr;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.BuiltInSymbol;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.IPatternMatcher;
import org.matheclipse.core.patternmatching.RulesData;
import org.matheclipse.parser.client.ParserConfig;

/** Creates built-in symbols, and looks into the user's. */
public final class Symbols {
  /** Ordinals must be distinct, above Symja's own, and small enough to index an array. */
  private static int nextOrdinal = 30_000;

  private Symbols() {}

  /** Waits until Symja has set up its own symbols. */
  public static void awaitSymja() {
    try {
      F.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while Symja was starting", e);
    }
  }

  /** The name by which Symja knows a symbol in the syntax of this JVM. */
  public static String key(String name) {
    return ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS && name.length() > 1
        ? name.toLowerCase(Locale.ROOT)
        : name;
  }

  /**
   * Adds a function that holds its arguments to the system context.
   *
   * @param options the rules that {@code Options} shows
   * @param messages the text for each tag, fetched when it is first needed; null if there is none
   */
  public static synchronized void define(
      String name,
      IFunctionEvaluator evaluator,
      IAST options,
      Function<String, @Nullable String> messages) {
    BuiltInSymbol symbol = new DescribedSymbol(key(name), nextOrdinal++, messages);
    setEvaluator(symbol, evaluator);
    symbol.putDownRule(IPatternMatcher.SET, true, F.unaryAST1(S.Options, symbol), options, true);
    answerUsage(symbol);
    symbol.addAttributes(ISymbol.HOLDALL);
    AST2Expr.PREDEFINED_SYMBOLS_MAP.put(name.toLowerCase(Locale.ROOT), name);
    Context.SYSTEM.put(key(name), symbol);
  }

  /** Symja leaves {@code Name::usage} unevaluated unless the symbol has a rule for it. */
  private static void answerUsage(ISymbol symbol) {
    UnaryOperator<IExpr> isUsage =
        tag -> tag.toString().equalsIgnoreCase("usage") ? S.True : S.False;
    UnaryOperator<IExpr> text = unused -> symbol.evalMessage("usage");
    symbol.putUpRule(
        IPatternMatcher.SET_DELAYED,
        false,
        F.MessageName(symbol, F.PatternTest(F.$b(), F.localFunction("isUsage", isUsage))),
        F.unaryAST1(F.localFunction("usage", text), S.Null));
  }

  /** The type of the setter's parameter depends on the version. */
  private static void setEvaluator(BuiltInSymbol symbol, IFunctionEvaluator evaluator) {
    try {
      for (var method : BuiltInSymbol.class.getMethods()) {
        if (method.getName().equals("setEvaluator")
            && method.getParameterCount() == 1
            && method.getParameterTypes()[0].isInstance(evaluator)) {
          method.invoke(symbol, evaluator);
          return;
        }
      }
      throw new NoSuchMethodException("BuiltInSymbol.setEvaluator");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of Symja takes no new functions", e);
    }
  }

  /**
   * One step of a built-in function on evaluated arguments. Unlike the engine, which prints a stack
   * trace for some failures, this lets them all through.
   */
  public static IExpr applyBuiltIn(IAST call) {
    return evaluator(call.head()).evaluate(call, EvalEngine.get()).orElse(call);
  }

  /** Gives one of Symja's functions the evaluator that {@code wrapper} makes of its present one. */
  public static void wrap(IBuiltInSymbol head, UnaryOperator<IFunctionEvaluator> wrapper) {
    setEvaluator((BuiltInSymbol) head, wrapper.apply(evaluator(head)));
  }

  /** The return type of the getter depends on the version. */
  private static IFunctionEvaluator evaluator(IExpr head) {
    try {
      return (IFunctionEvaluator) IBuiltInSymbol.class.getMethod("getEvaluator").invoke(head);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of Symja hides its evaluators", e);
    }
  }

  /** Whether the expression is one of the symbols that {@link #define} has made. */
  public static boolean isOwn(IExpr expr) {
    return expr instanceof DescribedSymbol;
  }

  /** The value that the user has assigned to a symbol, not evaluated. */
  public static Optional<IExpr> ownValue(ISymbol symbol) {
    return symbol.isBuiltInSymbol() || !symbol.hasAssignedSymbolValue()
        ? Optional.empty()
        : Optional.of(symbol.assignedValue());
  }

  /** The user's definitions for a head, as rules {@code HoldPattern[call] :> body}. */
  public static IAST downValues(ISymbol symbol) {
    RulesData rules = symbol.isBuiltInSymbol() ? null : symbol.getRulesData();
    return rules == null ? F.CEmptyList : rules.downValues();
  }

  /**
   * Whether the user has attached rules to an argument, as with {@code g /: g[a_] g[b_] := ...}.
   */
  public static boolean hasUpValues(IExpr argument) {
    ISymbol head = argument instanceof ISymbol name ? name : argument.topHead();
    RulesData rules = head.isBuiltInSymbol() ? null : head.getRulesData();
    return rules != null && !rules.upValues().isEmpty();
  }

  /** Whether a function gets some of its arguments unevaluated. */
  public static boolean holdsArguments(IExpr head) {
    return head instanceof ISymbol name && (name.getAttributes() & ISymbol.HOLDALL) != 0;
  }

  /**
   * Whether a call of the user's function is the body of its first matching definition, with the
   * values of the arguments put in. That is not so with attributes, or where a body can give up or
   * leave early.
   */
  public static boolean isPlainFunction(ISymbol head) {
    int altering = ISymbol.HOLDALL | ISymbol.LISTABLE | ISymbol.FLATORDERLESS;
    IAST rules = downValues(head);
    return !rules.isEmpty()
        && (head.getAttributes() & altering) == 0
        && rules.forAll(
            rule -> {
              IExpr body = rule.second().isAST(S.Condition) ? rule.second().first() : rule.second();
              return body.isFree(
                  e -> e == S.Condition || e == S.Return || e == S.OptionValue, true);
            });
  }

  private static final class DescribedSymbol extends BuiltInSymbol {
    private static final long serialVersionUID = 1L;

    private final transient Function<String, @Nullable String> messages;

    DescribedSymbol(String key, int ordinal, Function<String, @Nullable String> messages) {
      super(key, ordinal);
      this.messages = messages;
    }

    @Override
    public IExpr evalMessage(String tag) {
      IExpr assigned = super.evalMessage(tag);
      String text = assigned.isPresent() ? null : messages.apply(tag);
      return text == null ? assigned : F.stringx(text);
    }
  }
}
