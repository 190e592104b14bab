package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.work.Interrupts;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Numerical integrals by the tanh-sinh rule, which allows singularities at the ends of the range.
 * They check Symja's definite integrals, which may jump across a cut or ignore a pole.
 *
 * @param value the integral
 * @param size the integral of the absolute value
 */
record Quadrature(Complex value, double size) {
  private static final double TOLERANCE = 1e-6;

  /** The absolute value has kinks, so its sums converge more slowly. */
  private static final double SIZE_TOLERANCE = 1e-2;

  private static final int FIRST_STEPS = 8;
  private static final int MAX_STEPS = 256;

  /** At this argument of the rule, a node is 10^-37 of the range from its end. */
  private static final int REACH = 4;

  /** The integral along a straight path, or empty unless it is seen to converge absolutely. */
  static Optional<Quadrature> of(IExpr f, ISymbol t, IExpr from, IExpr to) {
    if (from.isDirectedInfinity()) {
      IExpr middle = to.isDirectedInfinity() ? F.C0 : to;
      return of(F.Negate(f), t, middle, from)
          .flatMap(first -> of(f, t, middle, to).map(first::plus));
    }
    Complex a = number(from);
    Complex b = number(to.isDirectedInfinity() ? to.first() : to);
    if (!to.isDirectedInfinity() && a.equals(b) && !a.isNaN()) {
      return Optional.of(new Quadrature(Complex.ZERO, 0));
    }
    Map<Double, Complex> known = new HashMap<>();
    DoubleFunction<Complex> term =
        u -> known.computeIfAbsent(u, v -> term(f, t, a, b, to.isDirectedInfinity(), v));
    Optional<Quadrature> coarse = sum(term, FIRST_STEPS);
    for (int steps = 2 * FIRST_STEPS; steps <= MAX_STEPS && coarse.isPresent(); steps *= 2) {
      Optional<Quadrature> fine = sum(term, steps);
      if (fine.filter(coarse.get()::isNear).isPresent()) {
        return fine;
      }
      coarse = fine;
    }
    return Optional.empty();
  }

  /** Whether a number is this integral. */
  boolean confirms(Complex claimed) {
    return value.subtract(claimed).norm() <= TOLERANCE * size;
  }

  /** The machine value of a constant, or NaN. */
  static Complex number(IExpr constant) {
    return EvalEngine.get().evalQuiet(F.N(constant)) instanceof INumber number
        ? new Complex(number.reDoubleValue(), number.imDoubleValue())
        : Complex.NaN;
  }

  private Quadrature plus(Quadrature other) {
    return new Quadrature(value.add(other.value), size + other.size);
  }

  private boolean isNear(Quadrature other) {
    return confirms(other.value) && Math.abs(size - other.size) <= SIZE_TOLERANCE * size;
  }

  /** Each half of the sum ends where the numbers give out, and must have died away by then. */
  private static Optional<Quadrature> sum(DoubleFunction<Complex> term, int steps) {
    Quadrature sum = new Quadrature(Complex.ZERO, 0);
    double edges = 0;
    for (int direction : new int[] {-1, 1}) {
      double last = Double.NaN;
      for (int k = 0; k < REACH * steps; k++) {
        Interrupts.check();
        Complex next = term.apply((direction < 0 ? -k - 1.0 : k) / steps);
        if (!Double.isFinite(next.norm())) {
          if (k < 2 * steps) {
            return Optional.empty();
          }
          break;
        }
        last = next.norm();
        sum = sum.plus(new Quadrature(next.divide(steps), last / steps));
      }
      edges += last;
    }
    return edges <= SIZE_TOLERANCE * SIZE_TOLERANCE * sum.size
        ? Optional.of(sum)
        : Optional.empty();
  }

  /**
   * f(t) dt/du, where t runs from a to b, or from a in the direction b, as u runs over all reals.
   */
  private static Complex term(IExpr f, ISymbol t, Complex a, Complex b, boolean ray, double u) {
    double e = Math.exp(Math.PI * Math.sinh(u));
    double speed = Math.PI * Math.cosh(u) * e;
    Complex length = ray ? b : b.subtract(a);
    Complex point =
        ray || u < 0
            ? a.add(length.multiply(ray ? e : e / (1 + e)))
            : b.subtract(length.divide(1 + e));
    if (point.isNaN()) {
      return point;
    }
    IExpr at = point.getImaginary() == 0 ? F.num(point.getReal()) : F.complexNum(point);
    return number(F.subs(f, t, at))
        .multiply(length)
        .multiply(ray ? speed : speed / (1 + e) / (1 + e));
  }
}
