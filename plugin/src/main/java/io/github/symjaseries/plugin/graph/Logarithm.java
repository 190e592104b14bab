package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Calls;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** log(c x^v (1 + u)) = log c + v log x + log(1 + u). */
final class Logarithm extends Node {
  Logarithm(Node argument) {
    super(List.of(argument));
  }

  @Override
  Optional<Node> slope() {
    return Optional.of(Nodes.power(operand(), BigFraction.MINUS_ONE));
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Series<V> f = expansion.withTrueValuation(operand());
    if (f.hasLeadingTerm()) {
      expansion.guide().ifPresent(guide -> guide.requireMonic(operand()));
    }
    return of(expansion, operand(), f);
  }

  /** The principal logarithm of a node, whose series is f. */
  static <V, C> Series<V> of(Expansion<V, C> expansion, Node node, Series<V> f) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    f.requireLeadingTerm("the argument of the logarithm");
    IExpr leading = expansion.domain().toExpr(algebra.leading(f));
    IExpr valuation = F.QQ(f.valuation(), f.ramification()).normalize();
    IExpr log = F.Log(leading);
    if (Cuts.isBelowCut(expansion, node, f)) {
      log = Calls.plus(log, F.Times(F.CN2, F.CI, S.Pi));
    }
    C constant = expansion.evaluate(Calls.plus(log, F.Times(valuation, Domain.LOGARITHM)));
    return Summation.add(algebra, algebra.constant(constant), Calculus.logOfUnit(algebra, f));
  }
}
