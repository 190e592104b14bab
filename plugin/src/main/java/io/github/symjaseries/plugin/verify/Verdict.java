package io.github.symjaseries.plugin.verify;

import java.math.BigInteger;
import java.util.function.Function;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The outcomes of both checks. The identity decides, since Symja's Series has known faults. */
public record Verdict(Outcome identity, Outcome symja) {
  /**
   * The value of {@code SeriesVerify}.
   *
   * @param offset the exponent of the term that was compared as the constant one
   */
  public IExpr toAssociation(IExpr result, BigInteger offset) {
    Function<IRational, IExpr> shift = k -> k.add(F.ZZ(offset)).normalize();
    Report report =
        new Report()
            .put("Verified", F.booleSymbol(identity.passed()))
            .put("SymjaOrder", symja.order().map(shift).orElse(S.None))
            .put("IdentityOrder", identity.order().map(shift).orElse(S.None));
    if (identity.passed()) {
      symja.exponent().map(shift).ifPresent(k -> report.put("SymjaDiffersAt", k));
    } else {
      identity.exponent().or(symja::exponent).map(shift).ifPresent(k -> report.put("Exponent", k));
      report.put("Reason", F.stringx(identity.failure().orElse("there is no term to check")));
    }
    return report.put("Result", result).toAssociation();
  }
}
