package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.graph.Expansion;
import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Adds up the terms of a sum. Monomials and Lambert terms c x^e (1 + b x^s)^p go straight into the
 * total, and so do the terms of inner sums. Any other term is expanded in the highest power of x
 * that it is a series in, and only as far as it is needed.
 */
final class SumExpansion<V, C> {
  private final TermPass<V, C> pass;
  private final Scalars<C> scalars;
  private final Accumulator<V, C> total;
  private int termsLeft;

  /** The factor c x^offset that a term is added with. */
  private record Weight<C>(C c, long offset) {}

  private SumExpansion(TermPass<V, C> pass, Accumulator<V, C> total) {
    this.pass = pass;
    this.scalars = pass.expansion.algebra().scalars();
    this.total = total;
  }

  /** The sum, over the given number of exponents from the lowest that it may have, or from 0. */
  static <V, C> Series<V> of(TermPass<V, C> pass, Term.Iteration sum, Indices at, long precision) {
    long start = Math.max(0, pass.tail(sum, sum.range().at(at)).bound(0));
    SeriesAlgebra<V, C> algebra = pass.expansion.algebra();
    if (start >= SeriesAlgebra.MAX_EXPONENT) {
      return algebra.unknown(1, new Order(start, true));
    }
    Accumulator<V, C> total = new Accumulator<>(algebra.ring(), start, start + precision);
    new SumExpansion<>(pass, total).addAll(sum, at, new Weight<>(algebra.scalars().of(1), 0));
    return total.sum();
  }

  private void addAll(Term.Iteration sum, Indices at, Weight<C> weight) {
    Range.Progression range = sum.range().at(at);
    long limit = total.limit() - weight.offset;
    int count = pass.count(sum, range, limit);
    RunningProduct<V, C> running = new RunningProduct<>(pass, sum);
    Tail<V, C> tail = pass.tail(sum, range);
    for (int i = 0; i < count; i++) {
      Indices indices = range.at(i);
      termsLeft = count - i;
      if (running.isEmpty()) {
        add(sum.body(), indices, weight, pass.expansion);
      } else {
        long bound = tail.bound(i);
        long precision = Math.max(1, limit - (bound < -Math.abs(limit) ? 0 : bound));
        add(running.term(), indices, weight, running.advance(indices, precision));
      }
    }
  }

  private void add(Term term, Indices at, Weight<C> weight, Expansion<V, C> expansion) {
    if (term instanceof Term.Plus) {
      term.parts().forEach(part -> add(part, at, weight, expansion));
    } else if (term instanceof Term.Choice choice) {
      add(choice.at(at), at, weight, expansion);
    } else if (term instanceof Term.Iteration inner && !inner.isProduct()) {
      addAll(inner, at, weight);
    } else if (!addWeighted(term, at, weight, expansion) && !addBinomial(term, at, weight)) {
      TermPass.Strided<V> f = pass.expand(expansion, term, at, total.limit() - weight.offset);
      requireVisible(
          weight.c,
          weight.offset < 0 || f.series().valuation() < 0 || f.series().ramification() > 1);
      total.add(weight.c, weight.offset, f.series(), f.stride());
    }
  }

  /** Moves a monomial with a whole exponent into the weight; false if the term starts with none. */
  private boolean addWeighted(Term term, Indices at, Weight<C> weight, Expansion<V, C> expansion) {
    List<Term> factors = Term.factors(term);
    if (!(factors.get(0) instanceof Term.Monomial monomial)) {
      return false;
    }
    int exponent = monomial.degree(at);
    if (exponent == Arithmetic.NO_INT) {
      return false;
    }
    long offset = weight.offset + exponent;
    if (factors.size() == 1 && offset >= total.limit()) {
      return true;
    }
    C c = scalars.multiply(weight.c, pass.values.of(monomial.coefficient(), at));
    requireVisible(c, offset < 0);
    total.expect(c, Math.min(termsLeft, total.limit() - offset));
    if (factors.size() == 1) {
      total.add(c, offset);
    } else {
      List<Term> rest = factors.subList(1, factors.size());
      add(
          rest.size() == 1 ? rest.get(0) : new Term.Times(rest),
          at,
          new Weight<>(c, offset),
          expansion);
    }
    return true;
  }

  /** Adds (1 + b x^s)^p by the binomial theorem; false unless s and p are integers and s &gt; 1. */
  private boolean addBinomial(Term term, Indices at, Weight<C> weight) {
    if (!(term instanceof Term.Power power) || !(power.base() instanceof Term.Plus base)) {
      return false;
    }
    Term.Monomial monomial = base.afterOne();
    int s = monomial == null ? 0 : monomial.degree(at);
    if (monomial == null || s <= 1 || !(power.exponent().value(at) instanceof IInteger p)) {
      return false;
    }
    C b = pass.values.of(monomial.coefficient(), at);
    C ratio = p.isNegative() ? scalars.negate(b) : b;
    C c = weight.c;
    BigInteger binomial = BigInteger.ONE;
    for (long i = 0; weight.offset + i * s < total.limit() && binomial.signum() != 0; i++) {
      Interrupts.check();
      boolean plain = binomial.equals(BigInteger.ONE);
      C scaled = plain ? c : scalars.multiply(c, pass.expansion.domain().of(F.ZZ(binomial)));
      total.add(scaled, weight.offset + i * s);
      c = scalars.multiply(c, ratio);
      if (!p.isMinusOne()) {
        BigInteger next = p.toBigNumerator().subtract(BigInteger.valueOf(i)).abs();
        binomial = binomial.multiply(next).divide(BigInteger.valueOf(i + 1));
      }
    }
    return true;
  }

  /**
   * A pole or a root must not vanish merely modulo m, or the exact series would start elsewhere.
   */
  private void requireVisible(C c, boolean singular) {
    if (singular && pass.isModular() && scalars.isZero(c)) {
      throw new OutsideDomainException();
    }
  }
}
