package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A set of values of the indices: some are fixed, and the others lie within bounds. */
record Region(Indices fixed, Map<ISymbol, Enclosure> ranging, int variables) {
  static final Set<ISymbol> COMPARISONS =
      Set.of(S.Equal, S.Unequal, S.Less, S.LessEqual, S.Greater, S.GreaterEqual);

  /** Allows for the rounding of a real constant such as Sqrt[2]. */
  private static final double ROUNDING = 1e-9;

  Region(Indices fixed) {
    this(fixed, Map.of(), 0);
  }

  /** The region of all values of a progression from a number on, without regard to its end. */
  static Region from(Range.Progression values, long number) {
    return new Region(values.outer())
        .withRay(values.index(), enclose(values.value(number)), enclose(values.step()));
  }

  /** The region in which one more index lies within bounds. */
  Region with(ISymbol index, Enclosure bounds) {
    Map<ISymbol, Enclosure> more = new HashMap<>(ranging);
    more.put(index, bounds);
    return new Region(fixed, more, variables);
  }

  /** The region in which one more index is start + step t, for a new variable t from 0 up. */
  Region withRay(ISymbol index, Enclosure start, Enclosure step) {
    Enclosure t =
        variables < RayPolynomial.MAX_VARIABLES
            ? Enclosure.of(RayPolynomial.variable(variables))
            : Enclosure.ZERO.orMore();
    int count = Math.min(variables + 1, RayPolynomial.MAX_VARIABLES);
    return new Region(fixed, with(index, start.plus(step.times(t))).ranging, count);
  }

  /** Bounds on a formula, which say nothing if it is not real. */
  Enclosure enclose(Formula formula) {
    if (formula instanceof Formula.Index index) {
      Enclosure bounds = ranging.get(index.symbol());
      return bounds == null ? enclose(index.value(fixed)) : bounds;
    }
    if (formula instanceof Formula.Call call) {
      return Growth.of(call.head(), call.arguments().stream().map(this::enclose).toList());
    }
    if (formula instanceof Formula.Choice choice) {
      return decide(choice.condition())
          .map(holds -> enclose(holds ? choice.then() : choice.otherwise()))
          .orElseGet(() -> enclose(choice.then()).or(enclose(choice.otherwise())));
    }
    return formula instanceof Formula.Constant constant
        ? enclose(constant.value())
        : Enclosure.UNKNOWN;
  }

  static Enclosure enclose(IExpr constant) {
    if (constant.isRational()) {
      return Enclosure.of(RationalDomain.INSTANCE.of(constant));
    }
    if (!constant.isNumericFunction() || constant.isDirectedInfinity()) {
      return Enclosure.UNKNOWN;
    }
    IExpr rounded = F.eval(F.N(constant));
    double value = rounded.isReal() ? rounded.evalf() : Double.NaN;
    double margin = ROUNDING * (1 + Math.abs(value));
    return Double.isFinite(value + margin)
        ? Enclosure.between(
            Enclosure.of(new BigFraction(value - margin)),
            Enclosure.of(new BigFraction(value + margin)))
        : Enclosure.UNKNOWN;
  }

  /**
   * The value of a constant, or of a formula where an inner index is taken at one value. It is null
   * otherwise, and if it is not finite, as it may be in a branch that is never chosen.
   */
  @Nullable IExpr constant(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return constant.value();
    }
    Indices at = fixed;
    boolean pinned = false;
    for (Map.Entry<ISymbol, Enclosure> index : ranging.entrySet()) {
      BigFraction value = index.getValue().constant();
      if (value != null) {
        at = at.with(index.getKey(), RationalDomain.INSTANCE.toExpr(value));
        pinned |= formula.mentions(index.getKey());
      } else if (formula.mentions(index.getKey())) {
        return null;
      }
    }
    try {
      IExpr value = pinned ? formula.value(at) : S.Indeterminate;
      return value.isDirectedInfinity() || value.isIndeterminate() ? null : value;
    } catch (NoAnswerException e) {
      return null;
    }
  }

  /** Whether a condition holds throughout or nowhere; empty if neither is shown. */
  Optional<Boolean> decide(Formula condition) {
    if (condition instanceof Formula.Call call
        && COMPARISONS.contains(call.head())
        && call.arguments().size() == 2) {
      Enclosure difference =
          enclose(call.arguments().get(0)).minus(enclose(call.arguments().get(1)));
      int sign = difference.isPositive() ? 1 : difference.negate().isPositive() ? -1 : 0;
      if (sign != 0 || difference.equals(Enclosure.ZERO)) {
        return Optional.of(Arithmetic.apply(call.head(), List.of(F.ZZ(sign), F.C0)).isTrue());
      }
    }
    IExpr truth = constant(condition);
    return truth != null && (truth.isTrue() || truth.isFalse())
        ? Optional.of(truth.isTrue())
        : Optional.empty();
  }

  /** Whether a formula is sure to vanish nowhere. A parameter counts as nonzero. */
  boolean isNonzero(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return !constant.value().isZero();
    }
    if (formula instanceof Formula.Call call) {
      if (call.head() == S.Times) {
        return call.arguments().stream().allMatch(this::isNonzero);
      }
      if (call.is(S.Power, 2)) {
        return isNonzero(call.arguments().get(0));
      }
    }
    Enclosure bounds = enclose(formula);
    return bounds.isPositive() || bounds.negate().isPositive();
  }
}
