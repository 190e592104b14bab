package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.graph.FarExponent.Scaled;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The derivative of a graph with respect to one of its nodes, the unknown: the change, to first
 * order, that x^k in the unknown makes in the graph, for all k from its O term on.
 *
 * <p>The pass has the unknown with that O term. So each known term of a derivative is the same for
 * all series that start as the unknown does.
 */
public final class Tangents {
  /** At most this many terms of a sum are differentiated, and the rest is bounded. */
  private static final int MAX_TERMS_APART = 12;

  private final Expansion<?, ?> pass;
  private final long order;
  private final FarExponent far;
  private final IdentityHashMap<Node, Scaled> known = new IdentityHashMap<>();

  /**
   * The derivatives by an unknown.
   *
   * @param leaves the nodes that vary independently, the unknown among them
   * @param powers for each base b, the symbol that stands for b^k; more are added as needed
   */
  public Tangents(
      Expansion<?, ?> pass, List<Node> leaves, Node unknown, Map<IExpr, ISymbol> powers) {
    this.pass = pass;
    this.order = pass.of(unknown).wholeOrder();
    this.far = new FarExponent(pass, order, powers);
    leaves.forEach(leaf -> known.put(leaf, Scaled.ZERO));
    known.put(unknown, new Scaled(BigFraction.ONE, Nodes.constant(F.C1)));
  }

  /** The derivative over x^(rate k), for a rate that is not above its own. */
  public Node of(Node node, BigFraction rate) {
    return far.atRate(of(node), rate);
  }

  public Scaled of(Node node) {
    Scaled tangent = known.get(node);
    if (tangent == null) {
      Interrupts.check();
      tangent = byRule(node).orElseGet(() -> bound(node));
      known.put(node, tangent);
    }
    return tangent;
  }

  private Optional<Scaled> byRule(Node node) {
    if (node instanceof Substitution.Compose) {
      pass.remember(node); // a composition finds its delegate while it is expanded
    }
    Node delegate = node.delegate(pass);
    if (delegate != node) {
      return Optional.of(of(delegate));
    }
    if (node instanceof Repetition repetition) {
      return ofRepetition(repetition);
    }
    if (node.operands.isEmpty() && !node.isClosed()) {
      return Optional.empty();
    }
    List<Scaled> changes = node.operands.stream().map(this::of).toList();
    if (node instanceof Sum || changes.stream().allMatch(Scaled::isZero)) {
      return Optional.of(far.sum(changes));
    }
    Scaled first = changes.get(0);
    if (node instanceof Product product) {
      return Optional.of(ofProduct(product, changes));
    }
    if (node instanceof Derivative) {
      return Optional.of(far.derivative(first));
    }
    if (node instanceof Integral) {
      return far.integral(first);
    }
    if (node instanceof Substitution.Compose) {
      Node inner = node.operands.get(1);
      Scaled byInner =
          changes.get(1).times(Nodes.composeTermwise(Nodes.derivative(node.operand()), inner));
      return far.compose(first, inner).map(byOuter -> far.sum(List.of(byOuter, byInner)));
    }
    if (node instanceof Substitution.Revert) {
      Node slope = Nodes.multiply(Nodes.constant(F.CN1), Nodes.derivative(node));
      return far.compose(first, node).map(change -> change.times(slope));
    }
    return node.slope().map(first::times);
  }

  private Scaled ofProduct(Product product, List<Scaled> changes) {
    List<Scaled> terms = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      if (changes.get(i).isZero()) {
        continue;
      }
      List<Node> factors = new ArrayList<>(product.factors);
      List<Node> divisors = new ArrayList<>(product.divisors);
      if (i < factors.size()) {
        factors.remove(i);
      } else {
        factors.add(Nodes.constant(F.CN1));
        divisors.add(product.operands.get(i));
      }
      terms.add(changes.get(i).times(new Product(factors, divisors)));
    }
    return far.sum(terms);
  }

  /** Where the O term is not set by the unknown, the bound is as good as the precision allows. */
  private Optional<Scaled> ofRepetition(Repetition node) {
    Order end = pass.remember(node).order();
    if (end.isExact() || end.provisional()) {
      return Optional.empty();
    }
    int count = (int) Math.min(order, MAX_TERMS_APART);
    return Optional.of(of(node.withFirstApart(count, rest -> known.put(rest, bound(rest)))));
  }

  /**
   * Schwarz's lemma: if an unknown with O(x^n) determines a node up to O(x^m), then a change at x^k
   * changes the node from x^(k + m - n) on.
   */
  private Scaled bound(Node node) {
    Series<?> f = pass.remember(node);
    Order gain = new Order(f.wholeOrder() - order, f.order().provisional());
    return f.order().isExact()
        ? Scaled.ZERO
        : new Scaled(BigFraction.ONE, FarExponent.unknown(gain));
  }
}
