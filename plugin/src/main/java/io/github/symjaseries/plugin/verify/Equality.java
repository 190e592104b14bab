package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.verify.identity.Tolerance;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** Whether two coefficients are the same: exactly, modulo m, or within {@link Tolerance}. */
public final class Equality {
  private final @Nullable Domain<?, ?> residues;

  /** The equality modulo m, or the exact one if m is 0. */
  public Equality(BigInteger modulus) {
    residues = modulus.signum() == 0 ? null : ResidueDomain.withRoots(modulus);
  }

  /**
   * Compares two constants.
   *
   * @param scale what a float is measured by if the other constant is zero
   */
  boolean holds(IExpr a, IExpr b, IExpr scale) {
    if (a.equals(b)) {
      return true;
    }
    if (residues != null) {
      Optional<IExpr> residue = residue(residues, a);
      return residue.isPresent() && residue.equals(residue(residues, b));
    }
    Symbolic u = Symbolic.of(a);
    Symbolic v = Symbolic.of(b);
    if (u.isExact() && v.isExact()) {
      return !u.subtract(v).differsFromZero();
    }
    if (!u.isZero() && !v.isZero()) {
      return Tolerance.agree(u, v, Math.max(Tolerance.size(a), Tolerance.size(b)));
    }
    Symbolic other = u.isZero() ? v : u;
    return other.isExact() ? other.isZero() : Tolerance.agree(u, v, Tolerance.size(scale));
  }

  /** Whether a constant has a value in this arithmetic. */
  boolean admits(IExpr constant) {
    return residues == null || residue(residues, constant).isPresent();
  }

  private static <C> Optional<IExpr> residue(Domain<?, C> residues, IExpr constant) {
    try {
      return Optional.of(residues.toExpr(residues.of(constant)));
    } catch (OutsideDomainException | NoAnswerException e) {
      return Optional.empty();
    }
  }
}
