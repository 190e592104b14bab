package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The numerical values of one atom, by Symja's {@code N}, where its parameters are set to fixed
 * pseudorandom points. A function that is not known to be analytic counts as a parameter itself:
 * that KroneckerDelta(n) vanishes at every sample proves nothing.
 */
final class Samples {
  /** The points lie in all four quadrants, near and far, so that they meet other branches. */
  static final int POINTS = 8;

  private static final int QUADRANTS = 4;
  private static final int FAR = 200;

  private static final int GRID = 1_000_003;

  /** A value below 2^-this may be the rounding error of a zero. */
  private static final int SUSPECT_BITS = 20;

  private static final Set<IExpr> ELEMENTARY =
      Set.of(
          S.Plus, S.Times, S.Power, S.Log, S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc, S.Sinh, S.Cosh,
          S.Tanh, S.Coth, S.Sech, S.Csch, S.ArcSin, S.ArcCos, S.ArcTan, S.ArcCot, S.ArcSinh,
          S.ArcCosh, S.ArcTanh, S.ArcCoth);

  private static final Set<IExpr> SPECIAL =
      Set.of(S.Gamma, S.Factorial, S.Binomial, S.Pochhammer, S.Beta, S.Erf, S.Erfc, S.ProductLog);

  private record Request(long root, int point, int digits) {}

  private final Function<Exponent, IExpr> powers;
  private final Map<Request, Optional<BigFloat>> known = new ConcurrentHashMap<>();

  Samples(Function<Exponent, IExpr> powers) {
    this.powers = powers;
  }

  /** The value of a polynomial's terms at a point, if all of its atoms have one there. */
  static Optional<List<BigFloat>> terms(Polynomial polynomial, int point, int digits) {
    List<BigFloat> terms = new ArrayList<>();
    for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
      Interrupts.check();
      Monomial monomial = term.getKey();
      BigFloat product = BigFloat.of(term.getValue(), digits);
      for (int i = 0; i < monomial.size(); i++) {
        Optional<BigFloat> power =
            monomial.atom(i).samples().at(monomial.exponent(i), point, digits);
        if (power.isEmpty()) {
          return Optional.empty();
        }
        product = product.multiply(power.get());
      }
      terms.add(product);
    }
    return Optional.of(terms);
  }

  /**
   * How many digits this power can hide, at the first point: Tanh(1000) - 1 is as small as
   * Cosh(1000)^2 is large. It is the total size, in digits, of all its parts, and is infinite if
   * one is a special function, whose values Symja may not find to every digit.
   */
  double depth(Exponent exponent) {
    IExpr root = substitute(powers.apply(new Exponent(1, exponent.denominator())), 0);
    double own = at(exponent, 0, 2 * MachineFloat.DIGITS).map(Samples::size).orElse(0.0);
    return own + depth(root);
  }

  private static double depth(IExpr constant) {
    if (!(constant instanceof IAST call)) {
      return 0;
    }
    if (!ELEMENTARY.contains(call.head())) {
      return Double.POSITIVE_INFINITY;
    }
    double own =
        Numerics.evaluate(call, 2 * MachineFloat.DIGITS)
            .map(Samples::size)
            .orElse(Double.POSITIVE_INFINITY);
    return own + IntStream.range(1, call.size()).mapToDouble(i -> depth(call.get(i))).sum();
  }

  private static double size(BigFloat value) {
    return value.isZero() ? 0 : Math.abs(value.magnitude()) / BigFloat.BITS_PER_DIGIT;
  }

  private static boolean isAnalytic(IExpr head) {
    return ELEMENTARY.contains(head) || SPECIAL.contains(head);
  }

  private Optional<BigFloat> at(Exponent exponent, int point, int digits) {
    if (digits == MachineFloat.DIGITS && Math.abs(exponent.numerator()) > GRID) {
      return Optional.empty(); // such a power would magnify the rounding error too much
    }
    Request request = new Request(exponent.denominator(), point, digits);
    if (!known.containsKey(request)) {
      known.put(
          request, settle(substitute(powers.apply(new Exponent(1, request.root)), point), digits));
    }
    return known
        .getOrDefault(request, Optional.empty())
        .filter(root -> !root.isZero() || exponent.signum() > 0)
        .map(root -> root.pow(exponent.numerator()));
  }

  /** A small value counts only if more digits confirm it; the error of a zero changes with them. */
  private static Optional<BigFloat> settle(IExpr constant, int digits) {
    Optional<BigFloat> value = Numerics.evaluate(constant, digits);
    if (value.isEmpty() || value.get().magnitude() > -SUSPECT_BITS) {
      return value;
    }
    if (digits == MachineFloat.DIGITS) {
      return Optional.empty();
    }
    BigFloat coarse = value.get();
    return Numerics.evaluate(constant, 2 * digits)
        .map(fine -> agree(coarse, fine) ? fine : BigFloat.of(BigInteger.ZERO, digits));
  }

  private static boolean agree(BigFloat a, BigFloat b) {
    return a.add(b.negate()).magnitude() < b.magnitude() - SUSPECT_BITS;
  }

  private static IExpr substitute(IExpr expr, int point) {
    if (expr.isNumericFunction()) {
      return expr;
    }
    if (expr instanceof IAST call && isAnalytic(call.head())) {
      return call.map(argument -> substitute(argument, point), 1);
    }
    Random random = new Random((long) expr.fullFormString().hashCode() * GRID * GRID + point);
    boolean far = point >= QUADRANTS;
    int quadrant = point + (far && random.nextBoolean() ? 2 : 0);
    int size = far ? FAR : 1;
    long re = (GRID / 4L + random.nextInt(GRID)) * ((quadrant + 1) % QUADRANTS < 2 ? size : -size);
    long im = (GRID / 4L + random.nextInt(GRID)) * (quadrant % QUADRANTS < 2 ? size : -size);
    // The transcendental part keeps Symja from taking powers exactly, which can be slow.
    return Calls.plus(F.CC(re, GRID, im, GRID), F.Times(F.QQ(1, FAR), F.Sin(F.C1)));
  }
}
