package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Says that an exact coefficient has no residue where that is proven, and else that none is known.
 */
public final class MissingResidue {
  private MissingResidue() {}

  /** The coefficient holds a radical, so only a root modulo m could give it a value. */
  public static final class RadicalTermException extends NoAnswerException {
    private static final long serialVersionUID = 1L;

    private RadicalTermException(String message) {
      super(message);
    }
  }

  /** The refusal for a coefficient whose reduction has failed. */
  static SeriesException of(String exponent, IExpr value, BigInteger modulus) {
    boolean proven = isAlgebraic(value) || isTranscendental(value);
    String message =
        "the coefficient of exponent %s, which is %s, has no %sresidue modulo %s"
            .formatted(
                exponent,
                Excerpt.of(Frame.OF_LISTS.fromCoefficient(value)),
                proven ? "" : "known ",
                Excerpt.of(F.ZZ(modulus)));
    if (!proven) {
      return new UnsupportedInputException(message);
    }
    return isAlgebraic(value) && !value.isFree(MissingResidue::isRadical, false)
        ? new RadicalTermException(message)
        : new NoAnswerException(message);
  }

  /** Whether this is made of rationals, radicals and parameters, which have a normal form. */
  private static boolean isAlgebraic(IExpr value) {
    if (value.isPlus() || value.isTimes()) {
      return ((IAST) value).forAll(MissingResidue::isAlgebraic);
    }
    if (value.isPower() && value.exponent().isInteger()) {
      return isAlgebraic(value.base());
    }
    return value.isRational()
        || isRadical(value)
        || (value.isSymbol() && ParameterResidues.hasParameter(value));
  }

  private static boolean isRadical(IExpr value) {
    return value.isComplex()
        || (value.isPower() && value.base().isRational() && value.exponent().isFraction());
  }

  /**
   * Whether this is a + b t for rationals a and b, where t is a rational power of Pi, of E, or of
   * the logarithm of a rational or of x. Another constant may be a rational in disguise.
   */
  private static boolean isTranscendental(IExpr value) {
    if (value.isPlus() || value.isTimes()) {
      return value.size() == 3 && value.first().isRational() && isTranscendental(value.second());
    }
    IExpr base = value.isPower() && value.exponent().isRational() ? value.base() : value;
    return base.isPi()
        || base.isE()
        || base.equals(Domain.LOGARITHM)
        || (base.isLog() && base.first().isRational());
  }
}
