package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;
import io.github.symjaseries.plugin.verify.identity.Tolerance;
import io.github.symjaseries.plugin.verify.numeric.PointValue;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The witness: it judges terms by the values of the expression at two points just above x0.
 *
 * <p>If the terms through x^n are right, what they leave of the value shrinks faster than h^n as
 * the distance h from x0 does. If the first wrong one is that of x^k, it shrinks as h^k. So small
 * an h also suits a sum that diverges for every h, since its first terms fall off just as fast.
 *
 * <p>It finds no terms itself. Where it needs some, as for residues, floats and the series inside a
 * call, it takes the engine's exact terms as a guess, and uses them only once they pass this test.
 *
 * @param digits h is at least 10^digits times smaller than the ratio of two consecutive terms
 */
record NumericWitness(Witnesses.Guesser guesser, BigInteger modulus, int digits) implements Judge {
  /** The second point is nearer by this many digits, for each step of the exponents. */
  private static final int STRIDE = 4;

  private static final int SPARE_DIGITS = 20;
  private static final int MAX_EXPONENT = 10_000;

  /** The numbers whose powers do not grow. */
  private static final Set<IExpr> SMALL = Set.of(F.CN1, F.C0, F.C1);

  /** No simple fraction, which could be a pole of the expression. */
  private static final IExpr MANTISSA = F.QQ(7319, 10007);

  @Override
  public int reach() {
    return 48;
  }

  @Override
  public int lookahead() {
    return 48;
  }

  @Override
  public String objection() {
    return "the values near the point contradict this term";
  }

  @Override
  public Optional<List<KnownTerms>> guess(WrittenCall formula, int n) {
    return Optional.of(guesser.series(formula, n));
  }

  /**
   * Whether the exact terms of a power would be too long to work out, as those of (3 + x)^(10^9).
   */
  private static boolean isHuge(IExpr part, Frame frame) {
    return part.isPower()
        && part.exponent() instanceof IRational k
        && Math.abs(k.doubleValue()) > MAX_EXPONENT
        && !SMALL.contains(F.eval(F.subs(part.base(), frame.variable(), frame.point())));
  }

  private KnownTerms guess(IExpr expr, Frame frame, int n) {
    NoOpinionException.unless(expr.isFree(part -> isHuge(part, frame), false));
    return guesser.series(WrittenCall.expansion(expr, frame), n).get(0);
  }

  @Override
  public KnownTerms terms(IExpr expr, Frame frame, int n) {
    KnownTerms guess = guess(expr, frame, n);
    RefutedException.unlessPassed(confirm(expr, frame, guess));
    return guess;
  }

  @Override
  public boolean canSubstitute(KnownTerms claimed, int n) {
    return modulus.signum() == 0
        && claimed.through(n).stream().allMatch(c -> c.isFree(IExpr::isInexactNumber, false));
  }

  @Override
  public Outcome check(IExpr expr, Frame frame, KnownTerms claimed, int n) {
    if (canSubstitute(claimed, n)) {
      return confirm(expr, frame, claimed.through(n));
    }
    KnownTerms guess = guess(expr, frame, n);
    Outcome exact = confirm(expr, frame, guess);
    return exact.passed() ? compare(claimed, guess) : exact;
  }

  private Outcome confirm(IExpr expr, Frame frame, KnownTerms terms) {
    IExpr error = Calls.plus(F.Times(F.CN1, expr), terms.toPolynomial(frame));
    double end = (double) terms.order() / terms.d();
    return Outcome.ofError(terms, valuation(error, frame, terms, end), objection());
  }

  @Override
  public double valuation(IExpr expr, Frame frame, KnownTerms typical, double bound) {
    int d = typical.d();
    double growth = 0;
    double smallest = 0;
    double before = Double.NaN;
    int previous = 0;
    for (int k = 0; k < typical.count(); k++) {
      double size = Tolerance.size(typical.term().apply(k)) * Math.log10(2);
      if (Double.isFinite(size)) {
        growth = Double.isNaN(before) ? 0 : Math.max(growth, (size - before) / (k - previous));
        smallest = Math.min(smallest, size);
        before = size;
        previous = k;
      }
    }
    int far = d * (digits + (int) growth);
    double[] sizes = new double[2];
    for (int i = 0; i < sizes.length; i++) {
      int distance = far + i * d * STRIDE;
      long start =
          (Math.max(0, typical.order() - typical.start()) + d) * distance / d + SPARE_DIGITS;
      sizes[i] =
          size(expr, frame, distance, start, smallest - bound * distance - SPARE_DIGITS / 2.0);
      if (sizes[i] == Double.NEGATIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return (sizes[0] - sizes[1]) / (d * STRIDE);
  }

  /** {@link PointValue#size} at about x0 + 10^-distance. */
  private static double size(IExpr expr, Frame frame, int distance, long start, double negligible) {
    IExpr h = F.Times(MANTISSA, F.Power(F.C10, F.ZZ(-distance)));
    return PointValue.size(
        expr, Map.of(frame.variable(), Calls.plus(frame.point(), h)), start, negligible);
  }
}
