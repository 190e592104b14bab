package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A truncated series that all terms of a sum or product agree with, from some term on. It shows the
 * cancellation in 1/(1 - x - x^k) - 1/(1 - x), which goes deeper than an {@link Onset}: each part
 * that depends on the index gives way to an O term, and honest arithmetic does the rest.
 */
final class CommonPart<V, C> {
  /** O terms are written no further out than this. */
  private static final long MAX_ORDER = 1L << 30;

  private final TermPass<V, C> pass;
  private final Region region;
  private final ISymbol index;
  private final Indices first;
  private final long limit;

  /** For the terms from a number on, as far as it matters below x^limit. */
  CommonPart(TermPass<V, C> pass, Range.Progression values, long number, long limit) {
    this.pass = pass;
    this.region = Region.from(values, number);
    this.index = values.index();
    this.first = values.at(number);
    this.limit = Math.min(limit, MAX_ORDER);
  }

  /** Whether all those terms are shown to be O(x^limit). */
  boolean vanishes(Term term) {
    try {
      return of(term).map(node -> pass.valuation(node, limit) >= limit).orElse(false);
    } catch (InputTooShortException | PrecisionTooLowException e) {
      return false; // a divisor has no leading term in common
    }
  }

  private Optional<Node> of(Term term) {
    if (!term.mentions(index)) {
      return Optional.of(atFirst(term));
    }
    if (term instanceof Term.Plus || term instanceof Term.Times) {
      List<Node> parts = term.parts().stream().flatMap(part -> of(part).stream()).toList();
      if (parts.size() == term.parts().size()) {
        return Optional.of(term instanceof Term.Plus ? Nodes.sum(parts) : Nodes.product(parts));
      }
    }
    if (term instanceof Term.Power power && !power.exponent().mentions(index)) {
      Node exponent = atFirst(Term.scalar(power.exponent()));
      return of(power.base()).map(base -> Nodes.power(base, exponent));
    }
    if (term instanceof Term.Unary unary) {
      return of(unary.argument()).map(unary.operation()::apply);
    }
    Onset<C> onset = pass.onsets.of(term, region);
    if (onset.startsWithOne(pass.onsets.scalars()) && onset.gap() == null) {
      return Optional.of(Nodes.constant(F.C1));
    }
    if (term instanceof Term.Iteration inner && inner.growsWith(index)) {
      return ofGrowing(inner);
    }
    return onset.startsWithOne(pass.onsets.scalars())
        ? orderTerm(onset.rest().valuation().floor()).map(CommonPart::onePlus)
        : orderTerm(onset.valuation().floor());
  }

  /** An inner range that only gains values is known as far as the tail after its first end. */
  private Optional<Node> ofGrowing(Term.Iteration inner) {
    Range.Progression values = inner.range().at(first);
    Enclosure gain =
        region
            .enclose(inner.range().last())
            .minus(Region.enclose(inner.range().last().value(first)));
    if (!values.step().isPositive() || !gain.isAtLeast(0)) {
      return Optional.empty();
    }
    Node head = atFirst(inner);
    return orderTerm(pass.tail(inner, values).bound(values.count()))
        .filter(tail -> !inner.isProduct() || pass.valuation(tail, 1) > 0)
        .map(
            tail ->
                inner.isProduct() ? Nodes.multiply(head, onePlus(tail)) : Nodes.add(head, tail));
  }

  private Node atFirst(Term term) {
    return Instance.of(term, first, pass.source).node();
  }

  private static Node onePlus(Node f) {
    return Nodes.add(Nodes.constant(F.C1), f);
  }

  private static Optional<Node> orderTerm(long exponent) {
    return exponent < -MAX_ORDER
        ? Optional.empty()
        : Optional.of(Nodes.terms(0, k -> F.C0, 0, 1, Order.at(Math.min(exponent, MAX_ORDER))));
  }
}
