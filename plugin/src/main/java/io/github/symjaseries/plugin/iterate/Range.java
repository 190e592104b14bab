package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** The values first, first + step, ... of an index, as far as last, which may be infinite. */
record Range(ISymbol index, Formula first, Formula last, Formula step) {
  /** The count of a range that does not end. */
  static final long ENDLESS = Long.MAX_VALUE;

  /** A range whose bounds are evaluated. Its values are numbered from 0. */
  record Progression(ISymbol index, IExpr first, IExpr step, long count, Indices outer) {
    boolean isFinite() {
      return count != ENDLESS;
    }

    /** The indices at the value of this number. */
    Indices at(long number) {
      Interrupts.check();
      return outer.with(index, value(number));
    }

    IExpr value(long number) {
      return Arithmetic.add(first, Arithmetic.multiply(step, F.ZZ(number)));
    }
  }

  /** The range for the bounds {last}, {first, last} or {first, last, step}. */
  static Range of(ISymbol index, List<Formula> bounds) {
    return bounds.size() == 1
        ? new Range(index, Formula.ONE, bounds.get(0), Formula.ONE)
        : new Range(
            index, bounds.get(0), bounds.get(1), bounds.size() == 3 ? bounds.get(2) : Formula.ONE);
  }

  Progression at(Indices outer) {
    IExpr from = first.value(outer);
    IExpr by = step.value(outer);
    return new Progression(index, from, by, count(from, last.value(outer), by), outer);
  }

  private static long count(IExpr from, IExpr to, IExpr by) {
    if (!by.isZero() && !from.isDirectedInfinity()) {
      if ((to.isInfinity() || to.isNegativeInfinity()) && by.isReal()) {
        return to.isInfinity() == by.isPositive() ? ENDLESS : 0;
      }
      IExpr distance = Arithmetic.add(to, Arithmetic.multiply(F.CN1, from));
      IExpr quotient = Arithmetic.multiply(distance, Arithmetic.power(by, F.CN1));
      if (Arithmetic.apply(S.Floor, List.of(quotient)) instanceof IInteger steps) {
        return steps.isNegative()
            ? 0
            : steps.toBigNumerator().min(BigInteger.valueOf(ENDLESS - 2)).longValue() + 1;
      }
    }
    throw new UnsupportedInputException(
        "a sum or a product needs a range of numbers, not " + Excerpt.of(F.List(from, to, by)));
  }

  /** Whether the bounds depend on an index. */
  boolean mentions(ISymbol other) {
    return first.mentions(other) || last.mentions(other) || step.mentions(other);
  }
}
