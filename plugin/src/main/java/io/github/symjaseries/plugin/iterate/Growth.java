package io.github.symjaseries.plugin.iterate;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.ISymbol;

/** Bounds on the functions that occur in exponents, from bounds on their arguments. */
final class Growth {
  /** Arguments are capped here where only their least value is used. */
  private static final double LARGE = 1e15;

  /** An exponential is bounded by its value at no more than this exponent, times a polynomial. */
  private static final int MAX_EXPONENT = 64;

  private static final int EXPONENTIAL_DEGREE = 4;
  private static final Enclosure UNIT = Enclosure.between(Enclosure.of(-1), Enclosure.ONE);
  private static final Enclosure FRACTION = Enclosure.between(Enclosure.ZERO, Enclosure.ONE);
  private static final Enclosure HALF = Enclosure.of(BigFraction.ONE_HALF);

  /** Functions of any argument. */
  private static final Map<ISymbol, UnaryOperator<Enclosure>> UNARY =
      Map.of(
          Arithmetic.WHOLE, a -> a,
          S.Floor, Growth::floor,
          S.Ceiling, a -> floor(a.negate()).negate(),
          S.Round, a -> floor(a.plus(HALF)),
          S.IntegerPart, a -> a.plus(UNIT),
          S.Abs, a -> a.max(a.negate()),
          S.Boole, a -> FRACTION,
          S.MoebiusMu, a -> UNIT,
          S.Factorial,
              a ->
                  a.isAtLeast(0)
                      ? exponential(2, a.minus(Enclosure.of(2))).stronger(HALF.orMore())
                      : Enclosure.UNKNOWN);

  /** Sequences, for arguments n from 1 up. Each entry is a classical lower bound. */
  private static final Map<ISymbol, UnaryOperator<Enclosure>> SEQUENCES =
      Map.ofEntries(
          Map.entry(S.Prime, n -> n.times(atLeast(n, x -> Math.max(1, Math.log(x))))),
          Map.entry(S.PrimePi, n -> atLeast(n, x -> Math.log(x) / 2 - 1)),
          Map.entry(S.EulerPhi, n -> atLeast(n, x -> Math.sqrt(x / 2))),
          Map.entry(S.Fibonacci, n -> exponential(1.5, n.minus(Enclosure.of(2)))),
          Map.entry(S.LucasL, n -> exponential(1.5, n.minus(Enclosure.ONE))),
          Map.entry(S.CatalanNumber, n -> exponential(2, n.minus(Enclosure.of(2)))),
          Map.entry(S.Factorial2, n -> n),
          Map.entry(S.PartitionsP, n -> n),
          Map.entry(S.BellB, n -> n),
          Map.entry(S.PolygonalNumber, n -> binomial(n.plus(Enclosure.ONE), Enclosure.of(2))),
          Map.entry(S.HarmonicNumber, n -> atLeast(n, x -> Math.max(1, Math.log(x)))),
          Map.entry(S.Log, n -> atLeast(n, Math::log)));

  private static final Map<ISymbol, BinaryOperator<Enclosure>> BINARY =
      Map.of(
          S.Power, Growth::power,
          S.Binomial, Growth::binomial,
          S.Quotient, (a, b) -> floor(a.times(power(b, Enclosure.of(-1)))),
          S.Mod,
              (a, m) -> m.isPositive() ? Enclosure.between(Enclosure.ZERO, m) : Enclosure.UNKNOWN,
          S.DivisorSigma,
              (r, n) ->
                  !n.isAtLeast(1) || r.lower() == null
                      ? Enclosure.UNKNOWN
                      : (r.isAtLeast(1) ? n : Enclosure.ONE).orMore(),
          S.GCD, (a, b) -> a.isAtLeast(1) ? Enclosure.between(Enclosure.ONE, a) : Enclosure.UNKNOWN,
          S.LCM,
              (a, b) ->
                  a.isAtLeast(1) && b.isAtLeast(1) ? a.stronger(b).orMore() : Enclosure.UNKNOWN);

  /** Functions of any number of arguments. */
  private static final Map<ISymbol, BinaryOperator<Enclosure>> FOLDED =
      Map.of(
          S.Plus, Enclosure::plus,
          S.Times, Enclosure::times,
          S.Max, Enclosure::max,
          S.Min, (a, b) -> a.negate().max(b.negate()).negate());

  private Growth() {}

  static boolean knows(ISymbol head) {
    return Stream.of(UNARY, SEQUENCES, BINARY, FOLDED).anyMatch(table -> table.containsKey(head));
  }

  static Enclosure of(ISymbol head, List<Enclosure> arguments) {
    BinaryOperator<Enclosure> binary =
        (arguments.size() == 2 && BINARY.containsKey(head) ? BINARY : FOLDED).get(head);
    if (binary != null) {
      return arguments.stream().reduce(binary).orElse(Enclosure.UNKNOWN);
    }
    if (arguments.size() != 1) {
      return Enclosure.UNKNOWN;
    }
    Enclosure argument = arguments.get(0);
    UnaryOperator<Enclosure> sequence = SEQUENCES.get(head);
    return sequence != null && argument.isAtLeast(1)
        ? sequence.apply(argument).orMore()
        : UNARY.getOrDefault(head, a -> Enclosure.UNKNOWN).apply(argument);
  }

