package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SplitVector;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What symbolic passes over a graph took for granted. A symbol counts as nonzero in a divisor,
 * under a root and in the proof that a sum ends. So the result of a pass holds for particular
 * values of its symbols only if none of the coefficients that are noted here vanishes at them.
 */
public final class Decisions {
  /** Functions whose formula at a symbol hides their poles, as it does not divide. */
  private static final Set<IExpr> WITH_POLES =
      Set.of(
          S.Tan,
          S.Cot,
          S.Sec,
          S.Csc,
          S.Tanh,
          S.Coth,
          S.Sech,
          S.Csch,
          S.Gamma,
          S.Factorial,
          S.PolyGamma,
          S.HarmonicNumber,
          S.Zeta,
          S.Beta,
          S.CatalanNumber);

  private static final Set<IExpr> POLE_AT_ZERO =
      Set.of(S.BesselK, S.BesselY, S.HankelH1, S.HankelH2, S.SphericalBesselY, S.ExpIntegralE);

  /** Why a pass failed. */
  public enum Failure {
    /** A part is infinite, so the graph has no value. */
    NO_VALUE,
    /**
     * A part is outside what an expansion is defined for, as A[1 + x], Exp[1/x], x^a and an endless
     * sum of units are.
     */
    NO_SERIES,
    /** The graph may well have a series. */
    UNDECIDED
  }

  private final Set<IExpr> nonzero = new LinkedHashSet<>();
  private final Set<IExpr> finite = new LinkedHashSet<>();
  private final Map<Node, Long> bare = new LinkedHashMap<>();
  private final List<Node> onCut = new ArrayList<>();
  private final boolean coarse;
  private OptionalInt below = OptionalInt.empty();
  private Failure failure = Failure.UNDECIDED;
  private @Nullable SeriesException cause;
  private boolean singular;
  private boolean opaque;
  private long span;

  public Decisions() {
    this(false);
  }

  private Decisions(boolean coarse) {
    this.coarse = coarse;
  }

  /**
   * Decisions for passes that take a function without poles for O(1), up to logarithms. That holds
   * at its branch points too, so its formula is not relied on.
   */
  public static Decisions coarse() {
    return new Decisions(true);
  }

  /** A pass whose decisions are noted here. */
  public Expansion<SplitVector, Symbolic> pass(long precision) {
    return Expansion.exact(SymbolicDomain.INSTANCE, precision).notedIn(this);
  }

  /** The coefficients that were taken not to vanish. */
  public Set<IExpr> nonzero() {
    return nonzero;
  }

  /** The values that were taken not to be special: a function at a pole, or a rational exponent. */
  public Set<IExpr> finite() {
    return finite;
  }

  /** The nodes that were an O term alone, with its exponent; inner ones first. */
  Map<Node, Long> bare() {
    return bare;
  }

  /** The kind of the last exception that left a pass. */
  public Failure failure() {
    return failure;
  }

  /** Whether some node had a fractional exponent or a logarithm. */
  public boolean sawSingularity() {
    return singular;
  }

  /**
   * Whether some node was a long sum or product, a reversion or a composition such as A[x A], for
   * which {@link Vanishing} has no exact rule.
   */
  public boolean sawOpaque() {
    return opaque;
  }

  /** The largest exponent that was written in the nodes that were expanded, as 9 in Sin[x]^9. */
  public long span() {
    return span;
  }

  /** How many nodes were met that start on a cut, on a side that their known terms leave open. */
  public int openSides() {
    return onCut.size();
  }

  /** Lets later passes put the i-th of these nodes below the cut if bit i is set, or else above. */
  public void assumeSides(int bits) {
    below = OptionalInt.of(bits);
  }

  Side side(Node node) {
    try {
      return Side.of(node);
    } catch (InputTooShortException open) {
      if (!onCut.contains(node)) {
        onCut.add(node);
      }
      return (below.orElseThrow(() -> open) >> onCut.indexOf(node) & 1) == 1
          ? Side.BELOW
          : Side.ABOVE;
    }
  }

