package io.github.symjaseries.console.print;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The text of each nonzero term of a series, and of its O term. Joined, they are the series. */
final class SeriesTerms {
  private final Notation notation;
  private final IAST coefficients;

  /** The positions of the nonzero coefficients, from 1. */
  private final int[] positions;

  private final long lowest;
  private final long order;
  private final long ramification;

  /** The text of x - x0, or of 1/x at infinity. */
  private final String base;

  /** The same, in brackets if it needs them as a factor. */
  private final String factor;

  SeriesTerms(ASTSeriesData series, Notation notation) {
    this.notation = notation;
    IAST list = (IAST) series.get(3);
    coefficients = list;
    positions = IntStream.range(1, list.size()).filter(i -> !isExactZero(list.get(i))).toArray();
    lowest = series.get(4).toIntDefault();
    order = series.get(5).toIntDefault();
    ramification = series.get(6).toIntDefault();
    IExpr variable = series.get(1);
    IExpr point = series.get(2);
    IExpr local;
    if (point.isDirectedInfinity()) {
      local = F.Power(variable, F.CN1);
    } else {
      local = point.isZero() ? variable : F.eval(F.Subtract(variable, point));
    }
    base = notation.text(local);
    factor = local.isSymbol() ? base : "(" + base + ")";
  }

  int count() {
    return positions.length;
  }

  /** The term with its sign; the first goes without a plus. */
  String text(int index) {
    IExpr coefficient = coefficients.get(positions[index]);
    long exponent = lowest + positions[index] - 1;
    String term;
    if (exponent == 0) {
      term = notation.text(coefficient);
    } else if (coefficient instanceof IRational rational) {
      term = rationalTerm(rational, exponent);
    } else {
      String text = notation.text(coefficient);
      String operator = exponent > 0 ? "*" : "/";
      term = (isFactor(coefficient) ? text : "(" + text + ")") + operator + power(exponent);
    }
    return index == 0 || term.startsWith("-") ? term : "+" + term;
  }

  String orderText() {
    String plus = positions.length == 0 ? "" : "+";
    return plus + "O" + notation.open() + base + notation.close() + "^" + exponent(order);
  }

  private String rationalTerm(IRational coefficient, long exponent) {
    BigInteger numerator = coefficient.toBigNumerator();
    BigInteger denominator = coefficient.toBigDenominator();
    boolean whole = denominator.equals(BigInteger.ONE);
    String power = power(exponent);
    if (exponent < 0) {
      return numerator + "/" + (whole ? power : "(" + denominator + "*" + power + ")");
    }
    String divisor = whole ? "" : "/" + denominator;
    if (numerator.abs().equals(BigInteger.ONE)) {
      return (numerator.signum() < 0 ? "-" : "") + power + divisor;
    }
    return numerator + divisor + "*" + power;
  }

  /** The base to the power |k| / ramification. */
  private String power(long k) {
    long size = Math.abs(k);
    if (size == ramification) {
      return factor;
    }
    if (2 * size == ramification) {
      return "Sqrt" + notation.open() + base + notation.close();
    }
    return factor + "^" + exponent(size);
  }

  private String exponent(long k) {
    if (k % ramification == 0) {
      return k < 0 ? "(" + k / ramification + ")" : Long.toString(k / ramification);
    }
    long common = BigInteger.valueOf(k).gcd(BigInteger.valueOf(ramification)).longValue();
    return "(" + k / common + "/" + ramification / common + ")";
  }

  /** Whether the text of the coefficient binds at least as tightly as a product. */
  private static boolean isFactor(IExpr c) {
    if (c instanceof IComplex complex) {
      return complex.re().isZero();
    }
    return c.isSymbol() || c.isReal() || c.isTimes() || c.isPower() || isPlainCall(c);
  }

  private static boolean isPlainCall(IExpr c) {
    return c instanceof IAST call && !(c instanceof ASTSeriesData) && !Notation.isOperator(call);
  }

  /** Symja's own test takes a tiny floating-point number for zero. */
  private static boolean isExactZero(IExpr c) {
    return c.isInteger() && c.isZero();
  }
}
