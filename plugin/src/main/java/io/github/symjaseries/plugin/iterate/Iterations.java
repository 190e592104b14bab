package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.graph.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Makes graphs of sums and products from their general terms. */
public final class Iterations {
  /** What the nodes of a short summand take. */
  private static final double BYTES_PER_STEP = 400;

  private Iterations() {}

  /** The values for the held bounds {list}, {last}, {first, last} or {first, last, step}. */
  public static List<IExpr> values(IAST bounds, Source source) {
    FormulaReader formulas = new FormulaReader(source, List.of());
    List<Formula> evaluated = bounds.stream().map(bound -> formulas.read(bound, 0)).toList();
    if (bounds.isAST1()
        && evaluated.get(0).value(Indices.NONE) instanceof IAST list
        && list.isList()) {
      return list.stream().toList();
    }
    Range.Progression range = Range.of(S.Null, evaluated).at(Indices.NONE);
    Limits.requireMemory(BYTES_PER_STEP * (double) range.count(), "the sum or product");
    return IntStream.range(0, Limits.requireTerms(range.count())).mapToObj(range::value).toList();
  }

  /**
   * The graph of a call of {@code Sum} or {@code Product}. It is empty if the call is better read
   * term by term: it runs over a list, or has few terms, or finitely many of no known form.
   */
  public static Optional<Node> read(IAST call, Source source) {
    FormulaReader formulas = new FormulaReader(source, List.of());
    Optional<Range> range = formulas.range(call.arg2(), 0);
    if (range.isEmpty()) {
      return Optional.empty();
    }
    long count =
        FormulaReader.isInfinite(range.get().first())
            ? Range.ENDLESS
            : range.get().at(Indices.NONE).count();
    if (count <= IterationNode.FEW) {
      return Optional.empty();
    }
    return new TermReader(formulas, 0)
        .iteration(call)
        .filter(term -> count == Range.ENDLESS || !hasOpaquePart(term))
        .map(term -> Instance.of(term, Indices.NONE, source).node());
  }

  private static boolean hasOpaquePart(Term term) {
    if (term instanceof Term.Applied applied) {
      return hasOpaquePart(applied.argument());
    }
    return term instanceof Term.Opaque || term.parts().stream().anyMatch(Iterations::hasOpaquePart);
  }
}
