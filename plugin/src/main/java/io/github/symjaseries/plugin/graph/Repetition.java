package io.github.symjaseries.plugin.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A sum or product whose terms are made as they are needed, and not kept as operands. */
public abstract class Repetition extends Node {
  /** A node whose terms may use the given operands. */
  protected Repetition(List<Node> operands) {
    super(operands);
  }

  /** The same series with one operand for each term, unless there are too many terms. */
  protected abstract Optional<Node> unrolled();

  /**
   * The same series with an operand for each of the first terms, and one for the rest.
   *
   * @param count at most 12, which is fewer than there are terms
   * @param rest is shown the node of the rest
   */
  protected abstract Node withFirstApart(int count, Consumer<Node> rest);

  /** A bound on the degree if this is evidently a polynomial, and otherwise infinity. */
  protected abstract double degreeBound();

  /** The same bound for any node. */
  public static double degreeOf(Node node) {
    return node.degree();
  }

  @Override
  final double degree() {
    return degreeBound();
  }
}
