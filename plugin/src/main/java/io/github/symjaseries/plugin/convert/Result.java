package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.Numbers;
import io.github.symjaseries.plugin.host.SeriesData;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** A computed series with its domain, and the forms in which Symja gets it. */
public record Result<V, C>(Domain<V, C> domain, Series<V> series) {
  /** A reference and a small number, and for a series its slots in a hash table. */
  private static final double BYTES_PER_TERM = 32;

  private static final double BYTES_PER_SERIES_TERM = 56;

  /** A product, a power and its exponent. */
  private static final double BYTES_PER_MONOMIAL = 120;

  private static final int TERMS_BETWEEN_POLLS = 1 << 10;

  /** The algebra in which the series can be read. */
  public SeriesAlgebra<V, C> algebra() {
    return new SeriesAlgebra<>(domain.ring(), SeriesAlgebra.UNBOUNDED);
  }

  /** The terms through x^n, over the smallest denominator of the exponents. */
  public Result<V, C> through(long n) {
    return new Result<>(domain, Ramification.through(algebra(), series, n));
  }

  /** The same series over the smallest denominator of the exponents. */
  public Result<V, C> reduced() {
    return new Result<>(domain, Ramification.reduce(algebra(), series));
  }

  /** The coefficient of x^k, with {@link Domain#LOGARITHM} left in it. */
  public IExpr coefficient(long k) {
    return domain.toExpr(algebra().coefficient(series, k * series.ramification()));
  }

  /** The exponents of the nonzero terms, in the series' own units. */
  public LongStream exponents() {
    SeriesAlgebra<V, C> algebra = algebra();
    return LongStream.iterate(
        series.valuation(), k -> k < series.end(), k -> algebra.nextExponent(series, k + 1));
  }

  /** The coefficient at a known exponent, in the series' own units. */
  public IExpr at(long exponent) {
    Interrupts.check();
    return domain.term(algebra().padded(series, exponent, 1), 0);
  }

  /** The coefficient of (x - x0)^k, as the user sees it. */
  public IExpr coefficient(Frame frame, long k) {
    return frame.fromCoefficient(coefficient(k));
  }

  /**
   * The residues of the coefficients. Parameters stay, with the residues of their factors.
   *
   * @throws NoAnswerException naming the first coefficient that has none
   * @throws UnsupportedInputException naming the first one that has no evident residue
   */
  public <W, R> Result<?, ?> reduce(Domain<W, R> residues) {
    V terms = algebra().terms(series);
    boolean parameters =
        domain instanceof SymbolicDomain
            && IntStream.range(0, domain.ring().length(terms))
                .anyMatch(k -> ParameterResidues.hasParameter(domain.term(terms, k)));
    return parameters
        ? map(domain, residues, value -> domain.of(ParameterResidues.of(value, residues)))
        : map(residues, residues, residues::of);
  }

  private <W, R> Result<W, R> map(
      Domain<W, R> target, Domain<?, ?> residues, Function<IExpr, R> residue) {
    V terms = algebra().terms(series);
    W reduced =
        target
            .ring()
            .vector(domain.ring().length(terms), k -> residue(residues, residue, terms, k));
    SeriesAlgebra<W, R> algebra = new SeriesAlgebra<>(target.ring(), SeriesAlgebra.UNBOUNDED);
    return new Result<>(
        target, algebra.series(reduced, series.valuation(), series.ramification(), series.order()));
  }

  private <R> R residue(Domain<?, ?> residues, Function<IExpr, R> residue, V terms, int k) {
    Interrupts.check();
    IExpr value = domain.term(terms, k);
    try {
      return residue.apply(value);
    } catch (NotInvertibleException | OutsideDomainException e) {
      throw MissingResidue.of(series.format(series.valuation() + k), value, residues.modulus());
    }
  }

  /** The series as a {@code SeriesData}. */
  public IExpr toSeriesData(Frame frame) {
    int count = (int) (series.end() - series.valuation());
    Limits.requireMemory(BYTES_PER_SERIES_TERM * count, "the result");
    int start = index(series.valuation());
    int d = series.ramification();
    IAST terms = list(frame, series, start, count);
    int order = index(series.order().exponent());
    return new SeriesData(frame.variable(), frame.point(), terms, start, order, d).toExpr();
  }

  private static int index(long exponent) {
    if (Math.abs(exponent) >= Integer.MAX_VALUE) {
      throw new LimitExceededException("an exponent is over the limit of 2^31 for a SeriesData");
    }
    return (int) exponent;
  }

  /** The list of the coefficients of x^0 to x^(count-1), which must all be determined. */
  public IAST toList(Frame frame, long count) {
    Series<V> f = Ramification.powerSeries(algebra(), series, "the result");
    if (f.order().exponent() < count) {
      throw new InputTooShortException(
          "the input determines " + f.order().exponent() + " of the " + count + " terms");
    }
    return list(frame, f, 0, Limits.requireTerms(count));
  }

  /** The list of all determined coefficients; for a polynomial, up to the last nonzero one. */
  public IAST toList(Frame frame) {
    Series<V> f = Ramification.powerSeries(algebra(), series, "the result");
    return toList(frame, f.order().isExact() ? (f.isZero() ? 0 : f.end()) : f.order().exponent());
  }

  /** An exact polynomial in the frame's variable, in linear time. */
  public IExpr toPolynomial(Frame frame) {
    IAST terms = toList(frame);
    Limits.requireMemory(
        BYTES_PER_MONOMIAL * terms.count(c -> !Numbers.isZero(c)), "the polynomial");
    IAST sum = new SeriesData(frame.variable(), F.C0, terms, 0, terms.argSize(), 1).normal();
    return sum.isEvalFlagOn(IAST.BUILT_IN_EVALED) ? sum : Constants.evaluate(sum);
  }

  /** Throws unless the heap has room for a list of this many terms. */
  public static void requireRoomForList(long count) {
    Limits.requireMemory(BYTES_PER_TERM * Limits.requireTerms(count), "the result");
  }

  private IAST list(Frame frame, Series<V> f, long from, int count) {
    requireRoomForList(count);
    V terms = algebra().terms(f, from, count);
    int known = domain.ring().length(terms);
    boolean logarithms = domain.hasLogarithm(terms);
    if (logarithms && frame.equals(Frame.OF_LISTS)) {
      throw new NoAnswerException("the result is no power series: it has a logarithmic term");
    }
    IExpr[] list = new IExpr[count];
    for (int k = 0; k < count; k++) {
      if (k % TERMS_BETWEEN_POLLS == 0) {
        Interrupts.check();
      }
      IExpr term = k < known ? domain.term(terms, k) : F.C0;
      list[k] = logarithms ? frame.fromCoefficient(term) : term;
    }
    return Lists.of(list);
  }
}
