package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The axis on which all terms of a series lie, as far as the form of its graph shows. */
enum Axis {
  REAL,
  IMAGINARY,
  UNKNOWN;

  static Axis of(Node f) {
    return new Search(false).of(f);
  }

  static Axis ofConstant(IExpr value) {
    if (ComplexParts.IMAGINARY.signOf(value) == Sign.ZERO) {
      return REAL;
    }
    return ComplexParts.REAL.signOf(value) == Sign.ZERO ? IMAGINARY : UNKNOWN;
  }

  Axis plus(Axis other) {
    return this == other ? this : UNKNOWN;
  }

  private Axis times(Axis other) {
    if (this == UNKNOWN || other == UNKNOWN) {
      return UNKNOWN;
    }
    return this == other ? REAL : IMAGINARY;
  }

  private static Axis realIf(boolean condition) {
    return condition ? REAL : UNKNOWN;
  }

  /** One walk over a graph. */
  private static final class Search {
    private final IdentityHashMap<Node, Axis> known = new IdentityHashMap<>();

    /**
     * Whether the answer must hold for negative x too, which rules out roots and logarithms of x.
     */
    private final boolean twoSided;

    Search(boolean twoSided) {
      this.twoSided = twoSided;
    }

    Axis of(Node f) {
      Axis axis = known.get(f);
      if (axis == null) {
        Interrupts.check();
        axis = find(f);
        known.put(f, axis);
      }
      return axis;
    }

    private Axis find(Node f) {
      if (f instanceof Monomial monomial) {
        boolean regular = monomial.d == 1 && monomial.coefficient.isFree(Domain.LOGARITHM);
        return twoSided && !regular ? UNKNOWN : ofConstant(monomial.coefficient);
      }
      if (f instanceof Terms terms) {
        return terms.axis(twoSided);
      }
      if (f instanceof Sum) {
        return common(f.operands);
      }
      if (f instanceof Product) {
        return f.operands.stream().map(this::of).reduce(REAL, Axis::times);
      }
      if (f instanceof Derivative || (f instanceof Cuts.OnCut && !twoSided)) {
        return of(f.operand());
      }
      if (f instanceof Integral) {
        return twoSided && Lead.of(f.operand()).exponent().signum() < 0 ? UNKNOWN : of(f.operand());
      }
      if (f instanceof Power power) {
        return ofPower(f.operand(), power.exponent);
      }
      if (f instanceof Power.Irrational power) {
        return realIf(ofConstant(power.exponent) == REAL && isPositive(f.operand()));
      }
      if (f instanceof Logarithm) {
        return realIf(isPositive(f.operand()));
      }
      if (f instanceof Start.Choice choice) {
        return common(choice.chosen());
      }
      if (f instanceof Substitution.Compose compose) {
        return ofComposition(compose);
      }
      if (f instanceof Substitution.Revert) {
        Node g = f.operand();
        return realIf(
            isPositive(g)
                || (isRealOnBothSides(g) && Lead.of(g).exponent().equals(BigFraction.ONE)));
      }
      boolean keepsReal = f.keepsReal() && !(twoSided && f instanceof Repetition);
      return realIf(keepsReal && f.operands.stream().allMatch(g -> of(g) == REAL));
    }

    /** The summand 0 lies on both axes. */
    private Axis common(Collection<Node> nodes) {
      return nodes.stream()
          .filter(f -> nodes.size() == 1 || Nodes.valueOf(f).filter(F.C0::equals).isEmpty())
          .map(this::of)
          .reduce(Axis::plus)
          .orElse(UNKNOWN);
    }

    private Axis ofPower(Node base, BigFraction exponent) {
      Axis axis = of(base);
      if (exponent.getDenominator().equals(BigInteger.ONE)) {
        return exponent.getNumerator().testBit(0) ? axis : axis.times(axis);
      }
      Sign sign = signOf(base);
      boolean half = exponent.getDenominator().equals(BigInteger.TWO);
      return sign == Sign.NEGATIVE && half ? IMAGINARY : realIf(sign == Sign.POSITIVE);
    }

    private Axis ofComposition(Substitution.Compose compose) {
      Node substituted = compose.substituted();
      if (substituted != null) {
        return of(substituted);
      }
      Node outer = compose.operand();
      Node inner = compose.operands.get(1);
      return isPositive(inner) ? of(outer) : realIf(of(inner) == REAL && isRealOnBothSides(outer));
    }

    private boolean isPositive(Node f) {
      return signOf(f) == Sign.POSITIVE;
    }

    private Sign signOf(Node f) {
      if (of(f) != REAL) {
        return Sign.UNKNOWN;
      }
      Lead lead = Lead.of(f);
      return twoSided && lead.exponent().signum() != 0 ? Sign.UNKNOWN : lead.sign();
    }

    private boolean isRealOnBothSides(Node f) {
      return (twoSided ? this : new Search(true)).of(f) == REAL;
    }
  }
}
