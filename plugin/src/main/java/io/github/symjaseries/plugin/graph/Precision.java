package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import java.util.List;

/**
 * Finds a working precision at which a graph reaches its goal.
 *
 * <p>What poles and cancellation cost does not depend on the precision, as a rule. So a first pass
 * over a few terms measures the loss, and one pass at full length follows. Each O term is honest,
 * so a wrong estimate costs another pass and never a wrong term.
 */
public final class Precision {
  /** Up to this many terms, measuring the loss first costs more than it saves. */
  private static final int DIRECT_TERMS = 16;

  private static final int PROBE_TERMS = 4;

  /** The most that the exponents in the input extend a search. */
  private static final long MAX_SPAN = 1 << 20;

  /** How far the determined terms of a result may reach, in lengths of the input or of a search. */
  private static final int MAX_STRETCH = 64;

  private Precision() {}

  /** The series of the nodes, as far as the goal or further, in passes like the given one. */
  public static <V, C> List<Series<V>> reach(Expansion<V, C> pass, List<Node> nodes, Goal goal) {
    if (goal instanceof Goal.Through through) {
      Rehearsal.requireRoom(pass.domain(), nodes, through.n(), n -> through(pass, nodes, n));
    }
    return search(pass, nodes, goal);
  }

  private static <V, C> List<Result<?, ?>> through(Expansion<V, C> pass, List<Node> nodes, long n) {
    return search(pass, nodes, new Goal.Through(n)).stream()
        .<Result<?, ?>>map(series -> new Result<>(pass.domain(), series).through(n))
        .toList();
  }

  private static <V, C> List<Series<V>> search(Expansion<V, C> pass, List<Node> nodes, Goal goal) {
    if (goal == Goal.Whole.POLYNOMIAL) {
      return expand(pass.at(SeriesAlgebra.UNBOUNDED), nodes);
    }
    long span = span(nodes);
    long limit = searchLimit(pass.domain(), span);
    long precision = goal instanceof Goal.Through through ? first(through.n() + 1, nodes) : span;
    int shortfalls = 0;
    while (true) {
      List<Series<V>> results;
      try {
        results = expand(pass.at(precision), nodes);
      } catch (PrecisionTooLowException e) {
        if (precision >= limit) {
          throw searchFailed(e, limit);
        }
        precision = Math.min(2 * precision, limit);
        continue;
      }
      long reached = reached(results);
      if (goal instanceof Goal.Through through && reached <= through.n()) {
        long deficit = Limits.requireTerms(through.n() + 1 - reached);
        precision = Limits.requireTerms(precision + (deficit << Math.max(0, shortfalls++ - 1)));
      } else if (goal == Goal.Whole.DETERMINED && reached < Long.MAX_VALUE) {
        if (precision > Math.max(MAX_STRETCH * span, limit)) {
          throw new LimitExceededException(
              "the input determines more than " + precision + " terms; give an order");
        }
        precision *= 2;
      } else {
        return results;
      }
    }
  }

  /** A polynomial loses nothing, so one that is wanted nearly whole needs no measuring. */
  private static long first(long terms, List<Node> nodes) {
    boolean direct =
        terms <= DIRECT_TERMS
            || nodes.stream().allMatch(node -> Polynomials.hasDegreeAtMost(node, 2 * terms));
    return direct ? Math.max(1, terms) : PROBE_TERMS;
  }

  private static <V, C> List<Series<V>> expand(Expansion<V, C> pass, List<Node> nodes) {
    return nodes.stream().map(pass::remember).toList();
  }

  /** The lowest O term that more precision would raise. */
  private static <V> long reached(List<Series<V>> results) {
    return results.stream()
        .filter(f -> f.order().provisional())
        .mapToLong(Series::wholeOrder)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  static long span(List<Node> nodes) {
    return Math.max(1, nodes.stream().mapToLong(Node::span).max().orElse(1));
  }

  /** The precision at which a series that still looks like zero is given up. */
  static long searchLimit(Domain<?, ?> domain, long span) {
    return domain.searchDepth() + 2 * Math.min(span, MAX_SPAN);
  }

  static LimitExceededException searchFailed(PrecisionTooLowException cause, long limit) {
    return new LimitExceededException(
        cause.getMessage() + ", at the limit of " + limit + " working terms");
  }
}
