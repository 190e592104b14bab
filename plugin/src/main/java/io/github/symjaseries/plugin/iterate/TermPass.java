package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What the terms of one sum or product share in one pass. */
final class TermPass<V, C> {
  /** How often a term that lost precision is computed again. */
  private static final int MAX_RETRIES = 2;

  private static final int MAX_RECENT = 64;

  final Expansion<V, C> expansion;
  final Source source;
  final FormulaValues<C> values;
  final Onsets<V, C> onsets;
  private final Expansion<V, C> unbound;
  private final IdentityHashMap<Term.Iteration, Long> lastCounts = new IdentityHashMap<>();

  /** Series in x^stride by their form, so that f(x^k) is expanded once for all k. */
  private final Map<Object, Series<V>> recent = new HashMap<>();

  /** A series in x^stride. */
  record Strided<V>(Series<V> series, long stride) {}

  /** The fixed series of the terms are expanded here, once for all of them. */
  TermPass(Expansion<V, C> unbound, List<Node> fixed, Source source) {
    Expansion<V, C> bound = unbound;
    for (Node node : fixed) {
      bound = bound.with(node, unbound.of(node));
    }
    this.unbound = unbound;
    this.expansion = bound;
    this.source = source;
    this.values = new FormulaValues<>(expansion.domain(), source.frame());
    this.onsets = new Onsets<>(expansion, source.frame());
  }

  boolean isModular() {
    return expansion.domain().modulus().signum() > 0;
  }

  Tail<V, C> tail(Term.Iteration iteration, Range.Progression range) {
    return new Tail<>(this, iteration, range);
  }

  /** How many terms or factors matter below x^limit. */
  int count(Term.Iteration iteration, Range.Progression range, long limit) {
    int count = tail(iteration, range).count(limit, lastCounts.getOrDefault(iteration, 0L));
    lastCounts.put(iteration, (long) count);
    return count;
  }

  /** The series of a term, known below x^limit unless the series within it are too short. */
  Strided<V> expand(Expansion<V, C> pass, Term term, Indices at, long limit) {
    Instance instance = Instance.of(term, at, source);
    long stride = Math.max(1, instance.stride());
    if (stride == 1) {
      return new Strided<>(expand(pass, instance.node(), limit), 1);
    }
    long needed = -Math.floorDiv(-limit, stride);
    Object form = instance.form().apply(stride);
    Series<V> f = recent.get(form);
    if (f == null || f.wholeOrder() < needed) {
      f = expand(pass, instance.in().apply(stride), needed);
      if (!isModular() && pass.domain().hasLogarithm(pass.algebra().terms(f))) {
        return new Strided<>(expand(pass, instance.node(), limit), 1); // log y is not log x
      }
      if (recent.size() == MAX_RECENT) {
        recent.clear();
      }
      recent.put(form, f);
    }
    return new Strided<>(f, stride);
  }

  /** A whole exponent that a series does not start below. It is sought as far as the limit. */
  long valuation(Node node, long limit) {
    Series<V> f = expand(unbound, node, limit);
    return Math.floorDiv(f.valuation(), f.ramification());
  }

  private Series<V> expand(Expansion<V, C> pass, Node node, long limit) {
    long precision = Math.max(1, limit);
    long reached = Long.MIN_VALUE;
    for (int retries = 0; ; ) {
      try {
        Series<V> f = pass.at(precision).of(node);
        boolean mayRise = f.order().provisional() && f.wholeOrder() > reached;
        reached = f.wholeOrder();
        if (reached >= limit || !mayRise || retries++ == MAX_RETRIES) {
          return f;
        }
        precision = Limits.requireTerms(precision + limit - reached);
      } catch (PrecisionTooLowException e) {
        if (precision > pass.algebra().precision()) {
          throw e;
        }
        precision *= 2;
      }
    }
  }
}
