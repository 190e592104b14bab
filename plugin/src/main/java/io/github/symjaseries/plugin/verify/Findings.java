package io.github.symjaseries.plugin.verify;

import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The outcomes of all checks. */
public record Findings(Outcome identity, Evidence evidence) {
  /** The value of {@code SeriesVerify}. */
  public IExpr toAssociation(IExpr result) {
    Optional<Outcome> doubt = identity.passed() ? evidence.doubt() : Optional.of(identity);
    Report report =
        new Report()
            .put("Verified", F.booleSymbol(doubt.isEmpty()))
            .put("SymjaOrder", order(evidence.symja()))
            .put("IdentityOrder", order(identity))
            .put("WitnessOrder", order(evidence.witness()));
    if (doubt.isEmpty()) {
      evidence.symja().exponent().ifPresent(k -> report.put("SymjaDiffersAt", k));
    } else {
      doubt
          .get()
          .exponent()
          .or(() -> evidence.doubt().flatMap(Outcome::exponent))
          .ifPresent(k -> report.put("Exponent", k));
      report.put("Reason", F.stringx(doubt.get().failure().orElse("there is no term to check")));
    }
    return report.put("Result", result).toAssociation();
  }

  private static IExpr order(Outcome outcome) {
    return outcome.order().<IExpr>map(k -> k).orElse(S.None);
  }
}