  <V, C> Series<V> expand(Node node, Expansion<V, C> pass) {
    opaque |=
        node instanceof Repetition
            || node instanceof Substitution.Revert
            || (node instanceof Substitution.Compose && node.operands.get(1).holdsUnknown);
    Series<V> f;
    try {
      f =
          coarse && isBounded(node, pass)
              ? pass.algebra().unknown(1, Order.at(0))
              : node.expand(pass);
    } catch (NoAnswerException | UnsupportedInputException | InputTooShortException e) {
      noteFailure(node, pass, e);
      throw e;
    }
    singular |= f.ramification() > 1 || Derivative.hasLogarithm(pass, f);
    span = Math.max(span, node instanceof Monomial ? node.span() : 0);
    if (node instanceof Power && !node.holdsUnknown && f.hasLeadingTerm()) {
      span = Math.max(span, Math.abs(f.valuation() / f.ramification()));
    }
    if (node instanceof Sum) {
      node.operands.stream().filter(Monomial.class::isInstance).forEach(m -> expand(m, pass));
    } else if (node instanceof Power.Irrational) {
      pass.relyOnLeadingTerm(pass.of(node.operand()));
    } else if (f.hasLeadingTerm() && !(node instanceof Monomial || node instanceof Terms)) {
      notePoles(pass.domain().toExpr(pass.algebra().leading(f)));
    }
    if (!f.hasLeadingTerm() && !f.isZero() && !f.order().provisional() && f.ramification() == 1) {
      bare.put(node, f.valuation());
    }
    return f;
  }

  private static <V, C> boolean isBounded(Node node, Expansion<V, C> pass) {
    boolean root = node instanceof Power p && !p.isWhole() && p.exponent.signum() > 0;
    boolean elementary = root || node instanceof Logarithm || node instanceof Power.Irrational;
    if (!(elementary || node instanceof Start.Choice)
        || !pass.remember(node.operand()).hasLeadingTerm()
        || pass.remember(node.operand()).valuation() != 0
        || ComplexParts.hasValue(pass.leadingCoefficient(node.operand()))) {
      return false;
    }
    if (elementary) {
      return true;
    }
    Expansion<V, C> own = pass.notedIn(new Decisions());
    if (!own.remember(node).hasLeadingTerm() || own.remember(node).valuation() != 0) {
      return false;
    }
    IExpr value = own.leadingCoefficient(node);
    return value.isFree(e -> WITH_POLES.contains(e) || POLE_AT_ZERO.contains(e), true)
        && ComplexParts.hasValue(F.eval(F.Denominator(value)));
  }

  private void notePoles(IExpr value) {
    if (value instanceof IAST call) {
      if (WITH_POLES.contains(call.head())) {
        finite.add(call);
      } else if (POLE_AT_ZERO.contains(call.head())) {
        nonzero.add(call.last());
      }
      call.forEach(this::notePoles);
    }
  }

  private <V, C> void noteFailure(Node node, Expansion<V, C> pass, SeriesException e) {
    if (e instanceof InputTooShortException) {
      failure = Failure.UNDECIDED;
    } else if (e != cause) {
      failure = ofFirst(node, pass, e instanceof NoAnswerException);
    } else if (node instanceof Exponential && failure == Failure.NO_VALUE) {
      failure = Failure.NO_SERIES; // f^g goes through log f, but may have a value where f is 0
    }
    cause = e;
  }

  /** A node that fails first has refused how its last operand starts, unless it is a sum. */
  private <V, C> Failure ofFirst(Node node, Expansion<V, C> pass, boolean noAnswer) {
    if (node instanceof Repetition) {
      return Failure.NO_SERIES;
    }
    if (node.operands.isEmpty()) {
      return Failure.UNDECIDED;
    }
    Series<V> f = pass.of(node.operands.get(node.operands.size() - 1));
    pass.relyOnLeadingTerm(f);
    if (node instanceof Substitution.Compose || node instanceof Substitution.Revert) {
      return noAnswer || f.valuation() <= 0 ? Failure.NO_SERIES : Failure.UNDECIDED;
    }
    if (noAnswer) {
      return Failure.NO_VALUE;
    }
    if (node instanceof Exponential && f.valuation() == 0 && f.hasLeadingTerm()) {
      // x^c has a series for every rational c.
      finite.add(F.eval(F.D(pass.leadingCoefficient(node.operand()), Domain.LOGARITHM)));
    }
    boolean singular = f.valuation() != 0 || Derivative.hasLogarithm(pass, f);
    return singular && !(node instanceof Power || node instanceof Logarithm)
        ? Failure.NO_SERIES
        : Failure.UNDECIDED;
  }
}
