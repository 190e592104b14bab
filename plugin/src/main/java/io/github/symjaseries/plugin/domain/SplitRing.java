package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.generic.GenericRing;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.SplitVector.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Series with symbolic coefficients. An operation that is linear in a split vector, or that sees
 * one constant times rationals, or square roots, runs over the rationals. Any other takes quadratic
 * time.
 */
final class SplitRing implements SeriesRing<SplitVector, Symbolic> {
  /** Powers with longer exponents take the recurrence instead of repeated squaring. */
  private static final int SHORT_EXPONENT_BITS = 8;

  private static final GenericRing<Symbolic> GENERIC = new GenericRing<>(Symbolic.FIELD);

  private final SeriesRing<RationalVector, BigFraction> fast = RationalDomain.INSTANCE.ring();
  private final SeriesRing<List<Symbolic>, Symbolic> slow =
      Supervisor.over(GENERIC, BigInteger.ZERO);

  @Override
  public Scalars<Symbolic> scalars() {
    return slow.scalars();
  }

  @Override
  public SplitVector vector(int n, IntFunction<Symbolic> term) {
    return SplitVector.of(slow.vector(n, term));
  }

  @Override
  public int length(SplitVector f) {
    return f.length;
  }

  @Override
  public Symbolic get(SplitVector f, int k) {
    return f.get(k);
  }

  @Override
  public SplitVector slice(SplitVector f, int from, int n) {
    return linear(f, n, r -> fast.slice(r, from, n), s -> slow.slice(s, from, n));
  }

  @Override
  public SplitVector stretch(SplitVector f, int step, int n) {
    return linear(f, n, r -> fast.stretch(r, step, n), s -> slow.stretch(s, step, n));
  }

  @Override
  public SplitVector sample(SplitVector f, int from, int step, int n) {
    return linear(f, n, r -> fast.sample(r, from, step, n), s -> slow.sample(s, from, step, n));
  }

  @Override
  public SplitVector add(SplitVector f, SplitVector g, int n) {
    if (!f.isSplit() || !g.isSplit()) {
      return SplitVector.plain(slow.add(f.toList(), g.toList(), n));
    }
    List<Part> parts = new ArrayList<>(slice(f, 0, n).parts);
    parts.addAll(slice(g, 0, n).parts);
    return SplitVector.sum(parts, n);
  }

  @Override
  public SplitVector subtract(SplitVector f, SplitVector g, int n) {
    return add(f, scale(g, scalars().of(-1)), n);
  }

  @Override
  public SplitVector scale(SplitVector f, Symbolic factor) {
    if (!f.isSplit()) {
      return SplitVector.plain(slow.scale(f.toList(), factor));
    }
    return SplitVector.sum(
        f.parts.stream().map(p -> new Part(p.constant().multiply(factor), p.terms())).toList(),
        f.length);
  }

  @Override
  public SplitVector timesIndex(SplitVector f, long first) {
    return linear(f, f.length, r -> fast.timesIndex(r, first), s -> slow.timesIndex(s, first));
  }

  @Override
  public SplitVector overIndex(SplitVector f, long first) {
    return linear(f, f.length, r -> fast.overIndex(r, first), s -> slow.overIndex(s, first));
  }

  @Override
  public SplitVector timesFactorial(SplitVector f) {
    return linear(f, f.length, fast::timesFactorial, slow::timesFactorial);
  }

  @Override
  public SplitVector multiply(SplitVector f, SplitVector g, int n) {
    if (!f.isSplit() || !g.isSplit()) {
      return SplitVector.plain(slow.multiply(f.toList(), g.toList(), n));
    }
    List<Part> parts = new ArrayList<>();
    for (Part a : f.parts) {
      for (Part b : g.parts) {
        Symbolic constant = a.constant().multiply(b.constant());
        parts.add(new Part(constant, fast.multiply(a.terms(), b.terms(), n)));
      }
    }
    return SplitVector.sum(parts, n);
  }

  @Override
  public SplitVector divide(SplitVector f, SplitVector g, int n) {
    SplitVector conjugate = f.isSplit() ? Radicals.conjugate(g) : null;
    SplitVector norm = conjugate == null ? null : multiply(g, conjugate, n);
    if (conjugate != null && norm != null && norm.single() != null) {
      return divide(multiply(f, conjugate, n), norm, n);
    }
    Part b = g.single();
    if (b == null || !f.isSplit()) {
      return SplitVector.plain(slow.divide(f.toList(), g.toList(), n));
    }
    return SplitVector.sum(
        f.parts.stream()
            .map(
                a ->
                    new Part(
                        a.constant().divide(b.constant()), fast.divide(a.terms(), b.terms(), n)))
            .toList(),
        n);
  }

  @Override
  public SplitVector inverse(SplitVector f, int n) {
    return pow(f, BigInteger.ONE.negate(), n);
  }

