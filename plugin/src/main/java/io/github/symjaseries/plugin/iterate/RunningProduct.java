package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The factors of a sum's term that follow from those of the term before: powers f^e(k) and products
 * of f(j) up to a bound e(k), where f does not depend on k. Each step multiplies by what is new.
 */
final class RunningProduct<V, C> {
  private final TermPass<V, C> pass;
  private final List<Term.Power> factors = new ArrayList<>();
  private final Node placeholder = new Placeholder();
  private final Term term;

  /** For each factor, the exponent or the count of its own factors that is in the product. */
  private List<IExpr> positions;

  private Series<V> product;

  RunningProduct(TermPass<V, C> pass, Term.Iteration sum) {
    this.pass = pass;
    List<Term> others = new ArrayList<>();
    for (Term factor : Term.factors(sum.body())) {
      Term.Power power = factor instanceof Term.Power p ? p : new Term.Power(factor, Formula.ONE);
      if (runs(power, sum.range().index())) {
        factors.add(power);
      } else {
        others.add(factor);
      }
    }
    others.add(new Term.Fixed(placeholder));
    term = Term.times(others);
    positions = Collections.nCopies(factors.size(), F.C0);
    product = one();
  }

  private static boolean runs(Term.Power power, ISymbol k) {
    if (power.base() instanceof Term.Iteration inner && inner.isProduct()) {
      return power.exponent() instanceof Formula.Constant p
          && p.value().isInteger()
          && inner.growsWith(k);
    }
    return power.base() instanceof Term.Fixed && power.exponent().mentions(k);
  }

  boolean isEmpty() {
    return factors.isEmpty();
  }

  /** The sum's term, in which one fixed series stands for the running factors. */
  Term term() {
    return term;
  }

  /**
   * Moves on to the next term, and gives a pass in which {@link #term} has its value.
   *
   * @param precision what this term and all later ones need
   */
  Expansion<V, C> advance(Indices at, long precision) {
    List<IExpr> targets = factors.stream().map(factor -> position(factor, at)).toList();
    if (!IntStream.range(0, targets.size())
        .allMatch(i -> extend(positions.get(i), targets.get(i)))) {
      positions = Collections.nCopies(factors.size(), F.C0);
      product = one();
    }
    List<Node> nodes = new ArrayList<>(List.of(placeholder));
    for (int i = 0; i < factors.size(); i++) {
      addNew(factors.get(i), at, positions.get(i), targets.get(i), nodes);
    }
    product = pass.expansion.with(placeholder, product).at(precision + 1).of(Nodes.product(nodes));
    positions = targets;
    return pass.expansion.with(placeholder, product);
  }

  private Series<V> one() {
    return pass.expansion.algebra().constant(pass.expansion.algebra().scalars().of(1));
  }

  private static IExpr position(Term.Power factor, Indices at) {
    return factor.base() instanceof Term.Iteration inner
        ? F.ZZ(Limits.requireTerms(inner.range().at(at).count()))
        : factor.exponent().value(at);
  }

  /** Whether the way from one position to the other takes nothing back. */
  private static boolean extend(IExpr from, IExpr to) {
    return from.isZero()
        || (from instanceof IRational a
            && to instanceof IRational b
            && b.subtract(a).complexSign() != -a.complexSign());
  }

  private void addNew(Term.Power factor, Indices at, IExpr from, IExpr to, List<Node> nodes) {
    if (factor.base() instanceof Term.Iteration inner) {
      Range.Progression range = inner.range().at(at);
      Term each = Term.power(inner.body(), factor.exponent());
      for (int j = from.toIntDefault(); j < to.toIntDefault(); j++) {
        for (Term part : Term.factors(each)) {
          nodes.add(Instance.of(part, range.at(j), pass.source).node());
        }
      }
    } else if (!from.equals(to)) {
      Formula rise = new Formula.Constant(Arithmetic.add(to, from.negate()));
      nodes.add(Instance.of(new Term.Power(factor.base(), rise), at, pass.source).node());
    }
  }

  /** A node that only ever has a bound value. */
  private static final class Placeholder extends Node {
    Placeholder() {
      super(List.of());
    }

    @Override
    protected <W, D> Series<W> expand(Expansion<W, D> expansion) {
      throw new IllegalStateException("a running product has no value in this pass");
    }
  }
}
