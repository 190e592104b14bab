package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A vector of symbolic terms. As long as it can, it is kept split, as a sum of a few constants such
 * as 1, Sqrt[2] or Log[2], each times a vector of rationals. Otherwise it is a plain list.
 */
public final class SplitVector {
  /** A product of two split vectors takes up to the square of this many rational products. */
  private static final int MAX_PARTS = 6;

  private static final RationalRing RATIONALS = RationalRing.INSTANCE;

  final int length;

  /** The nonzero rational vector that goes with each constant; empty if there is a list. */
  final List<Part> parts;

  private final @Nullable List<Symbolic> list;

  record Part(Symbolic constant, RationalVector terms) {}

  private SplitVector(int length, List<Part> parts, @Nullable List<Symbolic> list) {
    this.length = length;
    this.parts = parts;
    this.list = list;
  }

  /** The terms as they are, with no attempt to split them. */
  static SplitVector plain(List<Symbolic> terms) {
    return new SplitVector(terms.size(), List.of(), terms);
  }

  /** The terms, split if few constants occur in them. */
  static SplitVector of(List<Symbolic> terms) {
    Map<IExpr, BigFraction[]> columns = new LinkedHashMap<>();
    for (int k = 0; k < terms.size(); k++) {
      Interrupts.check();
      Map<IExpr, BigFraction> summands = summands(terms.get(k));
      if (summands == null) {
        return plain(terms);
      }
      for (var summand : summands.entrySet()) {
        columns.computeIfAbsent(summand.getKey(), c -> zeros(terms.size()))[k] = summand.getValue();
        if (columns.size() > MAX_PARTS) {
          return plain(terms);
        }
      }
    }
    List<Part> parts = new ArrayList<>();
    columns.forEach((c, column) -> parts.add(new Part(Symbolic.of(c), RationalVector.of(column))));
    return new SplitVector(terms.size(), parts, null);
  }

  static SplitVector of(RationalVector terms) {
    return sum(List.of(new Part(Symbolic.FIELD.getOne(), terms)), RATIONALS.length(terms));
  }

  private static BigFraction[] zeros(int n) {
    BigFraction[] zeros = new BigFraction[n];
    Arrays.fill(zeros, BigFraction.ZERO);
    return zeros;
  }

  /** The sum of parts of n terms each, with like constants collected. */
  static SplitVector sum(List<Part> parts, int n) {
    Map<IExpr, RationalVector> collected = new LinkedHashMap<>();
    for (Part part : parts) {
      Map<IExpr, BigFraction> summands = summands(part.constant());
      if (summands == null) {
        return plain(new SplitVector(n, parts, null).toList());
      }
      summands.forEach(
          (c, factor) ->
              collected.merge(c, scale(part.terms(), factor), (a, b) -> RATIONALS.add(a, b, n)));
    }
    collected.values().removeIf(f -> IntStream.range(0, n).allMatch(k -> RATIONALS.isZero(f, k)));
    List<Part> kept = new ArrayList<>();
    collected.forEach((c, terms) -> kept.add(new Part(Symbolic.of(c), terms)));
    SplitVector sum = new SplitVector(n, kept, null);
    return kept.size() > MAX_PARTS ? plain(sum.toList()) : sum;
  }

  private static RationalVector scale(RationalVector f, BigFraction factor) {
    return factor.equals(BigFraction.ONE) ? f : RATIONALS.scale(f, factor);
  }

  /** The rational factor of each constant in a sum; null if it is inexact or too long. */
  private static @Nullable Map<IExpr, BigFraction> summands(Symbolic value) {
    if (!value.isExact()) {
      return null;
    }
    IExpr expr = value.toExpr();
    IAST sum = expr.isPlus() ? (IAST) expr : F.List(expr);
    if (sum.argSize() > MAX_PARTS) {
      return null;
    }
    Map<IExpr, BigFraction> summands = new LinkedHashMap<>();
    for (IExpr term : sum) {
      IExpr factor = term.isTimes() ? term.first() : term;
      IExpr constant = term.isTimes() ? ((IAST) term).rest().oneIdentity1() : F.C1;
      if (!factor.isRational()) {
        summands.merge(term, BigFraction.ONE, BigFraction::add);
      } else if (!factor.isZero()) {
        summands.merge(constant, RationalDomain.INSTANCE.of(factor), BigFraction::add);
      }
    }
    return summands;
  }

  boolean isSplit() {
    return list == null;
  }

  /** This as one constant times rationals, or null if it has another form. */
  @Nullable Part single() {
    if (list != null || parts.size() > 1) {
      return null;
    }
    return parts.isEmpty()
        ? new Part(Symbolic.FIELD.getOne(), RationalVector.of(new BigFraction[0]))
        : parts.get(0);
  }

  /** This as rationals, or null if it holds another constant. */
  @Nullable RationalVector rational() {
    Part part = single();
    return part != null && part.constant().toExpr().isOne() ? part.terms() : null;
  }

  Symbolic get(int k) {
    Symbolic sum = Symbolic.FIELD.getZero();
    if (list != null) {
      return k >= 0 && k < length ? list.get(k) : sum;
    }
    for (Part part : parts) {
      if (!RATIONALS.isZero(part.terms(), k)) {
        sum = sum.add(part.constant().multiply(Symbolic.of(RATIONALS.get(part.terms(), k))));
      }
    }
    return sum;
  }

  List<Symbolic> toList() {
    if (list != null) {
      return list;
    }
    List<Symbolic> terms = new ArrayList<>(length);
    for (int k = 0; k < length; k++) {
      Interrupts.check();
      terms.add(get(k));
    }
    return terms;
  }

  boolean mentions(ISymbol symbol) {
    Stream<Symbolic> constants = list == null ? parts.stream().map(Part::constant) : list.stream();
    return constants.anyMatch(c -> c.mentions(symbol));
  }
}
