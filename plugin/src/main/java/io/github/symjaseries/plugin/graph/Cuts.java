package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.series.Roots;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Keeps powers and logarithms on their principal branch.
 *
 * <p>The series arithmetic writes c x^v (1 + u) factor by factor, which is the principal value
 * unless c is negative and the series comes to the cut from below. Then its angle is -Pi, not Pi. A
 * coefficient c with a parameter is taken to lie off the cut.
 *
 * <p>Such decisions hold for x &gt; 0. Where another series is put for x, the pass is told its
 * {@link Path}, and a decision that need not hold there throws {@link DependsOnPath}.
 */
public final class Cuts {
  private static final Node NEAR_AXIS = Nodes.constant(F.C0);
  private static final Node OFF_AXIS = Nodes.constant(F.C0);

  private Cuts() {}

  /** How the variable of a graph leaves 0. */
  enum Path {
    /** Along the positive axis. */
    POSITIVE,
    /** In the positive direction, but perhaps beside the axis. */
    TANGENT,
    /** In any direction. */
    ANY;

    static Path of(Node inner) {
      if (Lead.of(inner).sign() != Sign.POSITIVE) {
        return ANY;
      }
      return Side.isReal(inner) ? POSITIVE : TANGENT;
    }

    /** The pass on this path. It carries the path as nodes that are bound to 1 instead of 0. */
    <V, C> Expansion<V, C> follow(Expansion<V, C> pass) {
      Series<V> one = pass.algebra().constant(pass.algebra().scalars().of(1));
      if (this == POSITIVE || pass.isOverResidueRing() || isSet(pass, OFF_AXIS)) {
        return pass;
      }
      Expansion<V, C> near = isSet(pass, NEAR_AXIS) ? pass : pass.with(NEAR_AXIS, one);
      return this == TANGENT ? near : near.with(OFF_AXIS, one);
    }
  }

  /** A branch was to be chosen, and the choice for x &gt; 0 need not hold on the path. */
  static final class DependsOnPath extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DependsOnPath() {
      super(null, null, false, false);
    }
  }

  private static boolean isSet(Expansion<?, ?> pass, Node flag) {
    return !pass.of(flag).isZero();
  }

  /** The same series, from a formula that was chosen for x &gt; 0 and need not hold elsewhere. */
  public static Node forPositiveVariable(Node f) {
    return new OnCut(f);
  }

  /** The roots of the leading coefficient that give the principal powers of a node's series f. */
  static <V, C> Roots<C> roots(Expansion<V, C> pass, Node node, Series<V> f) {
    Roots<C> roots = pass.roots(node);
    Scalars<C> scalars = pass.algebra().scalars();
    return (c, r) ->
        isBelowCut(pass, node, f)
            ? scalars.multiply(roots.power(c, r), roots.power(scalars.of(-1), r.multiply(-2)))
            : roots.power(c, r);
  }

  /** Whether a node's series f, whose leading term is known, comes to the cut from below. */
  static <V, C> boolean isBelowCut(Expansion<V, C> pass, Node node, Series<V> f) {
    if (f.valuation() != 0 && isSet(pass, OFF_AXIS) && !isVariable(pass, f)) {
      throw new DependsOnPath();
    }
    if (!(pass.domain() instanceof SymbolicDomain)) {
      return false; // a negative number has no rational root; for residues, see RootChoices
    }
    IExpr c = pass.domain().toExpr(pass.algebra().leading(f));
    // log x is no parameter, so a constant in general position stands in for it.
    if (!ComplexParts.hasValue(F.subs(c, Domain.LOGARITHM, F.Power(S.Pi, S.E)))) {
      return false;
    }
    Sign real = Lead.sign(ComplexParts.REAL, c);
    if (real == Sign.POSITIVE || Lead.sign(ComplexParts.IMAGINARY, c).isStrict()) {
      return false;
    }
    if (isSet(pass, NEAR_AXIS)) {
      throw new DependsOnPath();
    }
    boolean below = pass.side(node) == Side.BELOW;
    if (below && real != Sign.NEGATIVE) {
      throw new UnsupportedInputException("the branch depends on the sign of " + Excerpt.of(c));
    }
    return below;
  }

  /** Composition itself takes the principal powers and logarithm of what is put for x. */
  private static <V, C> boolean isVariable(Expansion<V, C> pass, Series<V> f) {
    return f.order().isExact()
        && f.hasOneTerm()
        && f.valuation() == f.ramification()
        && pass.algebra().isOne(pass.algebra().leading(f));
  }

  static final class OnCut extends Node {
    private OnCut(Node f) {
      super(List.of(f));
    }

    @Override
    Node delegate(Expansion<?, ?> expansion) {
      return operand();
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      if (isSet(expansion, NEAR_AXIS)) {
        throw new DependsOnPath();
      }
      return expansion.of(operand());
    }
  }
}
