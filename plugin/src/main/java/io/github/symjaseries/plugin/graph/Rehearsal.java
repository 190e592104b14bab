package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Forecasts the size of a long result from its first terms, so that it can be refused before any
 * operand is expanded at full length.
 *
 * <p>The digits and the symbols of the terms are each taken to grow as a power of the order. A
 * forecast far over the heap is believed at once. One that is just over it is believed only when
 * longer rehearsals have confirmed it.
 */
final class Rehearsal {
  /**
   * How a kind of coefficient is rehearsed.
   *
   * @param least shorter results get no rehearsal, so that it costs a small share of the work
   * @param first the order of the first rehearsal, which is then doubled
   * @param telling the order that is evidence enough
   */
  private record Plan(long least, long first, long telling) {}

  private static final Plan NUMBERS = new Plan(1 << 16, 32, 1 << 10);

  /** Symbolic terms can grow so fast that Gamma[1 + x] through x^32 takes minutes. */
  private static final Plan SYMBOLS = new Plan(1 << 12, 3, 24);

  /** A result of this size is evidence enough at any order. */
  private static final double TELLING_BYTES = 1 << 15;

  /** How many heaps a forecast must fill to be believed at once. */
  private static final double MARGIN = 16;

  /** From this order on, two heaps are enough. */
  private static final long LONG_REHEARSAL = 1 << 14;

  /** The longest rehearsal is at least this many times shorter than the result. */
  private static final int LEAST_STRETCH = 16;

  /** The least that a nonzero exact term, or a symbol or an operation in it, takes. */
  private static final double OBJECT_BYTES = 32;

  private static final String SUBJECT = "the result";

  /** The bytes that the terms through an exponent take. */
  record Size(double order, double digits, double objects) {
    boolean isTelling() {
      return digits + objects >= TELLING_BYTES;
    }
  }

  private final List<Size> sizes = new ArrayList<>();

  /**
   * Throws if the results through x^n are not going to fit in the heap.
   *
   * @param through the results through a given exponent
   */
  static void requireRoom(
      Domain<?, ?> domain, List<Node> nodes, long n, LongFunction<List<Result<?, ?>>> through) {
    Plan plan = domain instanceof SymbolicDomain ? SYMBOLS : NUMBERS;
    double heap = Limits.usableHeap();
    boolean exact = domain.modulus().signum() == 0;
    if (n < plan.least || (!exact && Long.BYTES * (double) n < heap)) {
      return;
    }
    double scale = scale(nodes);
    Rehearsal rehearsal = new Rehearsal();
    for (long order = plan.first; order * LEAST_STRETCH <= n; order *= 2) {
      Size size = rehearsal.add(order, through.apply(order));
      if (rehearsal.sizes.size() < 3 || (order < plan.telling && !size.isTelling())) {
        continue;
      }
      // Below the scale of the input, terms may grow and then end.
      boolean settled = (double) order >= 4 * scale;
      double horizon = settled ? (double) n : Math.min((double) n, scale);
      double forecast =
          exact
              ? rehearsal.forecast(horizon)
              : size.objects > OBJECT_BYTES * size.order / 4 ? Long.BYTES * horizon : 0;
      double margin = order < LONG_REHEARSAL ? MARGIN : 2;
      if (forecast > heap
          && (!exact || forecast > margin * heap || 2 * order * LEAST_STRETCH > n)) {
        Limits.requireMemory(forecast, SUBJECT);
      }
      if (forecast <= heap && (settled || scale > (double) Math.min(n / 64, NUMBERS.telling))) {
        return;
      }
    }
  }

  /** Takes the results through an exponent that is higher than the last. */
  Size add(long order, List<Result<?, ?>> results) {
    double digits = 0;
    double objects = 0;
    for (Result<?, ?> result : results) {
      for (long k : result.exponents().toArray()) {
        IExpr term = result.at(k);
        digits += digitBytes(term);
        objects += OBJECT_BYTES * (term instanceof IAST ? (double) term.leafCount() : 1);
      }
    }
    Size size = new Size((double) order, digits, objects);
    sizes.add(size);
    return size;
  }

  private static double digitBytes(IExpr expr) {
    if (expr instanceof IRational q) {
      return ((double) q.toBigNumerator().bitLength() + q.toBigDenominator().bitLength())
          / Byte.SIZE;
    }
    if (expr.isComplex()) {
      return digitBytes(expr.re()) + digitBytes(expr.im());
    }
    return expr instanceof IAST call ? call.stream().mapToDouble(Rehearsal::digitBytes).sum() : 0;
  }

  /** A low estimate of the bytes that the terms through x^n take; 0 before three rehearsals. */
  double forecast(double n) {
    return sizes.size() < 3 ? 0 : extrapolate(Size::digits, n) + extrapolate(Size::objects, n);
  }

  /** Continues the lower of the last two powers. One that has been falling falls once more. */
  private double extrapolate(ToDoubleFunction<Size> bytes, double n) {
    int last = sizes.size() - 1;
    double before = power(bytes, sizes.get(last - 2), sizes.get(last - 1));
    double latest = power(bytes, sizes.get(last - 1), sizes.get(last));
    double power = latest < before ? Math.max(Math.min(1, latest), 2 * latest - before) : before;
    return bytes.applyAsDouble(sizes.get(last)) * Math.pow(n / sizes.get(last).order, power);
  }

  private static double power(ToDoubleFunction<Size> bytes, Size from, Size to) {
    double start = bytes.applyAsDouble(from);
    return start == 0
        ? 0
        : Math.log(bytes.applyAsDouble(to) / start) / Math.log(to.order / from.order);
  }

  /**
   * The highest exponent at which a part of the graph ends: the degree of a polynomial, or the
   * order of a truncated series. A lone term such as 3 x^1000 does not count, as nothing grows up
   * to it.
   */
  static double scale(List<Node> nodes) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> open = new ArrayDeque<>(nodes);
    double highest = 0;
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node instanceof Monomial term && isShort(term.coefficient)) {
        continue;
      }
      if (Polynomials.isPolynomial(node) && !(node instanceof Sum)) {
        highest = Math.max(highest, node.degree());
      } else if (seen.add(node)) {
        if (node.operands.stream().allMatch(operand -> operand.span() < node.span())) {
          highest = Math.max(highest, (double) node.span());
        }
        open.addAll(node.operands);
      }
    }
    return highest;
  }

  private static boolean isShort(IExpr coefficient) {
    return digitBytes(coefficient) <= Long.BYTES && coefficient.isFree(IExpr::isPlus, false);
  }
}
