package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Arithmetic with x^k for a symbol k, which stands for all integers from some least one on. One
 * pass then tells how a series starts for each of them.
 */
public final class FarExponent {
  /** The exponent k, which coefficients may hold. */
  public static final ISymbol K = F.Dummy("k$");

  /** x^(rate k) times a series. */
  public record Scaled(BigFraction rate, Node series) {
    static final Scaled ZERO = plain(Nodes.constant(F.C0));

    static Scaled plain(Node series) {
      return new Scaled(BigFraction.ZERO, series);
    }

    public boolean isZero() {
      return Nodes.valueOf(series).filter(IExpr::isZero).isPresent();
    }

    Scaled times(Node factor) {
      return isZero() ? this : new Scaled(rate, Nodes.multiply(series, factor));
    }
  }

  private final Expansion<?, ?> pass;
  private final long least;
  private final Map<IExpr, ISymbol> powers;

  /**
   * The arithmetic for all k from the least one on.
   *
   * @param powers for each base b, the symbol that stands for b^k; more are added as needed
   */
  FarExponent(Expansion<?, ?> pass, long least, Map<IExpr, ISymbol> powers) {
    this.pass = pass;
    this.least = least;
    this.powers = powers;
  }

  /** The terms of the lowest rate are added, and the others become an O term. */
  Scaled sum(List<Scaled> summands) {
    List<Scaled> terms = summands.stream().filter(f -> !f.isZero()).toList();
    if (terms.isEmpty()) {
      return Scaled.ZERO;
    }
    BigFraction rate = terms.stream().map(Scaled::rate).min(BigFraction::compareTo).orElseThrow();
    return new Scaled(rate, Nodes.sum(terms.stream().map(f -> atRate(f, rate)).toList()));
  }

  /** f over x^(rate k), for a rate that is not above that of f. */
  public Node atRate(Scaled f, BigFraction rate) {
    return f.isZero() || f.rate.equals(rate)
        ? f.series
        : bound(f.series, lowest(new Scaled(f.rate.subtract(rate), f.series)));
  }

  /** The exponent at which f starts for the least k, or a lower bound on it. */
  BigFraction lowest(Scaled f) {
    return f.rate.multiply(least).add(valuation(f.series));
  }

  private BigFraction valuation(Node node) {
    Series<?> f = pass.remember(node);
    long exponent = Math.min(f.valuation(), SeriesAlgebra.MAX_EXPONENT);
    return new BigFraction(exponent, f.ramification());
  }

  /** An O term at an exponent that was found from the valuation of a node. */
  private Node bound(Node source, BigFraction exponent) {
    Series<?> f = pass.remember(source);
    boolean provisional = !f.hasLeadingTerm() && f.order().provisional();
    long whole = (long) Math.floor(Math.min(exponent.doubleValue(), SeriesAlgebra.MAX_EXPONENT));
    return unknown(new Order(whole, provisional));
  }

  static Node unknown(Order order) {
    return Nodes.terms(0, k -> F.C0, order.exponent(), 1, order);
  }

  /** rate k. */
  static IExpr exponent(Scaled f) {
    return F.eval(F.Times(RationalDomain.INSTANCE.toExpr(f.rate), K));
  }

  Scaled derivative(Scaled f) {
    if (f.isZero()) {
      return f;
    }
    Node fromPower = Nodes.multiply(Nodes.monomial(exponent(f), -1), f.series);
    return new Scaled(f.rate, Nodes.add(Nodes.derivative(f.series), fromPower));
  }

  /**
   * The leading term of the integral, which is empty unless f has no pole for any k, or one of an
   * order above 1 for every k. The O term may hide a logarithm.
   */
  Optional<Scaled> integral(Scaled f) {
    if (f.isZero()) {
      return Optional.of(f);
    }
    if (f.rate.signum() < 0 ? lowest(f).add(1).signum() >= 0 : lowest(f).signum() < 0) {
      return Optional.empty();
    }
    BigFraction start = valuation(f.series).add(1);
    IExpr index = Calls.plus(exponent(f), RationalDomain.INSTANCE.toExpr(start));
    Node leading = Nodes.multiply(f.series, Nodes.monomial(F.eval(F.Power(index, F.CN1)), 1));
    BigFraction next = start.add(new BigFraction(1, pass.remember(f.series).ramification()));
    return Optional.of(new Scaled(f.rate, Nodes.add(leading, bound(f.series, next))));
  }

  /**
   * f(g), which is empty unless f vanishes at 0 for every k. If g is b x^w u with u(0) = 1, then
   * x^k becomes b^k x^(w k) u^k.
   */
  Optional<Scaled> compose(Scaled f, Node g) {
    if (f.isZero()) {
      return Optional.of(f);
    }
    if (f.rate.signum() < 0 || lowest(f).signum() <= 0) {
      return Optional.empty();
    }
    if (pass.remember(g).isZero()) {
      return Optional.of(Scaled.ZERO);
    }
    BigFraction w = valuation(g);
    BigFraction rate = f.rate.multiply(w);
    if (!pass.remember(g).hasLeadingTerm() || !f.rate.getDenominator().equals(BigInteger.ONE)) {
      return Optional.of(new Scaled(rate, bound(g, valuation(f.series).multiply(w))));
    }
    IExpr b = pass.leadingCoefficient(g);
    Node unit =
        Nodes.divide(g, Nodes.multiply(Nodes.constant(b), Nodes.power(Nodes.variable(), w)));
    List<Node> factors =
        List.of(
            Nodes.constant(F.eval(F.Power(power(b), F.ZZ(f.rate.getNumerator())))),
            Nodes.power(unit, Nodes.constant(exponent(f))),
            Nodes.composeTermwise(f.series, g));
    return Optional.of(new Scaled(rate, Nodes.product(factors)));
  }

  private IExpr power(IExpr base) {
    return base.isOne() ? base : powers.computeIfAbsent(base, b -> F.Dummy("b$" + powers.size()));
  }
}
