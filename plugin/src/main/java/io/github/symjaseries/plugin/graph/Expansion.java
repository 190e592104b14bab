package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Roots;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** One pass over a graph, in one domain and at one working precision. */
public final class Expansion<V, C> {
  private final Domain<V, C> domain;
  private final SeriesAlgebra<V, C> algebra;
  private final @Nullable ExactGuide guide;
  private final @Nullable Decisions decisions;
  private final IdentityHashMap<Node, Series<V>> bindings;
  private final IdentityHashMap<Node, Series<V>> known;

  Expansion(Domain<V, C> domain, long precision, @Nullable ExactGuide guide) {
    this(domain, precision, guide, null, new IdentityHashMap<>());
  }

  private Expansion(
      Domain<V, C> domain,
      long precision,
      @Nullable ExactGuide guide,
      @Nullable Decisions decisions,
      IdentityHashMap<Node, Series<V>> bindings) {
    this.domain = domain;
    this.algebra = new SeriesAlgebra<>(domain.ring(), precision);
    this.guide = guide;
    this.decisions = decisions;
    this.bindings = bindings;
    this.known = new IdentityHashMap<>(bindings);
  }

  /** A pass of its own in an exact domain. */
  public static <V, C> Expansion<V, C> exact(Domain<V, C> domain, long precision) {
    return new Expansion<>(domain, precision, null);
  }

  public Domain<V, C> domain() {
    return domain;
  }

  public SeriesAlgebra<V, C> algebra() {
    return algebra;
  }

  /** A new pass at another precision, with the same bindings. */
  public Expansion<V, C> at(long precision) {
    return new Expansion<>(domain, precision, guide, decisions, bindings);
  }

  /** A new pass whose decisions are noted. */
  Expansion<V, C> notedIn(Decisions notes) {
    return new Expansion<>(domain, algebra.precision(), guide, notes, bindings);
  }

  /** A new pass in which a node has the given value instead of being expanded. */
  public Expansion<V, C> with(Node node, Series<V> value) {
    IdentityHashMap<Node, Series<V>> more = new IdentityHashMap<>(bindings);
    more.put(node, value);
    return new Expansion<>(domain, algebra.precision(), guide, decisions, more);
  }

  /** The series of a node. */
  public Series<V> of(Node node) {
    if (node.isShared()) {
      return remember(node);
    }
    Series<V> series = known.isEmpty() ? null : known.get(node);
    return series == null ? compute(node) : series;
  }

  /** The series of a node, which this pass keeps. */
  Series<V> remember(Node node) {
    Series<V> series = known.get(node);
    if (series == null) {
      series = compute(node);
      known.put(node, series);
    }
    return series;
  }

  private Series<V> compute(Node node) {
    Interrupts.check();
    Series<V> series = decisions == null ? node.expand(this) : decisions.expand(node, this);
    if (guide != null) {
      guide.observe(series);
    }
    return series;
  }

  /**
   * The series of a node whose valuation decides the result, such as a divisor. While residues
   * stand for exact values, it is sure to start where the exact series does.
   */
  public Series<V> withTrueValuation(Node node) {
    Series<V> series = of(node);
    if (guide != null) {
      guide.requireValuation(node, series);
    }
    relyOnLeadingTerm(series);
    return series;
  }

  /** Declares that the result depends on the first term of f not vanishing. */
  public void relyOnLeadingTerm(Series<V> f) {
    if (decisions != null && f.hasLeadingTerm()) {
      relyOn(algebra.leading(f));
    }
  }

  /** Declares that the result depends on a coefficient not vanishing, unless it is zero. */
  public void relyOn(C coefficient) {
    if (decisions != null && !algebra.scalars().isZero(coefficient)) {
      decisions.nonzero().add(domain.toExpr(coefficient));
    }
  }

  /** The side of the real axis that a node lies on, or is assumed to. */
  Side side(Node node) {
    return decisions == null ? Side.of(node) : decisions.side(node);
  }

  /** The first nonzero coefficient of a node, which must be known. */
  IExpr leadingCoefficient(Node node) {
    return domain.toExpr(algebra.leading(remember(node)));
  }

  /**
   * The roots of a node's leading coefficient. While residues follow the exact computation, a root
   * that is rational there is that rational's residue.
   */
  public Roots<C> roots(Node node) {
    ExactGuide exact = guide;
    if (exact == null) {
      return domain;
    }
    Scalars<C> scalars = algebra.scalars();
    return (base, r) -> {
      Optional<BigFraction> rational = exact.root(node, r.getDenominator());
      return rational.isPresent()
          ? scalars.pow(scalars.of(rational.get()), r.getNumerator())
          : domain.power(base, r);
    };
  }

  /** The exact series, while residues stand for it. */
  Optional<ExactGuide> guide() {
    return Optional.ofNullable(guide);
  }

  /** Whether the coefficients are those of Z/m itself, and stand for no exact values. */
  public boolean isOverResidueRing() {
    return guide == null && domain.modulus().signum() > 0;
  }

  /**
   * Prepares a series for an operation that divides each term by its index. Modulo m a term that
   * looks like zero may be a multiple of m, so the series is cut at the working precision, and all
   * indices below its O term must be units.
   *
   * @param shift what is added to an exponent, in whole powers, to give the index
   */
  public Series<V> withInvertibleIndices(Series<V> f, int shift) {
    BigInteger m = domain.modulus();
    if (m.signum() == 0) {
      return f;
    }
    long d = f.ramification();
    long from = f.hasLeadingTerm() ? f.valuation() : 0;
    Series<V> cut = algebra.truncate(f, new Order(from + algebra.precision() * d, true));
    long largest = Math.max(-from, cut.order().exponent() - 1 + shift * d);
    long word = m.bitLength() < Long.SIZE ? m.longValue() : 0;
    boolean prime = word > 0 && ModularRing.of(word).modulus().isPrime();
    for (long k = prime ? word : 2; k <= Math.min(largest, Limits.MAX_TERMS); k++) {
      if (word > 0 ? word % k == 0 : m.mod(BigInteger.valueOf(k)).signum() == 0) {
        throw new NotInvertibleException("the index " + k + " has no inverse modulo " + m);
      }
    }
    return cut;
  }

  /** The coefficient for a constant that is yet to be evaluated. */
  public C evaluate(IExpr constant) {
    return domain.of(Constants.evaluate(constant));
  }
}
