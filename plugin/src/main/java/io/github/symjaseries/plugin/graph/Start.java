package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * How a series starts, which decides the formula for a function of it.
 *
 * @param isPole whether the series is unbounded
 * @param coefficient the leading coefficient of a pole, and otherwise the constant term
 */
public record Start(boolean isPole, IExpr coefficient) {
  /** Whether the series tends to 0. */
  public boolean vanishes() {
    return !isPole && Numbers.isZero(coefficient);
  }

  /**
   * The graph that a formula gives for the start of f. Where f may hold the unknown of an equation,
   * the formula is chosen during the expansion.
   */
  public static Node choose(Node f, Function<Start, Node> formula) {
    if (f.isClosed()
        && !f.holdsUnknown
        && (Polynomials.isPolynomial(f) || Factored.of(f).hasConstant())) {
      return formula.apply(of(Evaluator.evaluate(f, new Goal.Through(0), BigInteger.ZERO), false));
    }
    return new Choice(f, formula, false);
  }

  /**
   * The graph that a formula gives for the sign of f, which is unknown unless f starts with a real
   * term.
   */
  public static Node chooseBySign(Node f, Function<Sign, Node> formula) {
    return new Choice(
        f,
        start -> {
          Lead lead = Lead.of(f);
          Node chosen = formula.apply(lead.sign());
          return lead.exponent().signum() == 0 ? chosen : Cuts.forPositiveVariable(chosen);
        },
        true);
  }

  /** f without its constant term. */
  public Node rest(Node f) {
    if (Numbers.isZero(coefficient)) {
      return f;
    }
    if (f instanceof Sum) {
      List<Node> others = new ArrayList<>(f.operands);
      for (int i = 0; i < others.size(); i++) {
        if (Nodes.valueOf(others.get(i)).filter(coefficient::equals).isPresent()) {
          others.remove(i);
          return Nodes.sum(others);
        }
      }
    }
    return Nodes.subtract(f, Nodes.constant(coefficient));
  }

  private static <V, C> Start of(Result<V, C> result, boolean leading) {
    Series<V> f = result.series();
    if (leading && !f.isZero()) {
      f.requireLeadingTerm("the argument of a function");
    }
    if (!f.hasLeadingTerm() || (!leading && f.valuation() > 0)) {
      Calculus.requireVanishing(f, "the argument of a function");
      return new Start(false, F.C0);
    }
    IExpr coefficient = result.domain().toExpr(result.algebra().leading(f));
    if (!coefficient.isFree(Domain.LOGARITHM)) {
      throw new UnsupportedInputException("the argument of a function starts with a logarithm");
    }
    return new Start(f.valuation() < 0, coefficient);
  }

  static final class Choice extends Node {
    private final Function<Start, Node> formula;
    private final boolean leading;
    private final Map<Start, Node> chosen = new HashMap<>();

    Choice(Node argument, Function<Start, Node> formula, boolean leading) {
      super(List.of(argument));
      this.formula = formula;
      this.leading = leading;
    }

    /** The graphs that the expansions so far have chosen. */
    Collection<Node> chosen() {
      return List.copyOf(chosen.values());
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      return expansion.of(delegate(expansion));
    }

    @Override
    Node delegate(Expansion<?, ?> expansion) {
      return chosen.computeIfAbsent(start(expansion), formula);
    }

    private <V, C> Start start(Expansion<V, C> expansion) {
      Result<?, ?> argument = new Result<>(expansion.domain(), expansion.remember(operand()));
      Result<?, ?> exact =
          expansion
              .guide()
              .<Result<?, ?>>map(guide -> guide.start(operand(), leading))
              .orElse(argument);
      return of(exact, leading);
    }
  }
}
