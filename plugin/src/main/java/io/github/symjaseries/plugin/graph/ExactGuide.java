package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;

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
  private final List<Expansion<RationalVector, BigFraction>> passes = new ArrayList<>();

  /** Until a pole or a root has been seen, a nonzero constant term is surely the leading one. */
  private boolean singular;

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
    Optional<Series<RationalVector>> start =
        residues.hasLeadingTerm()
            ? ifAffordable(node, Series::hasLeadingTerm)
            : Optional.of(expandUntil(node, Series::hasLeadingTerm));
    singular |= residues.valuation() != 0;
    if (start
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
        .filter(exact -> exact.hasLeadingTerm() && exact.valuation() <= 0)
        .isPresent()) {
      throw new OutsideDomainException();
    }
  }

  /** The exact series through its leading term, or at least through its constant term. */
  Result<?, ?> start(Node node, boolean leading) {
    return new Result<>(
        RationalDomain.INSTANCE,
        expandUntil(node, f -> f.hasLeadingTerm() || (!leading && f.valuation() > 0)));
  }

  /** Throws if the exact leading coefficient is not 1. */
  void requireMonic(Node node) {
    if (ifAffordable(node, Series::hasLeadingTerm)
        .filter(exact -> exact.hasLeadingTerm() && !leading(exact).equals(BigFraction.ONE))
        .isPresent()) {
      throw new OutsideDomainException();
    }
  }

  /** The rational root of the exact leading coefficient. */
  BigFraction root(Node node, BigInteger degree) {
    Series<RationalVector> exact = expandUntil(node, Series::hasLeadingTerm);
    if (!exact.hasLeadingTerm()) {
      throw new OutsideDomainException();
    }
    return RationalDomain.INSTANCE.power(leading(exact), new BigFraction(BigInteger.ONE, degree));
  }

  private BigFraction leading(Series<RationalVector> exact) {
    return passes.get(0).algebra().leading(exact);
  }

  /** Empty if the exact term is too large, as in (2 + x)^(10^18); the residues decide then. */
  private Optional<Series<RationalVector>> ifAffordable(Node node, Predicate<Series<?>> enough) {
    try {
      return Optional.of(expandUntil(node, enough));
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }

  private Series<RationalVector> expandUntil(Node node, Predicate<Series<?>> enough) {
    long limit = Precision.searchLimit(RationalDomain.INSTANCE, node.span());
    for (int level = 0; ; level++) {
      if (level == passes.size()) {
        passes.add(new Expansion<>(RationalDomain.INSTANCE, 1L << level, null));
      }
      boolean last = 1L << level >= limit;
      try {
        Series<RationalVector> exact = passes.get(level).remember(node);
        if (last || enough.test(exact) || !exact.order().provisional()) {
          return exact;
        }
      } catch (PrecisionTooLowException e) {
        if (last) {
          throw Precision.searchFailed(e, limit);
        }
      }
    }
  }
}
