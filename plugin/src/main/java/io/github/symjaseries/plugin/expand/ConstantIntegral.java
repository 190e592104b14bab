package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A definite integral that is free of x. Symja's value, which is 0 for that of t^2/Sqrt(1 - t^2)
 * from 0 to 1, is compared with a {@link Quadrature}.
 */
public final class ConstantIntegral {
  private final IExpr f;
  private final ISymbol t;
  private final IExpr from;
  private final IExpr to;
  private final SampleValues samples;

  /** For an evaluated integrand and limits. */
  public ConstantIntegral(IExpr f, ISymbol t, IExpr from, IExpr to) {
    this.f = f;
    this.t = t;
    this.from = from;
    this.to = to;
    this.samples = SampleValues.fractions(t);
  }

  /** The value, which the quadrature must confirm unless the integrand is a polynomial. */
  IExpr confirmedValue() {
    if (isOfPolynomial()) {
      return difference(CalculusRules.primitiveOfPolynomial(f, t));
    }
    Quadrature measured = measure().orElseThrow(() -> refusal("is not seen to converge"));
    return confirmed(Constants.quietly(integral()), measured);
  }

  /** The value that Symja gave for an integral in the input, unless the quadrature refutes it. */
  public IExpr unlessRefuted(IExpr value) {
    if (isOfPolynomial() || number(value).isNaN()) {
      return value;
    }
    return measure().map(measured -> confirmed(value, measured)).orElse(value);
  }

  /** Symja's limits at the ends of a range are often wrong where its antiderivative is right. */
  private IExpr confirmed(IExpr value, Quadrature measured) {
    if (measured.confirms(number(value))) {
      return value;
    }
    IExpr plain = difference(Constants.quietly(F.binaryAST2(S.Integrate, f, t)));
    if (!measured.confirms(number(plain))) {
      throw refusal("has no value in Symja that passes a numerical check");
    }
    return plain;
  }

  private boolean isOfPolynomial() {
    return f.isPolynomial(t) && !from.isDirectedInfinity() && !to.isDirectedInfinity();
  }

  private Optional<Quadrature> measure() {
    return Quadrature.of(samples.of(f), t, samples.of(from), samples.of(to));
  }

  private Complex number(IExpr value) {
    return value.isPresent() && value.isFree(t)
        ? Quadrature.number(samples.of(value))
        : Complex.NaN;
  }

  private IExpr difference(IExpr primitive) {
    return Constants.quietly(F.Subtract(F.subs(primitive, t, to), F.subs(primitive, t, from)));
  }

  private IAST integral() {
    return F.binaryAST2(S.Integrate, f, F.List(t, from, to));
  }

  private UnsupportedInputException refusal(String cause) {
    return new UnsupportedInputException(Excerpt.of(integral()) + " " + cause);
  }
}
