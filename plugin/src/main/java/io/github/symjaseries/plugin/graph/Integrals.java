package io.github.symjaseries.plugin.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the integrals in a graph whose integrands depend on certain nodes. */
public final class Integrals {
  /** The node of an integral, and that of its derivative. */
  public record Occurrence(Node integral, Node integrand) {}

  private final IdentityHashMap<Node, Boolean> depends = new IdentityHashMap<>();
  private final List<Occurrence> found = new ArrayList<>();

  private Integrals() {}

  /** The integrals below the roots that have one of the leaves below them, inner ones first. */
  public static List<Occurrence> of(List<Node> roots, List<Node> leaves) {
    Integrals search = new Integrals();
    leaves.forEach(leaf -> search.depends.put(leaf, true));
    roots.forEach(search::visit);
    return search.found;
  }

  private boolean visit(Node node) {
    Boolean known = depends.get(node);
    if (known != null) {
      return known;
    }
    boolean dependent = false;
    for (Node operand : node.operands) {
      dependent |= visit(operand);
    }
    if (dependent && node instanceof Integral) {
      found.add(new Occurrence(node, node.operand()));
    }
    depends.put(node, dependent);
    return dependent;
  }
}
