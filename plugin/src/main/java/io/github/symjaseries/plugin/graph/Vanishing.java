package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.SplitVector;
import io.github.symjaseries.plugin.graph.Decisions.Failure;
import io.github.symjaseries.plugin.graph.FarExponent.Scaled;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Expands a graph that divides by a part of which no term is known, or takes its logarithm. That
 * part is either 0, or x^k (c + O(x)) for some c that is not 0 and some k from its O term on. The
 * second case is expanded once for all c and k: in 1 + x/A - A with A = O(x^2), it shows a pole.
 */
public final class Vanishing {
  /** The leading coefficient c of the part. */
  public static final ISymbol C = F.Dummy("c$");

  private static final int PRECISION = 8;
  private static final int MAX_PARTS = 8;

  /** Tells that an expression in c, k and powers b^k is not zero for any c and k. */
  public interface Nonzero {
    boolean test(IExpr value, long leastK, Map<IExpr, ISymbol> powers);
  }

  private final Decisions decisions = new Decisions();
  private final Expansion<SplitVector, Symbolic> pass = decisions.pass(PRECISION);
  private final Map<IExpr, ISymbol> powers = new LinkedHashMap<>();
  private final IdentityHashMap<Node, Optional<Scaled>> known = new IdentityHashMap<>();
  private final long least;
  private final FarExponent far;

  /** Whether a node was met that has no series for any k. */
  private boolean undefined;

  /** Whether a node was met that has no series, but may have a value. */
  private boolean unexpanded;

  private Vanishing(Node part, long least) {
    this.least = least;
    far = new FarExponent(pass, least, powers);
    Node unit = Nodes.terms(1, k -> C, 0, 1, Order.at(1));
    known.put(part, Optional.of(new Scaled(BigFraction.ONE, unit)));
  }

  /**
   * Why a graph is not the zero series, whatever its O terms hide: it never has the value 0, or at
   * times has no expansion, or else that is undecided.
   *
   * @param failed the decisions of a pass that found the terms of the graph too few
   */
  public static Failure excludeZero(Node graph, Decisions failed, Nonzero nonzero) {
    for (Node part : failed.bare().keySet().stream().limit(MAX_PARTS).toList()) {
      long least = failed.bare().getOrDefault(part, 0L);
      Vanishing late = new Vanishing(part, least);
      Vanishing zero = new Vanishing(part, least);
      if (late.excludes(graph, nonzero) && zero.excludesWithout(graph, part, nonzero)) {
        return late.unexpanded || zero.unexpanded ? Failure.NO_SERIES : Failure.NO_VALUE;
      }
    }
    return Failure.UNDECIDED;
  }

  private boolean excludes(Node graph, Nonzero nonzero) {
    try {
      Optional<Scaled> value = of(graph);
      return value.isPresent()
          ? hasNonzeroTerm(pass, value.get().series(), nonzero)
          : undefined && areSound(nonzero);
    } catch (SeriesException | PrecisionTooLowException undecided) {
      return false;
    }
  }

  private boolean excludesWithout(Node graph, Node part, Nonzero nonzero) {
    try {
      return hasNonzeroTerm(pass.with(part, pass.algebra().zero()), graph, nonzero);
    } catch (SeriesException | PrecisionTooLowException e) {
      return isFinal(e) && areSound(nonzero);
    }
  }

  /** Whether an exception from a pass says that there is no series. */
  private boolean isFinal(RuntimeException e) {
    unexpanded |= decisions.failure() == Failure.NO_SERIES;
    return (e instanceof NoAnswerException || e instanceof UnsupportedInputException)
        && decisions.failure() != Failure.UNDECIDED;
  }

  private boolean hasNonzeroTerm(Expansion<?, ?> bound, Node node, Nonzero nonzero) {
    return bound.remember(node).hasLeadingTerm()
        && nonzero.test(bound.leadingCoefficient(node), least, powers)
        && areSound(nonzero);
  }

  private boolean areSound(Nonzero nonzero) {
    return Stream.concat(decisions.nonzero().stream(), decisions.finite().stream())
        .allMatch(c -> nonzero.test(c, least, powers));
  }

  /** The value of a node, if some rule gives it. */
  private Optional<Scaled> of(Node node) {
    Optional<Scaled> value = known.get(node);
    if (value == null) {
      List<Scaled> values = new ArrayList<>();
      node.operands.forEach(operand -> of(operand).ifPresent(values::add));
      boolean unchanged = values.equals(node.operands.stream().map(Scaled::plain).toList());
      if (!unchanged) {
        value = values.size() < node.operands.size() ? Optional.empty() : byRule(node, values);
      } else if (node instanceof Start.Choice && node.holdsUnknown) {
        value = of(node.delegate(pass)); // the part may be one of its formula
      } else {
        value = Optional.of(Scaled.plain(node));
      }
      known.put(node, value);
    }
    return value;
  }

