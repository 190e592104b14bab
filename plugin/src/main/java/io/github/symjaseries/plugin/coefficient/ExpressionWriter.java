package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** From the normal form to an evaluated expression. */
final class ExpressionWriter {
  private static final int BRIEF_LENGTH = 60;

  private ExpressionWriter() {}

  static IExpr rational(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE) ? F.ZZ(value.getNumerator()) : F.QQ(value);
  }

  static IExpr write(RationalFunction f) {
    return write(f, Symbolic.EXACT);
  }

  /** The expression, with its rational coefficients rounded to a precision. */
  static IExpr write(RationalFunction f, int digits) {
    if (f.factors().isEmpty()) {
      return Constants.quietly(sum(f.numerator(), f.scale(), digits));
    }
    Polynomial numerator = f.numerator();
    Polynomial top = numerator.primitive();
    IASTAppendable product = F.TimesAlloc(f.factors().size() + 2);
    // Floats are written relative to the leading one, as their common denominator means nothing.
    BigInteger scale = f.scale();
    for (Map.Entry<Polynomial, Integer> factor : f.factors().entrySet()) {
      BigInteger lead = lead(factor.getKey(), digits);
      scale = scale.multiply(lead.pow(factor.getValue()));
      product.append(F.Power(sum(factor.getKey(), lead, digits), F.ZZ(-factor.getValue())));
    }
    BigInteger lead = lead(top, digits);
    product.append(sum(top, lead, digits));
    product.append(term(numerator.lowest(), numerator.content().multiply(lead), scale, digits));
    return Constants.quietly(product);
  }

  /** The start of the expression, for a message. */
  static String brief(RationalFunction f) {
    return brief(write(f));
  }

  static String brief(IExpr expr) {
    String text = expr.toString();
    return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
  }

  private static BigInteger lead(Polynomial p, int digits) {
    return digits == Symbolic.EXACT ? BigInteger.ONE : p.lead().getValue();
  }

  private static IExpr sum(Polynomial p, BigInteger scale, int digits) {
    IASTAppendable sum = F.PlusAlloc(p.size());
    new TreeMap<>(p.terms()).forEach((m, c) -> sum.append(term(m, c, scale, digits)));
    return sum.oneIdentity0();
  }

  private static IExpr term(Monomial monomial, BigInteger numerator, BigInteger scale, int digits) {
    Interrupts.check();
    BigFraction coefficient = Fractions.of(numerator, scale);
    IASTAppendable product = F.TimesAlloc(monomial.size() + 1);
    if (digits != Symbolic.EXACT) {
      product.append(Symbolic.rounded(BigFloat.of(coefficient, digits)).toExpr());
    } else if (!coefficient.equals(BigFraction.ONE)) {
      product.append(rational(coefficient));
    }
    for (int i = 0; i < monomial.size(); i++) {
      product.append(monomial.atom(i).power(monomial.exponent(i)));
    }
    return product.oneIdentity1();
  }
}
