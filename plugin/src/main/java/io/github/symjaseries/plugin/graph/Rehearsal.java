package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Result;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;

/**
 * Refuses a long result from the size of its first terms, before any operand is expanded at full
 * length.
 *
 * <p>The graph is expanded at doubling orders, and the slower of the last two rates of growth is
 * continued. That is fair only beyond the degree of every polynomial in the graph, whose terms may
 * grow and then end. Only a result far over the heap is refused; the rings watch the close cases.
 */
final class Rehearsal {
  /** Shorter results get no rehearsal, so that it costs a few hundredths of the work at most. */
  private static final long LEAST_ORDER = 1 << 16;

  private static final long FIRST_ORDER = 32;
  private static final long LAST_ORDER = 1 << 10;

  /** A result of this size is evidence enough. */
  private static final double TELLING_BYTES = 1 << 16;

  /** How many heaps the forecast of the digits must fill. */
  private static final double MARGIN = 16;

  /** The least that a nonzero exact term takes, apart from its digits. */
  private static final double TERM_BYTES = 32;

  private static final String SUBJECT = "the result";

  private Rehearsal() {}

  /**
   * Throws if the results through x^n are far from fitting in the heap.
   *
   * @param exact whether the coefficients are exact, or else residues
   * @param through the results through a given exponent
   */
  static void requireRoom(
      List<Node> nodes, long n, boolean exact, LongFunction<List<Result<?, ?>>> through) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    double arrayBytes = Long.BYTES * (double) n;
    if (n < LEAST_ORDER
        || (!exact && arrayBytes < heap)
        || !nodes.stream().allMatch(Node::isClosed)) {
      return;
    }
    long written = Math.max(FIRST_ORDER, Precision.span(nodes));
    double first = Math.max((double) written, highestDegree(nodes));
    double half = 0;
    double quarter = 0;
    for (double order = first; order <= LAST_ORDER; order *= 2) {
      List<Result<?, ?>> results = through.apply((long) order);
      double bytes = results.stream().mapToDouble(Result::contentBytes).sum();
      if (quarter > 0 && (bytes >= TELLING_BYTES || 2 * order > LAST_ORDER)) {
        double stretch = (double) n / order;
        double growth = Math.min(bytes / half, half / quarter);
        double forecast = bytes * Math.pow(stretch, Math.log(growth) / Math.log(2));
        if (forecast > MARGIN * heap) {
          Limits.requireMemory(forecast, SUBJECT);
        }
        double terms = (double) results.stream().mapToLong(Result::nonzeroTerms).sum();
        if (terms > order / 4) {
          Limits.requireMemory(exact ? TERM_BYTES * terms * stretch : arrayBytes, SUBJECT);
        }
        return;
      }
      quarter = half;
      half = bytes;
    }
  }

  /** The highest degree of a polynomial anywhere in the graph. */
  private static double highestDegree(List<Node> nodes) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> open = new ArrayDeque<>(nodes);
    double highest = 0;
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (Polynomials.isPolynomial(node)) {
        highest = Math.max(highest, node.degree());
      } else if (seen.add(node)) {
        open.addAll(node.operands);
      }
    }
    return highest;
  }
}
