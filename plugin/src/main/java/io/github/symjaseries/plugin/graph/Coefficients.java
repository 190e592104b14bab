package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.series.Quotients;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** One coefficient of a series, as a constant series. */
public final class Coefficients {
  private Coefficients() {}

  /**
   * The coefficient of x^n. A rational function whose degrees are well below n takes Bostan and
   * Mori's O(log n) products; any other series is expanded through x^n.
   */
  public static Node of(Node series, BigInteger n) {
    double index = n.doubleValue();
    Optional<RationalFunction> form =
        RationalFunction.of(series)
            .filter(f -> 2 * Math.max(f.numerator().degree(), f.denominator().degree()) < index);
    if (form.isPresent()) {
      return new Distant(series, form.get(), n);
    }
    if (n.abs().compareTo(BigInteger.valueOf(Limits.MAX_TERMS)) >= 0) {
      throw new LimitExceededException(
          "the index is over the limit of "
              + Limits.MAX_TERMS
              + ", which only a rational function of lower degree may pass");
    }
    return new Near(series, n);
  }

  /** The node for one coefficient of a series. */
  abstract static class Extraction extends Node {
    final Node series;

    /** The exponent, or the most terms that a series may have if that is less. */
    final long index;

    Extraction(List<Node> operands, Node series, BigInteger n) {
      super(operands);
      this.series = series;
      this.index = n.min(BigInteger.valueOf(Limits.MAX_TERMS)).longValue();
    }
  }

  private static final class Near extends Extraction {
    Near(Node series, BigInteger n) {
      super(List.of(series), series, n);
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      Series<V> f = Precision.reach(expansion, operands, new Goal.Through(index)).get(0);
      return expansion
          .algebra()
          .constant(expansion.algebra().coefficient(f, index * f.ramification()));
    }
  }

  private static final class Distant extends Extraction {
    private final BigInteger n;

    Distant(Node series, RationalFunction form, BigInteger n) {
      super(List.of(form.numerator(), form.denominator()), series, n);
      this.n = n;
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      Expansion<V, C> whole = expansion.at(SeriesAlgebra.UNBOUNDED);
      Series<V> f = whole.of(operand());
      Series<V> g = whole.withTrueValuation(operands.get(1));
      if (!f.order().isExact() || !g.order().isExact()) {
        throw new LimitExceededException("the degree of a rational function is over the limit");
      }
      return whole.algebra().constant(Quotients.term(whole.algebra(), f, g, n));
    }
  }
}
