package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.graph.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads the parts of a general term that are free of the variable, within some iterations. */
record FormulaReader(Source source, List<ISymbol> indices) {
  private static final int HOLDS = ISymbol.HOLDALL | ISymbol.HOLDALLCOMPLETE;

  /** The reader for the body of a sum or product, whose first range has been read. */
  FormulaReader within(IAST call, Range range) {
    return new FormulaReader(
        source.within((ISymbol) call.arg2().first(), range.index()),
        Stream.concat(indices.stream(), Stream.of(range.index())).toList());
  }

  /** A side effect counts, as it happens anew for each value. */
  boolean dependsOnIndex(IExpr expr) {
    return indices.stream().anyMatch(index -> source.mentions(expr, index))
        || source.hasEffect(expr);
  }

  /** The index that an expression is, by the user's name or by its own. */
  Optional<ISymbol> index(IExpr expr) {
    return source.indexFor(expr).or(() -> indices.stream().filter(expr::equals).findFirst());
  }

  Formula read(IExpr expr, int depth) {
    Node.requireDepth(depth);
    Optional<ISymbol> index = index(expr);
    if (index.isPresent()) {
      return new Formula.Index(index.get());
    }
    if (source.hasEffect(expr)) {
      return new Formula.Once(new Formula.Held(expr, source));
    }
    if (!dependsOnIndex(expr) && expr.isFree(FormulaReader::isUnknownToSymja, false)) {
      return new Formula.Constant(source.evaluate(expr, Map.of()));
    }
    Optional<IExpr> plainer = Spelling.plainer(expr, source).or(() -> QSeries.finite(expr));
    if (plainer.isPresent()) {
      Formula formula = read(plainer.get(), depth + 1);
      return formula instanceof Formula.Held ? new Formula.Held(expr, source) : formula;
    }
    if (expr instanceof IAST call && call.head() instanceof ISymbol head) {
      if (call.isAST(S.If, 4)) {
        List<Formula> parts = arguments(call, depth);
        return new Formula.Choice(parts.get(0), parts.get(1), parts.get(2));
      }
      if (isStrict(head) && call.argSize() > 0) {
        return new Formula.Call(head, arguments(call, depth));
      }
      Optional<Formula> fold = fold(call, depth);
      if (fold.isPresent()) {
        return fold.get();
      }
    }
    return new Formula.Held(expr, source);
  }

  private static boolean isUnknownToSymja(IExpr expr) {
    return expr.isAST(Arithmetic.WHOLE) || QSeries.isPochhammer(expr);
  }

  private static boolean isStrict(ISymbol head) {
    int attributes = head.getAttributes();
    return Growth.knows(head)
        || Region.COMPARISONS.contains(head)
        || ((attributes & ISymbol.NUMERICFUNCTION) != 0 && (attributes & HOLDS) == 0);
  }

  private List<Formula> arguments(IAST call, int depth) {
    return call.stream().map(argument -> read(argument, depth + 1)).toList();
  }

  private Optional<Formula> fold(IAST call, int depth) {
    if (!Spelling.isIteration(call)) {
      return Optional.empty();
    }
    return range(call.arg2(), depth)
        .filter(range -> !isInfinite(range.first()) && !isInfinite(range.last()))
        .map(
            range ->
                new Formula.Fold(
                    call.isAST(S.Product),
                    range,
                    within(call, range).read(Spelling.body(call), depth + 1)));
  }

  static boolean isInfinite(Formula bound) {
    return bound instanceof Formula.Constant constant && constant.value().isDirectedInfinity();
  }

  /** The range {k, last}, {k, first, last} or {k, first, last, step}; empty for other forms. */
  Optional<Range> range(IExpr spec, int depth) {
    if (!spec.isList()
        || spec.argSize() < 2
        || spec.argSize() > 4
        || !(spec.first() instanceof ISymbol index)
        || !index.isVariable()
        || index.equals(source.frame().variable())) {
      return Optional.empty();
    }
    List<Formula> bounds = arguments(((IAST) spec).rest(), depth);
    Formula last = bounds.get(0);
    boolean mayBeList =
        last instanceof Formula.Held || (last instanceof Formula.Constant c && c.value().isList());
    return bounds.size() == 1 && mayBeList
        ? Optional.empty()
        : Optional.of(Range.of(Indices.fresh(), bounds));
  }
}
