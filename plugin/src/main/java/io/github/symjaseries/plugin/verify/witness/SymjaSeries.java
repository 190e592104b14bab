package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.Comparison;
import io.github.symjaseries.plugin.verify.Equality;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Symja's own {@code Series}. It runs on the thread of a {@link TimeBudget}. */
record SymjaSeries(BigInteger modulus) implements Judge {
  /** Symja's arithmetic on a power with a longer exponent would not answer an interrupt. */
  private static final int MAX_EXPONENT_BITS = 10;

  /** A term with one of these heads is one that Symja has failed to work out. */
  private static final Set<IExpr> UNFINISHED = Set.of(S.Derivative, S.Limit, S.Piecewise);

  /** Symja's work on a larger expression may go on for minutes between looks at an interrupt. */
  private static final int MAX_LEAVES = 2000;

  @Override
  public int reach() {
    return 16;
  }

  @Override
  public int lookahead() {
    return 2;
  }

  @Override
  public String objection() {
    return "Symja finds another term";
  }

  @Override
  public Optional<List<KnownTerms>> guess(WrittenCall formula, int n) {
    return Optional.empty();
  }

  @Override
  public Outcome check(IExpr expr, Frame frame, KnownTerms claimed, int n) {
    KnownTerms found = expand(expr, frame, n);
    Outcome outcome = compare(claimed, found);
    // An unfinished term such as Zeta'[2] can confirm its like, but refutes nothing.
    return outcome.passed() ? outcome : compare(claimed, found.until(SymjaSeries::isUnfinished));
  }

  /** Residues stand for the exact terms only while no step divides by a factor of the modulus. */
  @Override
  public boolean canSubstitute(KnownTerms claimed, int n) {
    return modulus.signum() == 0
        || IntStream.rangeClosed(2, n + lookahead() + 2)
            .allMatch(k -> modulus.gcd(BigInteger.valueOf(k)).equals(BigInteger.ONE));
  }

  @Override
  public double valuation(IExpr expr, Frame frame, KnownTerms typical, double bound) {
    int n = (int) bound;
    List<IExpr> terms = terms(expr, frame, n).coefficients(n);
    KnownTerms found = new KnownTerms(terms::get, 0, terms.size(), 1, terms.size());
    return Comparison.of(found, KnownTerms.of(F.CEmptyList, frame).whole(), new Equality(modulus))
        .mismatch()
        .map(first -> (double) first.exponent())
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public KnownTerms terms(IExpr expr, Frame frame, int n) {
    KnownTerms terms = expand(expr, frame, n);
    NoOpinionException.unless(terms.stream().noneMatch(SymjaSeries::isUnfinished));
    return terms;
  }

  private static boolean isUnfinished(IExpr term) {
    return !term.isFree(UNFINISHED::contains, true);
  }

  private KnownTerms expand(IExpr expr, Frame frame, int n) {
    NoOpinionException.unless(expr.leafCount() <= MAX_LEAVES && expr.isFree(Shield::stalls, false));
    Map<IExpr, IExpr> exponents = new HashMap<>();
    IExpr masked = F.subst(expr, part -> maskExponent(part, exponents));
    IAST range = F.List(frame.variable(), frame.point(), F.ZZ(n));
    IExpr series = Symbols.applyBuiltIn(F.Series(F.eval(masked), range));
    KnownTerms terms =
        series instanceof ASTSeriesData data
            ? KnownTerms.of(data, frame)
            : KnownTerms.of(F.List(series), frame).whole();
    return terms.through(n).map(term -> unmask(term, exponents));
  }

  private IExpr maskExponent(IExpr part, Map<IExpr, IExpr> exponents) {
    if (!part.isPower()
        || !(part.exponent() instanceof IRational exponent)
        || exponent.toBigNumerator().bitLength() <= MAX_EXPONENT_BITS
        || part.base().isSymbol()) {
      return F.NIL;
    }
    ISymbol symbol = F.Dummy("exponent$" + exponents.size());
    exponents.put(symbol, exponent);
    return F.Power(part.base(), symbol);
  }

  private IExpr unmask(IExpr term, Map<IExpr, IExpr> exponents) {
    UnaryOperator<IExpr> restore =
        expr -> F.eval(F.subst(expr, p -> p.isSymbol() ? exponents.getOrDefault(p, F.NIL) : F.NIL));
    Predicate<IExpr> isHuge =
        part -> part.isPower() && !part.exponent().isFree(exponents::containsKey, false);
    return restore.apply(
        F.subst(
            term, p -> isHuge.test(p) ? residue(p.base(), restore.apply(p.exponent())) : F.NIL));
  }

  /** A power with a long exponent can be worked out only modulo m. */
  private IExpr residue(IExpr base, IExpr exponent) {
    if (modulus.signum() == 0 || !(base instanceof IRational b && exponent instanceof IInteger k)) {
      throw new NoOpinionException();
    }
    BigInteger residue = b.toBigNumerator().multiply(b.toBigDenominator().modInverse(modulus));
    return F.ZZ(residue.modPow(k.toBigNumerator(), modulus));
  }
}
