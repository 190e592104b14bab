package io.github.symjaseries.plugin.host;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.SymjaMathException;
import org.matheclipse.core.eval.util.OpenIntToIExprHashMap;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Symja's {@code SeriesData} without its faults.
 *
 * <p>It keeps small floats and an O term with a negative exponent. Its coefficients take part in
 * substitution, in evaluation and in {@code N}. Functions such as {@code Dot} and {@code Total}
 * call its arithmetic directly; those calls go back to the evaluator, where the plugin answers
 * them.
 */
@SuppressWarnings("serial") // never written itself: see writeReplace
final class SeriesValue extends ASTSeriesData {
  /** The user's symbols in the coefficients. */
  private final Set<ISymbol> parameters = new HashSet<>();

  /** Whether Symja would take a term for zero. */
  private final boolean hasSmallFloats;

  SeriesValue(SeriesData data) {
    this(data, firstNonzero(data), end(data));
  }

  /** The terms at the positions of the list from {@code first} to below {@code end}. */
  private SeriesValue(SeriesData data, int first, int end) {
    super(
        data.variable(),
        data.point(),
        data.start() + (first < end ? first - 1 : 0),
        data.start() + (first < end ? end - 1 : 0),
        0,
        data.d(),
        coefficients(data, first, end));
    super.set(5, F.ZZ(data.order())); // the constructor would turn a negative one into 1
    boolean small = false;
    for (int i = first; i < end; i++) {
      IExpr term = data.terms().get(i);
      if (!(term instanceof IntegerSym)) {
        collectParameters(term);
        small |= term.isZero() && !Numbers.isZero(term);
      }
    }
    hasSmallFloats = small;
  }

  private static int firstNonzero(SeriesData data) {
    int first = 1;
    while (first < data.terms().size() && Numbers.isZero(data.terms().get(first))) {
      first++;
    }
    return first;
  }

  private static int end(SeriesData data) {
    int end = (int) Math.min(data.terms().size(), (long) data.order() - data.start() + 1);
    while (end > 1 && Numbers.isZero(data.terms().get(end - 1))) {
      end--;
    }
    return end;
  }

  private static OpenIntToIExprHashMap<IExpr> coefficients(SeriesData data, int first, int end) {
    OpenIntToIExprHashMap<IExpr> coefficients = new OpenIntToIExprHashMap<>();
    for (int i = first; i < end; i++) {
      if (!Numbers.isZero(data.terms().get(i))) {
        coefficients.put(data.start() + i - 1, data.terms().get(i));
      }
    }
    return coefficients;
  }

  private void collectParameters(IExpr part) {
    if (part instanceof IAST call) {
      call.forEach(this::collectParameters, 0);
    } else if (part instanceof ISymbol symbol && !symbol.isBuiltInSymbol()) {
      parameters.add(symbol);
    }
  }

  IExpr term(int k) {
    return super.coefficient(k);
  }

  /** Symja's printers ask for this, and would leave out a small machine number. */
  @Override
  public IExpr coefficient(int k) {
    return hasSmallFloats ? Numbers.widened(term(k)) : term(k);
  }

  @Override
  public IExpr get(int i) {
    IExpr part = super.get(i);
    if (i != 3 || !hasSmallFloats) {
      return part;
    }
    int first = get(4).toIntDefault();
    return Lists.of(
        IntStream.range(first, first + part.argSize()).mapToObj(this::term).toArray(IExpr[]::new));
  }

  Set<ISymbol> parameters() {
    return parameters;
  }

  /**
   * The coefficients are evaluated under {@code N}, and once a parameter has been given a value.
   */
  @Override
  public IExpr evaluate(EvalEngine engine) {
    if (!engine.isNumericMode()
        && parameters.stream().noneMatch(p -> p.hasAssignedSymbolValue() && !p.equals(arg1()))) {
      return F.NIL;
    }
    IExpr value = SeriesData.of(this).map(c -> Numbers.isZero(c) ? c : engine.evaluate(c)).toExpr();
    return equals(value) ? F.NIL : value;
  }

  /** A plain call, whose parts can be replaced, and which evaluates to a series again. */
  @Override
  public IASTAppendable copyAppendable() {
    return F.ast(new IExpr[] {get(1), get(2), get(3), get(4), get(5), get(6)}, S.SeriesData)
        .copyAppendable();
  }

  @Override
  public IASTMutable setAtCopy(int i, IExpr part) {
    return copyAppendable().setAtCopy(i, part);
  }

  @Override
  public ASTSeriesData copy() {
    return new SeriesValue(SeriesData.of(this));
  }

  /** {@code N} sets each part of a copy. The point stays exact. */
  @Override
  public IExpr set(int i, IExpr part) {
    return i == 2 && part.isInexactNumber() ? get(i) : super.set(i, part);
  }

  /**
   * The sum of the terms, if {@code Normal} asks. Other functions pass false, to unpack any sparse
   * arrays in their arguments, and must not lose the O term by that.
   */
  @Override
  public IASTMutable normal(boolean nilIfUnevaluated) {
    return nilIfUnevaluated ? SeriesData.of(this).normal() : copyAppendable();
  }

  @Override
  public ASTSeriesData plus(IExpr other) {
    return series(F.binaryAST2(S.Plus, this, other));
  }

  @Override
  public ASTSeriesData subtract(IExpr other) {
    return series(F.binaryAST2(S.Subtract, this, other));
  }

  @Override
  public ASTSeriesData times(IExpr other) {
    return other.equals(F.C0) ? subtract(this) : series(F.binaryAST2(S.Times, this, other));
  }

  @Override
  public ASTSeriesData negate() {
    return times(F.CN1);
  }

  @Override
  public ASTSeriesData inverse() {
    return powerSeries(-1);
  }

  @Override
  public ASTSeriesData powerSeries(long exponent) {
    return series(F.binaryAST2(S.Power, this, F.ZZ(exponent)));
  }

  @Override
  public ASTSeriesData derive(IExpr variable) {
    return series(F.binaryAST2(S.D, this, variable));
  }

  private static ASTSeriesData series(IAST call) {
    EvalEngine engine = EvalEngine.get();
    boolean numeric = engine.isNumericMode();
    engine.setNumericMode(false);
    try {
      if (engine.evalUpRules(call) instanceof ASTSeriesData series) {
        return series;
      }
      throw new SymjaMathException("a series and another operand do not combine into one series");
    } finally {
      engine.setNumericMode(numeric);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ASTSeriesData that
        && get(5).equals(that.get(5))
        && SeriesData.of(this).equals(SeriesData.of(that));
  }

  @Override
  public int hashCode() {
    return Objects.hash(get(2), get(4), get(5), coefficient(get(4).toIntDefault()));
  }

  /** Serialisation writes Symja's own class, which any host can read. */
  private Object writeReplace() {
    SeriesData data = SeriesData.of(this);
    ASTSeriesData plain = new ASTSeriesData(get(1), get(2), data.start(), 0, data.d());
    plain.set(5, get(5));
    data.terms().forEach((term, i) -> plain.setCoeff(data.start() + i - 1, term));
    return plain;
  }
}