  @Override
  public SplitVector pow(SplitVector f, BigInteger exponent, int n) {
    Part part = f.single();
    if (part == null
        && hasSquareRoots(f)
        && exponent.signum() != 0
        && exponent.bitLength() <= SHORT_EXPONENT_BITS) {
      return exponent.signum() > 0
          ? bySquaring(f, exponent.intValue(), n)
          : divide(vector(1, k -> scalars().of(1)), bySquaring(f, -exponent.intValue(), n), n);
    }
    if (part == null) {
      return SplitVector.plain(slow.pow(f.toList(), exponent, n));
    }
    Symbolic constant = scalars().pow(part.constant(), exponent);
    return SplitVector.sum(List.of(new Part(constant, fast.pow(part.terms(), exponent, n))), n);
  }

  private SplitVector bySquaring(SplitVector f, int exponent, int n) {
    if (exponent == 1) {
      return slice(f, 0, n);
    }
    SplitVector root = bySquaring(f, exponent / 2, n);
    SplitVector square = multiply(root, root, n);
    return exponent % 2 == 0 ? square : multiply(square, f, n);
  }

  /** Whether f has one or two parts with square roots, and is not rational. */
  private static boolean hasSquareRoots(SplitVector f) {
    return f.parts.size() <= 2 && f.rational() == null && Radicals.areSquareRoots(f);
  }

  @Override
  public SplitVector pow(SplitVector f, BigFraction exponent, int n) {
    return nonlinear(f, n, r -> fast.pow(r, exponent, n), s -> slow.pow(s, exponent, n));
  }

  /** A power with any constant exponent, where f(0) = 1. */
  SplitVector pow(SplitVector f, Symbolic exponent, int n) {
    return SplitVector.plain(GENERIC.pow(f.toList(), exponent, n));
  }

  @Override
  public SplitVector log(SplitVector f, int n) {
    if (hasSquareRoots(f)) {
      return overIndex(divide(timesIndex(f, 0), f, n), 0);
    }
    return nonlinear(f, n, r -> fast.log(r, n), s -> slow.log(s, n));
  }

  @Override
  public SplitVector exp(SplitVector f, int n) {
    if (!hasSquareRoots(f)) {
      return nonlinear(f, n, r -> fast.exp(r, n), s -> slow.exp(s, n));
    }
    RationalVector x = RationalVector.of(new BigFraction[] {BigFraction.ZERO, BigFraction.ONE});
    SplitVector exponential = SplitVector.of(fast.exp(x, n));
    SplitVector vanishing = slice(slice(f, 1, Math.max(0, f.length - 1)), -1, f.length);
    return vanishing.parts.stream()
        .map(part -> SplitVector.sum(List.of(part), f.length))
        .map(g -> g.rational() == null ? compose(exponential, g, n) : exp(g, n))
        .reduce((a, b) -> multiply(a, b, n))
        .orElseGet(() -> SplitVector.of(fast.exp(fast.slice(x, 0, 1), n)));
  }

  @Override
  public SplitVector compose(SplitVector f, SplitVector g, int n) {
    RationalVector inner = g.rational();
    Part scaled = inner == null ? g.single() : null;
    SplitVector split = scaled == null ? null : Radicals.compose(f, scaled, n);
    if (split != null) {
      return split;
    }
    if (scaled != null) {
      int[] exponents =
          IntStream.range(0, g.length)
              .filter(k -> !fast.isZero(scaled.terms(), k))
              .limit(2)
              .toArray();
      if (exponents.length == 1) {
        return stretch(dilate(f, g.get(exponents[0]), (n - 1) / exponents[0] + 1), exponents[0], n);
      }
    }
    return inner == null
        ? SplitVector.plain(slow.compose(f.toList(), g.toList(), n))
        : linear(f, n, r -> fast.compose(r, inner, n), s -> slow.compose(s, g.toList(), n));
  }

  @Override
  public SplitVector revert(SplitVector f, int n) {
    return nonlinear(f, n, r -> fast.revert(r, n), s -> slow.revert(s, n));
  }

  /** f(c x). */
  private SplitVector dilate(SplitVector f, Symbolic c, int n) {
    Iterator<Symbolic> powers = Stream.iterate(Symbolic.FIELD.getOne(), c::multiply).iterator();
    return SplitVector.plain(slow.vector(n, k -> f.get(k).multiply(powers.next())));
  }

  private static SplitVector linear(
      SplitVector f,
      int n,
      UnaryOperator<RationalVector> onRationals,
      UnaryOperator<List<Symbolic>> onSymbols) {
    if (!f.isSplit()) {
      return SplitVector.plain(onSymbols.apply(f.toList()));
    }
    return SplitVector.sum(
        f.parts.stream().map(p -> new Part(p.constant(), onRationals.apply(p.terms()))).toList(),
        n);
  }

  private static SplitVector nonlinear(
      SplitVector f,
      int n,
      UnaryOperator<RationalVector> onRationals,
      UnaryOperator<List<Symbolic>> onSymbols) {
    RationalVector rational = f.rational();
    return rational == null
        ? SplitVector.plain(onSymbols.apply(f.toList()))
        : SplitVector.sum(
            List.of(new Part(Symbolic.FIELD.getOne(), onRationals.apply(rational))), n);
  }
}
