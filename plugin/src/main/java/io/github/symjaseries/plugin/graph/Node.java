package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.series.Series;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A series in the local variable, as an operation on other nodes. It can be expanded in any domain
 * at any precision. A node that is the operand of several others is expanded once for all.
 */
public abstract class Node {
  /** The deepest nesting of operations. */
  public static final int MAX_DEPTH = 1000;

  /** The degree of a node that is not evidently a polynomial. */
  static final double NO_POLYNOMIAL = Double.POSITIVE_INFINITY;

  final List<Node> operands;
  final boolean holdsUnknown;
  private final int depth;
  private final long span;
  private final boolean closed;
  private int uses;

  /** Kept by {@link Side#of}, which finds it on demand. */
  @Nullable Side side;

  /** A node that may expand the given operands. */
  protected Node(List<Node> operands) {
    this(operands, 0);
  }

  /**
   * A node that names an exponent of its own.
   *
   * @param exponent the size of an exponent or order that the user wrote
   */
  protected Node(List<Node> operands, long exponent) {
    int deepest = 0;
    long widest = exponent;
    boolean allClosed = !operands.isEmpty();
    boolean unknown = this instanceof Terms.Unknown;
    for (Node operand : operands) {
      unknown |= operand.holdsUnknown;
      operand.uses++;
      allClosed &= operand.isClosed();
      deepest = Math.max(deepest, operand.depth);
      widest = Math.max(widest, operand.span);
    }
    this.operands = operands;
    this.depth = requireDepth(deepest + 1);
    this.span = widest;
    this.holdsUnknown = unknown;
    this.closed = allClosed;
  }

  /** Returns the depth of nesting, if it is within the limit. */
  public static int requireDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new LimitExceededException("the nesting is over the limit of " + MAX_DEPTH + " levels");
    }
    return depth;
  }

  /**
   * The series, at the expansion's precision. Operands are fetched with {@link Expansion#of}, and
   * results are made with the expansion's algebra, which keeps the O term honest.
   */
  protected abstract <V, C> Series<V> expand(Expansion<V, C> expansion);

  /** Whether all terms are sure to be real if those of the operands are. */
  protected boolean keepsReal() {
    return false;
  }

  /** A bound on the degree, if this is evidently a polynomial. */
  double degree() {
    return NO_POLYNOMIAL;
  }

  /**
   * The series by which a small change in the only operand is multiplied, if there is one: f'(g)
   * for a function f(g).
   */
  Optional<Node> slope() {
    return Optional.empty();
  }

  /** The graph to which this node hands its expansion in a pass, or else the node itself. */
  Node delegate(Expansion<?, ?> expansion) {
    return this;
  }

  /** The largest exponent or order that the user wrote in this graph. */
  final long span() {
    return span;
  }

  final boolean isShared() {
    return uses > 1;
  }

  final Node operand() {
    return operands.get(0);
  }

  /** Whether all leaves are given terms, so that no unknown of an equation is among them. */
  boolean isClosed() {
    return closed;
  }
}
