package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.RootChoices;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Keeps a computation modulo m on the track of the exact one.
 *
 * <p>Reduction modulo m commutes with sums, products and divisions by units. It does not commute
 * with a decision: a leading coefficient 7 vanishes modulo 7, and 16 has the root 4 although it is
 * 1 modulo 5. Before such a decision, the first exact term of the operand is computed. Where the
 * residues would decide otherwise, {@link OutsideDomainException} hands the work to exact
 * arithmetic.
 */
final class ExactGuide {
  private final RootChoices roots;

  /** For each exact domain, passes at the precisions 1, 2, 4, ... */
  private final Map<Domain<?, ?>, List<Expansion<?, ?>>> passes = new HashMap<>();

  /** Until a pole or a root has been seen, a nonzero constant term is surely the leading one. */
  private boolean singular;

  /** A guide that notes the roots which it is asked for. */
  ExactGuide(RootChoices roots) {
    this.roots = roots;
  }

  void observe(Series<?> series) {
    singular |= series.valuation() < 0 || series.ramification() > 1;
  }

  boolean hasSeenSingularity() {
    return singular;
  }

  /** Throws if the exact series starts before its residues do. */
  void requireValuation(Node node, Series<?> residues) {
    if (residues.hasLeadingTerm() && residues.valuation() == 0 && !singular) {
      return;
    }
    Optional<Result<?, ?>> start =
        residues.hasLeadingTerm()
            ? ifAffordable(node, Series::hasLeadingTerm)
            : Optional.of(expandUntil(node, Series::hasLeadingTerm));
    singular |= residues.valuation() != 0;
    if (start
        .map(Result::series)
        .filter(exact -> exact.hasLeadingTerm() && startsBefore(exact, residues))
        .isPresent()) {
      throw new OutsideDomainException();
    }
  }

  private static boolean startsBefore(Series<?> f, Series<?> g) {
    return g.isZero() || f.valuation() * g.ramification() < g.valuation() * f.ramification();
  }

  /** Throws if the exact series has a constant term or a pole. */
  void requireVanishing(Node node) {
    if (ifAffordable(node, f -> f.hasLeadingTerm() || f.valuation() > 0)
        .map(Result::series)
        .filter(exact -> exact.hasLeadingTerm() && exact.valuation() <= 0)
        .isPresent()) {
      throw new OutsideDomainException();
    }
  }

  /** The exact series through its leading term, or at least through its constant term. */
  Result<?, ?> start(Node node, boolean leading) {
    return expandUntil(node, f -> f.hasLeadingTerm() || (!leading && f.valuation() > 0));
  }

  /** Throws if the exact leading coefficient is not 1. */
  void requireMonic(Node node) {
    if (ifAffordable(node, Series::hasLeadingTerm)
        .flatMap(ExactGuide::leading)
        .filter(c -> !c.isOne())
        .isPresent()) {
      throw new OutsideDomainException();
    }
  }

  /**
   * The root of the exact leading coefficient, which must be rational; empty if the root is not.
   */
  Optional<BigFraction> root(Node node, BigInteger degree) {
    IExpr c =
        leading(expandUntil(node, Series::hasLeadingTerm)).orElseThrow(OutsideDomainException::new);
    return roots.take(node, RationalDomain.INSTANCE.of(c), degree);
  }

  private static Optional<IExpr> leading(Result<?, ?> exact) {
    Series<?> f = exact.series();
    return f.hasLeadingTerm() ? Optional.of(exact.at(f.valuation())) : Optional.empty();
  }

  /** Empty if the exact term is too large, as in (2 + x)^(10^18); the residues decide then. */
  private Optional<Result<?, ?>> ifAffordable(Node node, Predicate<Series<?>> enough) {
    try {
      return Optional.of(expandUntil(node, enough));
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }

  private Result<?, ?> expandUntil(Node node, Predicate<Series<?>> enough) {
    try {
      return expandUntil(RationalDomain.INSTANCE, node, enough);
    } catch (OutsideDomainException e) {
      if (!roots.hasIrrational()) {
        throw e;
      }
      return expandUntil(SymbolicDomain.INSTANCE, node, enough);
    }
  }

  private Result<?, ?> expandUntil(Domain<?, ?> domain, Node node, Predicate<Series<?>> enough) {
    long limit = Precision.searchLimit(domain, node.span());
    List<Expansion<?, ?>> levels = passes.computeIfAbsent(domain, unused -> new ArrayList<>());
    for (int level = 0; ; level++) {
      if (level == levels.size()) {
        levels.add(Expansion.exact(domain, 1L << level));
      }
      boolean last = 1L << level >= limit;
      try {
        Result<?, ?> exact = remember(levels.get(level), node);
        if (last || enough.test(exact.series()) || !exact.series().order().provisional()) {
          return exact;
        }
      } catch (PrecisionTooLowException e) {
        if (last) {
          throw Precision.searchFailed(e, limit);
        }
      }
    }
  }

  private static <V, C> Result<V, C> remember(Expansion<V, C> pass, Node node) {
    return new Result<>(pass.domain(), pass.remember(node));
  }
}