  private Optional<Scaled> byRule(Node node, List<Scaled> values) {
    Scaled f = values.get(0);
    if (node instanceof Sum) {
      return Optional.of(far.sum(values));
    }
    if (node instanceof Product product) {
      return Optional.of(ofProduct(product.factors.size(), values));
    }
    if (node instanceof Power power) {
      return Optional.of(
          new Scaled(f.rate().multiply(power.exponent), Nodes.power(f.series(), power.exponent)));
    }
    if (node instanceof Logarithm) {
      Node ofPower = logarithm(FarExponent.exponent(f));
      return Optional.of(Scaled.plain(Nodes.add(ofPower, Nodes.log(f.series()))));
    }
    if (node instanceof Exponential && f.rate().signum() == 0) {
      IExpr constant = new Result<>(pass.domain(), pass.of(f.series())).coefficient(0);
      IExpr rate = F.eval(F.D(F.D(constant, Domain.LOGARITHM), FarExponent.K));
      if (rate instanceof IRational q && !q.isZero()) {
        Node rest = Nodes.subtract(f.series(), logarithm(F.eval(F.Times(q, FarExponent.K))));
        return Optional.of(new Scaled(RationalDomain.INSTANCE.of(q), Nodes.exp(rest)));
      }
      if (!rate.isFree(FarExponent.K)) {
        return Optional.empty();
      }
    }
    if (node instanceof Derivative) {
      return Optional.of(far.derivative(f));
    }
    if (node instanceof Integral && f.rate().signum() != 0) {
      return far.integral(f);
    }
    if (node instanceof Substitution.Compose && values.get(1).rate().signum() >= 0) {
      Node inner = far.atRate(values.get(1), BigFraction.ZERO);
      Optional<Scaled> composed = far.compose(f, inner);
      if (composed.isPresent() && pass.of(inner).valuation() > 0) {
        return composed;
      }
    }
    return node instanceof Repetition ? Optional.empty() : ofFunction(node, values);
  }

  /** The logarithm of x^e. */
  private static Node logarithm(IExpr e) {
    return Nodes.multiply(Nodes.constant(e), Nodes.log(Nodes.variable()));
  }

  private static Scaled ofProduct(int factors, List<Scaled> values) {
    BigFraction rate = BigFraction.ZERO;
    for (int i = 0; i < values.size(); i++) {
      rate = i < factors ? rate.add(values.get(i).rate()) : rate.subtract(values.get(i).rate());
    }
    List<Node> series = values.stream().map(Scaled::series).toList();
    return new Scaled(
        rate, new Product(series.subList(0, factors), series.subList(factors, series.size())));
  }

  /**
   * An operand with a power x^k in it must have a zero for all k, or a pole for all k. The least k
   * then shows which formula the node takes, and whether it has a series.
   */
  private Optional<Scaled> ofFunction(Node node, List<Scaled> values) {
    Expansion<SplitVector, Symbolic> sample = pass;
    for (int i = 0; i < values.size(); i++) {
      Scaled f = values.get(i);
      if (f.rate().signum() != 0 && far.lowest(f).signum() != f.rate().signum()) {
        return Optional.empty();
      }
      Node power = Nodes.power(Nodes.variable(), f.rate().multiply(least));
      sample = sample.with(node.operands.get(i), pass.of(Nodes.multiply(power, f.series())));
    }
    try {
      sample.of(node);
    } catch (NoAnswerException | UnsupportedInputException e) {
      undefined |= isFinal(e);
      return Optional.empty();
    }
    if (node.delegate(sample) != node) {
      return of(node.delegate(sample));
    }
    Expansion<SplitVector, Symbolic> bound = pass;
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).rate().signum() < 0) {
        return Optional.empty();
      }
      bound =
          bound.with(node.operands.get(i), pass.of(far.atRate(values.get(i), BigFraction.ZERO)));
    }
    return Optional.of(Scaled.plain(terms(bound.of(node))));
  }

  private Node terms(Series<SplitVector> f) {
    SplitVector terms = pass.algebra().terms(f);
    int count = pass.algebra().ring().length(terms);
    return Nodes.terms(
        count, k -> pass.domain().term(terms, k), f.valuation(), f.ramification(), f.order());
  }
}
