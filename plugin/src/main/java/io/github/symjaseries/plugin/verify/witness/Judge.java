package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.verify.Equality;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A source of low terms that does not depend on our reader. It is given expressions in Symja's own
 * heads, without definitions, sums or truncated series. Each method may throw a {@link
 * NoOpinionException}.
 */
interface Judge {
  /** The highest exponent that it is asked about for a list of terms, or for one term. */
  int reach();

  /** How far beyond its own exponent a term is looked for in the residual of an equation. */
  int lookahead();

  /** The terms of an expression through x^n. */
  KnownTerms terms(IExpr expr, Frame frame, int n);

  /** How far the claimed terms, through x^n, are those of an expression. */
  Outcome check(IExpr expr, Frame frame, KnownTerms claimed, int n);

  /**
   * About the exponent of an expression's first term, or infinity if that is beyond the bound.
   *
   * @param typical the terms that the expression is made from, as a hint at their sizes
   */
  double valuation(IExpr expr, Frame frame, KnownTerms typical, double bound);

  /** Whether {@link #valuation} has a meaning for a residual of these claimed terms. */
  boolean canSubstitute(KnownTerms claimed, int n);

  /** The series of a call through x^n, which the caller has yet to confirm. */
  Optional<List<KnownTerms>> guess(WrittenCall formula, int n);

  /** The modulus of the claimed terms, or 0. */
  BigInteger modulus();

  /** How far the claimed terms agree with some that were found, as far as those have residues. */
  default Outcome compare(KnownTerms claimed, KnownTerms found) {
    return Outcome.of(claimed, found, new Equality(modulus()), objection());
  }

  /** The reason for which a term fails. */
  String objection();
}
