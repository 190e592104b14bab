package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The numerical values of one atom at {@link SamplePoint}s, by Symja's {@code N}. */
final class Samples {
  /** A higher power would magnify the rounding error of a machine number too much. */
  private static final int MAX_MACHINE_EXPONENT = 1_000_000;

  /** A value below 2^-this may be the rounding error of a zero. */
  private static final int SUSPECT_BITS = 20;

  private static final Set<IExpr> MANY_VALUED =
      Set.of(
          S.Power, S.Log, S.ArcSin, S.ArcCos, S.ArcTan, S.ArcCot, S.ArcSinh, S.ArcCosh, S.ArcTanh,
          S.ArcCoth);

  private record Request(long root, SamplePoint point, int digits) {}

  private final Function<Exponent, IExpr> powers;
  private final Map<Request, Optional<BigFloat>> known = new ConcurrentHashMap<>();
  private final Map<Request, Double> spreads = new ConcurrentHashMap<>();

  Samples(Function<Exponent, IExpr> powers) {
    this.powers = powers;
  }

  /** The value of a polynomial's terms at a point, if all of its atoms have one there. */
  static Optional<List<BigFloat>> terms(Polynomial polynomial, SamplePoint point, int digits) {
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
   * How many digits this power can hide, at a point: Tanh(1000) - 1 is as small as Cosh(1000)^2 is
   * large. It is the total size, in digits, of all its parts, and is infinite if one is a special
   * function, whose values Symja may not find to every digit.
   */
  double depth(Exponent exponent, SamplePoint point) {
    IExpr root = root(exponent.denominator(), point);
    double own = at(exponent, point, 2 * MachineFloat.DIGITS).map(Samples::size).orElse(0.0);
    return own + depth(root);
  }

  private static double depth(IExpr constant) {
    if (!(constant instanceof IAST call)) {
      return 0;
    }
    if (!isElementary(call.head())) {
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

  static boolean isElementary(IExpr head) {
    return Analyticity.SINGLE_VALUED.contains(head) || MANY_VALUED.contains(head);
  }

  /** How many bits the part of this power that is farthest from 1 in size lies from it. */
  double spread(Exponent exponent, SamplePoint point) {
    return spreads.computeIfAbsent(
        new Request(exponent.denominator(), point, MachineFloat.DIGITS),
        request -> spread(root(request.root, point)));
  }

  /** Small numbers do not count, as they are not what is left of a cancellation. */
  private static double spread(IExpr constant) {
    if (constant.isFunction()) {
      return 0;
    }
    double own =
        Numerics.evaluate(constant, MachineFloat.DIGITS)
            .map(BigFloat::magnitude)
            .orElse(Double.POSITIVE_INFINITY);
    return constant instanceof IAST call
        ? call.stream().mapToDouble(Samples::spread).reduce(Math.abs(own), Math::max)
        : Math.max(0, own);
  }

  private IExpr root(long degree, SamplePoint point) {
    return point.substitute(powers.apply(new Exponent(1, degree)));
  }

  private Optional<BigFloat> at(Exponent exponent, SamplePoint point, int digits) {
    if (digits == MachineFloat.DIGITS && Math.abs(exponent.numerator()) > MAX_MACHINE_EXPONENT) {
      return Optional.empty(); // such a power would magnify the rounding error too much
    }
    Request request = new Request(exponent.denominator(), point, digits);
    if (!known.containsKey(request)) {
      known.put(request, settle(root(request.root, point), digits));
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

  static boolean agree(BigFloat a, BigFloat b) {
    return a.add(b.negate()).magnitude() < b.magnitude() - SUSPECT_BITS;
  }
}
