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
    return of(expansion, f);
  }

  static <V, C> Series<V> of(Expansion<V, C> expansion, Series<V> f) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    f.requireLeadingTerm("the argument of the logarithm");
    IExpr leading = expansion.domain().toExpr(algebra.leading(f));
    IExpr valuation = F.QQ(f.valuation(), f.ramification()).normalize();
    C constant =
        expansion.evaluate(Calls.plus(F.Log(leading), F.Times(valuation, Domain.LOGARITHM)));
    return Summation.add(algebra, algebra.constant(constant), Calculus.logOfUnit(algebra, f));
  }
}