  private static Enclosure floor(Enclosure a) {
    Enclosure low = a.minus(Enclosure.ONE);
    return Enclosure.between(a.isAtLeast(0) ? low.stronger(Enclosure.ZERO) : low, a);
  }

  private static Enclosure power(Enclosure base, Enclosure exponent) {
    BigFraction r = exponent.constant();
    if (r != null && isSmallInteger(r.abs())) {
      Enclosure power = base.pow(r.abs().intValue());
      return RayPolynomial.sign(r) >= 0 ? power : reciprocal(power);
    }
    if (base.equals(Enclosure.of(-1))) {
      return UNIT;
    }
    if (!base.isAtLeast(1) || exponent.equals(Enclosure.UNKNOWN)) {
      return Enclosure.UNKNOWN;
    }
    if (!exponent.isAtLeast(0)) {
      return exponent.negate().isAtLeast(0) ? FRACTION : Enclosure.ZERO.orMore();
    }
    double least = least(exponent);
    Enclosure byBase = base.orMore().pow((int) Math.min(least, EXPONENTIAL_DEGREE));
    return exponential(least(base), exponent)
        .stronger(byBase.stronger(atLeast(base, x -> Math.pow(x, least))));
  }

  static Enclosure reciprocal(Enclosure a) {
    BigFraction constant = a.constant();
    BigFraction least = a.least();
    if (constant != null && RayPolynomial.sign(constant) != 0) {
      return Enclosure.of(constant.reciprocal());
    }
    if (least == null || RayPolynomial.sign(least) <= 0) {
      return Enclosure.UNKNOWN;
    }
    BigFraction negatedMost = a.negate().least();
    return Enclosure.between(
        negatedMost == null ? Enclosure.ZERO : Enclosure.of(negatedMost.negate().reciprocal()),
        Enclosure.of(least.reciprocal()));
  }

  /**
   * A lower bound on b^e for b &gt;= 1. With e = s + d for a number s and d &gt;= 0, it is b^s (1 +
   * d (1 - 1/b)/4)^4, since log b &gt;= 1 - 1/b and exp(y) &gt;= (1 + y/4)^4.
   */
  private static Enclosure exponential(double base, Enclosure exponent) {
    if (!exponent.isAtLeast(-MAX_EXPONENT)) {
      return Enclosure.ZERO.orMore();
    }
    BigFraction b = new BigFraction(Math.max(1, Math.floor(Math.min(base, MAX_EXPONENT) * 8) / 8));
    int s = (int) Math.floor(Math.min(least(exponent), MAX_EXPONENT));
    Enclosure rate =
        Enclosure.of(BigFraction.ONE.subtract(b.reciprocal()).divide(EXPONENTIAL_DEGREE));
    Enclosure factor = Enclosure.ONE.plus(rate.times(exponent.orMore().minus(Enclosure.of(s))));
    Enclosure start = Enclosure.of(b.pow(s));
    return start.times(factor.pow(EXPONENTIAL_DEGREE)).stronger(start).orMore();
  }

  /** A polynomial for a fixed r, and otherwise at least n where r is from 1 to n - 1. */
  private static Enclosure binomial(Enclosure n, Enclosure r) {
    BigFraction fixed = r.constant();
    if (fixed != null && isSmallInteger(fixed)) {
      Enclosure product = Enclosure.ONE;
      for (int i = 0; i < fixed.intValue(); i++) {
        product =
            product.times(n.minus(Enclosure.of(i))).times(Enclosure.of(new BigFraction(1, i + 1)));
      }
      return product;
    }
    if (r.isAtLeast(1) && n.minus(r).isAtLeast(1)) {
      return n.orMore();
    }
    return r.isAtLeast(0) && n.minus(r).isAtLeast(0) ? Enclosure.ONE.orMore() : Enclosure.UNKNOWN;
  }

  static boolean isSmallInteger(BigFraction r) {
    return r.getDenominator().equals(BigInteger.ONE)
        && RayPolynomial.sign(r) >= 0
        && r.doubleValue() <= Enclosure.MAX_DEGREE;
  }

  /** A lower bound on an increasing function: its value at the least argument, rounded down. */
  private static Enclosure atLeast(Enclosure argument, DoubleUnaryOperator increasing) {
    double value = Math.min(increasing.applyAsDouble(least(argument)), LARGE);
    return Enclosure.of((long) Math.floor(value == 1 ? 1 : value * (1 - 1e-9))).orMore();
  }

  private static double least(Enclosure bounded) {
    BigFraction least = Objects.requireNonNull(bounded.least());
    return least.compareTo(new BigFraction(LARGE)) > 0 ? LARGE : least.doubleValue();
  }
}
