package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Symja's own evaluation of the arguments as they are written, with the variable left a symbol.
 * Where it meets a sum, a truncated series, an integral or one of the plugin's functions, a finite
 * expression in Symja's heads takes its place. Our reader has no part in this.
 */
final class Translation {
  /** The depth at which no polynomial is cut. */
  static final int WHOLE = 1 << 14;

  /** Intercepted calls nest deeper than the user's, and a table may be longer than usual. */
  private static final int RECURSION_LIMIT = 2048;

  private static final int ITERATION_LIMIT = 1 << 20;

  private static final Map<String, BiFunction<Translation, IAST, IExpr>> HANDLERS = new HashMap<>();

  static {
    on("Sum Product", (self, call) -> new CutRanges(self).iteration(call));
    on("QPochhammer", (self, call) -> new CutRanges(self).qPochhammer(self.values(call)));
    on("EllipticTheta", (self, call) -> new CutRanges(self).theta(self.values(call)));
    on(Shield.WITH_CUTS, (self, call) -> Shield.onBranch(self.values(call)));
    on(
        Shield.WITH_RULES_FOR_SUMS,
        (self, call) -> Shield.fromRules(self.values(call), self::varies));

    on("Plus", (self, call) -> self.rewriteEach(self.truncations.shorten(call)));
    on("O", (self, call) -> self.truncations.orderTerm(self.values(call)));
    on("Out SeriesImport", (self, call) -> self.rewrite(F.eval(call)));
    onSeries("D", (self, call) -> new TermByTerm(self).derivative(call));
    onSeries("Integrate", (self, call) -> new TermByTerm(self).integral(call));
    onSeries("Normal Coefficient CoefficientList", (self, call) -> self.truncations.onNormal(call));
    on("Series SeriesCoefficient InverseSeries ComposeSeries", InnerCall::ofSymja);
  }

  private final Judge judge;
  private final int indices;
  private final Interception interception;
  private final Truncations truncations = new Truncations(this);
  private Frame frame;
  private int depth;
  private List<IExpr> unknowns = List.of();
  private @Nullable RuntimeException failure;

  /**
   * A translation for one check.
   *
   * @param depth how many terms of long input and of inner series are kept
   * @param indices how many terms of an infinite sum or product are kept
   */
  Translation(Judge judge, Frame frame, int depth, int indices) {
    this.judge = judge;
    this.frame = frame;
    this.depth = depth;
    this.indices = indices;
    this.interception = new Interception(frame.variable(), Translation::isTaken, this::handle);
  }

  private static void on(String heads, BiFunction<Translation, IAST, IExpr> handler) {
    Stream.of(heads.split(" ")).forEach(head -> HANDLERS.put(Symbols.key(head), handler));
  }

  /** Adds a handler that needs the values of its arguments, and so those of the unknowns. */
  private static void onSeries(String heads, BiFunction<Translation, IAST, IExpr> handler) {
    on(heads, (self, call) -> self.onceKnown(self.values(call), c -> handler.apply(self, c)));
  }

  private static boolean isTaken(IExpr head) {
    return Symbols.isOwn(head)
        || (head instanceof ISymbol s && s != S.Plus && HANDLERS.containsKey(s.getSymbolName()));
  }

  /** Symja would log an exception and go on, so it is kept until the evaluation has returned. */
  private IExpr handle(IAST held) {
    try {
      IAST call = F.flattenSequence(held).orElse(held);
      if (failure != null) {
        return S.$Aborted;
      }
      return call.isAST(Interception.DATA)
          ? truncations.data(values(call))
          : HANDLERS.getOrDefault(call.topHead().getSymbolName(), InnerCall::of).apply(this, call);
    } catch (RuntimeException e) {
      failure = failure == null ? e : failure;
      return S.$Aborted;
    }
  }

  Judge judge() {
    return judge;
  }

  Interception interception() {
    return interception;
  }

  Truncations truncations() {
    return truncations;
  }

  Frame frame() {
    return frame;
  }

  int depth() {
    return depth;
  }

  int indices() {
    return indices;
  }

  /** Code as the user wrote it, or a term from outside, made ready for {@link #value}. */
  IExpr rewrite(IExpr held) {
    return interception.rewrite(held);
  }

  private IExpr rewriteEach(IAST sum) {
    NoOpinionException.unless(sum.argSize() <= 8 * Interception.LONG);
    return sum.map(this::rewrite, 1);
  }

  /** Symja's value of rewritten code. A list of numbers is its own value. */
  IExpr value(IExpr code) {
    IExpr list = code instanceof ISymbol name ? Symbols.ownValue(name).orElse(code) : code;
    if (list.isList() && ((IAST) list).forAll(IExpr::isNumber)) {
      return list;
    }
    EvalEngine engine = EvalEngine.get();
    engine.setRecursionLimit(RECURSION_LIMIT);
    engine.setIterationLimit(ITERATION_LIMIT);
    IExpr value = engine.evaluate(code);
    if (failure != null) {
      throw failure;
    }
    return value;
  }

  /** The call with the values of its arguments. */
  IAST values(IAST call) {
    return call.map(this::value, 1);
  }

  /** Does some work on a part that has another variable, point or depth. */
  <T> T in(Frame inner, int innerDepth, Supplier<T> work) {
    Frame outer = frame;
    int outerDepth = depth;
    frame = inner;
    depth = innerDepth;
    try {
      return work.get();
    } finally {
      frame = outer;
      depth = outerDepth;
    }
  }

  /** Does some work while calls that need the values of these functions are postponed. */
  <T> T withUnknowns(List<IExpr> more, Supplier<T> work) {
    List<IExpr> before = unknowns;
    unknowns = Stream.concat(before.stream(), more.stream()).toList();
    try {
      return work.get();
    } finally {
      unknowns = before;
    }
  }

  /** What a handler makes of a call with evaluated arguments, unless an unknown is among them. */
  IExpr onceKnown(IAST call, Function<IAST, IExpr> handler) {
    return call.isFree(unknowns::contains, true)
        ? handler.apply(call)
        : Interception.postpone(call);
  }

  /** Whether a value depends on the variable. */
  boolean varies(IExpr value) {
    return !value.isFree(part -> part.equals(frame.variable()) || unknowns.contains(part), true);
  }

  /** The judge's terms of a value through x^n. */
  KnownTerms terms(IExpr value, int n) {
    return judge.terms(Interception.plain(value), frame, n);
  }

  /** The coefficients of x^0 to x^n of a value that has a power series. */
  List<IExpr> coefficients(IExpr value, int n) {
    return terms(value, n).coefficients(n).stream().map(this::coefficient).toList();
  }

  /** The value of a term from outside. */
  IExpr coefficient(IExpr term) {
    return value(rewrite(frame.fromCoefficient(term)));
  }

  /** The sum of {@code term(k) (x - x0)^k} for k from {@code first} to {@code last}. */
  IExpr sum(int first, int last, IntFunction<IExpr> term) {
    return new KnownTerms(k -> term.apply(first + k), first, last - first + 1, 1, last + 1L)
        .toPolynomial(frame);
  }
}
