package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * Polynomials over any scalars, with quadratic products. Among floating-point numbers each term
 * remembers the size of its largest summand, against which its rounding error is measured.
 *
 * @param modulus 0 for exact coefficients
 * @param inexact whether sizes are kept
 */
record SchoolbookArithmetic<C>(Scalars<C> scalars, BigInteger modulus, boolean inexact)
    implements Arithmetic<List<SchoolbookArithmetic.Term<C>>> {
  record Term<C>(C value, double size) {}

  Term<C> term(C value) {
    return new Term<>(
        value, inexact && value instanceof Symbolic number ? Tolerance.size(number.toExpr()) : 0);
  }

  private Term<C> zero() {
    return new Term<>(scalars.of(0), Double.NEGATIVE_INFINITY);
  }

  private Term<C> get(List<Term<C>> f, int k) {
    return k >= 0 && k < f.size() ? f.get(k) : zero();
  }

  private Term<C> plus(Term<C> a, Term<C> b) {
    return new Term<>(scalars.add(a.value, b.value), Math.max(a.size, b.size));
  }

  private Term<C> times(Term<C> a, Term<C> b) {
    Interrupts.check();
    return new Term<>(scalars.multiply(a.value, b.value), a.size + b.size);
  }

  private List<Term<C>> tabulate(int n, IntFunction<Term<C>> term) {
    return IntStream.range(0, n).mapToObj(term).toList();
  }

  @Override
  public List<Term<C>> constant(BigInteger value) {
    return List.of(term(scalars.of(new BigFraction(value))));
  }

  @Override
  public int length(List<Term<C>> f) {
    return f.size();
  }

  @Override
  public List<Term<C>> add(List<Term<C>> f, List<Term<C>> g, int n) {
    return tabulate(Math.min(n, Math.max(f.size(), g.size())), k -> plus(get(f, k), get(g, k)));
  }

  @Override
  public List<Term<C>> multiply(List<Term<C>> f, List<Term<C>> g, int n) {
    int count = Math.max(0, Math.min(n, f.size() + g.size() - 1));
    List<Term<C>> product = new ArrayList<>(Collections.nCopies(count, zero()));
    int[] right = support(g);
    for (int i : support(f)) {
      for (int j = 0; j < right.length && i + right[j] < count; j++) {
        int k = i + right[j];
        product.set(k, plus(product.get(k), times(f.get(i), g.get(right[j]))));
      }
    }
    return product;
  }

  /** A float that has cancelled to zero still has a size to pass on. */
  private int[] support(List<Term<C>> f) {
    return IntStream.range(0, f.size())
        .filter(k -> inexact ? Double.isFinite(f.get(k).size) : !scalars.isZero(f.get(k).value))
        .toArray();
  }

  @Override
  public List<Term<C>> gather(List<Term<C>> f, int n, IntUnaryOperator source) {
    return tabulate(n, k -> get(f, source.applyAsInt(k)));
  }

  @Override
  public List<Term<C>> weigh(List<Term<C>> f, IntToLongFunction weight) {
    return tabulate(f.size(), k -> times(f.get(k), term(scalars.of(weight.applyAsLong(k)))));
  }

  @Override
  public List<Term<C>> timesFactorial(List<Term<C>> f) {
    List<Term<C>> terms = new ArrayList<>(f.size());
    Term<C> factorial = term(scalars.of(1));
    for (Term<C> term : f) {
      terms.add(times(term, factorial));
      factorial = times(factorial, term(scalars.of(terms.size())));
    }
    return terms;
  }

  @Override
  public List<Term<C>> divisorSums(List<Term<C>> f, int n) {
    return tabulate(
        n,
        k ->
            IntStream.rangeClosed(1, k)
                .filter(d -> k % d == 0)
                .mapToObj(d -> get(f, d))
                .reduce(zero(), this::plus));
  }

  @Override
  public OptionalInt firstDifference(List<Term<C>> f, List<Term<C>> g, int n) {
    return IntStream.range(0, n).filter(k -> !agree(get(f, k), get(g, k))).findFirst();
  }

  private boolean agree(Term<C> a, Term<C> b) {
    Interrupts.check();
    return (inexact && a.value instanceof Symbolic u && b.value instanceof Symbolic v)
        ? Tolerance.agree(u, v, Math.max(a.size, b.size))
        : scalars.isZero(scalars.subtract(a.value, b.value));
  }

  @Override
  public boolean dividesByIndicesBelow(int n) {
    return modulus.signum() == 0
        || IntStream.range(2, n).allMatch(k -> modulus.mod(BigInteger.valueOf(k)).signum() != 0);
  }
}
