package io.github.symjaseries.plugin.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;

/** A graph of sums, products and integer powers, written as one polynomial over another. */
record RationalFunction(Node numerator, Node denominator) {
  /** The quotient, if the node is a rational function by its form. Nothing is cancelled. */
  static Optional<RationalFunction> of(Node node) {
    return of(node, new IdentityHashMap<>());
  }

  private static Optional<RationalFunction> of(
      Node node, IdentityHashMap<Node, Optional<RationalFunction>> known) {
    if (Polynomials.isPolynomial(node)) {
      return Optional.of(new RationalFunction(node, Nodes.constant(F.C1)));
    }
    Optional<RationalFunction> form = known.get(node);
    if (form == null) {
      form = combine(node, known);
      known.put(node, form);
    }
    return form;
  }

  private static Optional<RationalFunction> combine(
      Node node, IdentityHashMap<Node, Optional<RationalFunction>> known) {
    if (node instanceof Monomial pole && pole.d == 1) {
      return Optional.of(
          new RationalFunction(
              Nodes.constant(pole.coefficient), new Monomial(F.C1, -pole.exponent, 1)));
    }
    if (node instanceof Repetition repetition) {
      return repetition.unrolled().flatMap(whole -> of(whole, known));
    }
    List<RationalFunction> parts = new ArrayList<>();
    for (Node operand : node.operands) {
      Optional<RationalFunction> part = of(operand, known);
      if (part.isEmpty()) {
        return part;
      }
      parts.add(part.get());
    }
    if (node instanceof Sum) {
      return Optional.of(sum(parts));
    }
    if (node instanceof Product product) {
      return Optional.of(product(parts, product.factors.size()));
    }
    if (node instanceof Power power && power.isWhole()) {
      return Optional.of(parts.get(0).pow(power.exponent));
    }
    return Optional.empty();
  }

  private static RationalFunction sum(List<RationalFunction> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    RationalFunction a = sum(parts.subList(0, parts.size() / 2));
    RationalFunction b = sum(parts.subList(parts.size() / 2, parts.size()));
    return new RationalFunction(
        Nodes.add(
            Nodes.multiply(a.numerator, b.denominator), Nodes.multiply(b.numerator, a.denominator)),
        Nodes.multiply(a.denominator, b.denominator));
  }

  /** The product of the first parts over that of the others. */
  private static RationalFunction product(List<RationalFunction> parts, int factors) {
    List<Node> above = new ArrayList<>();
    List<Node> below = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      (i < factors ? above : below).add(parts.get(i).numerator);
      (i < factors ? below : above).add(parts.get(i).denominator);
    }
    return new RationalFunction(Nodes.product(above), Nodes.product(below));
  }

  private RationalFunction pow(BigFraction exponent) {
    Node top = Nodes.power(numerator, exponent.abs());
    Node bottom = Nodes.power(denominator, exponent.abs());
    return exponent.getNumerator().signum() < 0
        ? new RationalFunction(bottom, top)
        : new RationalFunction(top, bottom);
  }
}
