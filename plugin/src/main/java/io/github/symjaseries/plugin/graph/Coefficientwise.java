package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.matheclipse.core.interfaces.IExpr;

/** A map that acts on each coefficient as an expression, is additive, and commutes with x. */
final class Coefficientwise extends Node {
  private final UnaryOperator<IExpr> map;

  /** Passes at rising precision meet the same coefficients, and a map may be slow. */
  private final Map<IExpr, IExpr> images = new HashMap<>();

  Coefficientwise(Node f, UnaryOperator<IExpr> map) {
    super(List.of(f));
    this.map = map;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Domain<V, C> domain = expansion.domain();
    if (!(domain instanceof SymbolicDomain)) {
      throw new OutsideDomainException();
    }
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Series<V> f = expansion.of(operand());
    V terms = algebra.terms(f);
    V mapped =
        domain.vector(
            algebra.ring().length(terms), k -> images.computeIfAbsent(domain.term(terms, k), map));
    return algebra.series(mapped, f.valuation(), f.ramification(), f.order());
  }
}
