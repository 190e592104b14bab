package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.ISymbol;

/** The onset of a sum or product inside a general term, whose bounds may move with the indices. */
final class IterationOnset<C> {
  /** How many first terms may be taken singly, as they often differ from the others in form. */
  private static final int MAX_PEELED = 3;

  private final Onsets<?, C> onsets;
  private final Scalars<C> scalars;
  private final Term.Iteration iteration;
  private final ISymbol index;
  private final Region region;
  private final Enclosure step;
  private final Enclosure last;
  private final boolean endless;

  IterationOnset(Onsets<?, C> onsets, Term.Iteration iteration, Region region) {
    this.onsets = onsets;
    this.scalars = onsets.scalars();
    this.iteration = iteration;
    this.index = iteration.range().index();
    this.region = region;
    this.step = region.enclose(iteration.range().step());
    this.last = region.enclose(iteration.range().last());
    this.endless = FormulaReader.isInfinite(iteration.range().last());
  }

  Onset<C> onset() {
    return from(region.enclose(iteration.range().first()), MAX_PEELED);
  }

  /** The onset of the terms from a value of the index on. */
  private Onset<C> from(Enclosure first, int peelable) {
    Enclosure steps =
        endless ? Enclosure.UNKNOWN : last.minus(first).times(Growth.reciprocal(step));
    if (steps.negate().isPositive()) {
      return iteration.isProduct() ? Onset.unit(scalars.of(1), null) : Onset.zero();
    }
    Onset<C> whole = iteration.isProduct() ? product(first, steps) : Onset.from(least(first));
    if (whole.sharp() || peelable == 0 || !(runsOn() || steps.isAtLeast(0))) {
      return whole;
    }
    Onset<C> head = onsets.of(iteration.body(), region.with(index, first));
    Onset<C> tail = from(first.plus(step), iteration.isProduct() ? peelable - 1 : 0);
    Onset<C> peeled = iteration.isProduct() ? head.times(tail, scalars) : head.plus(tail, scalars);
    return peeled.sharp() && peeled.valuation().lower() != null
        ? peeled
        : Onset.from(whole.valuation().stronger(peeled.valuation()));
  }

  private boolean runsOn() {
    boolean upwards = iteration.range().last().equals(new Formula.Constant(F.CInfinity));
    return endless && (upwards ? step : step.negate()).isPositive();
  }

  /** Valuations add over between s and s + 1 factors, for s = (last - first)/step. */
  private Onset<C> product(Enclosure first, Enclosure steps) {
    Onset<C> factor = onsets.of(iteration.body(), region.withRay(index, first, step));
    if (factor.isUnit()) {
      Enclosure gap = factor.gap();
      return Onset.unit(
          factor.startsWithOne(scalars) ? factor.leading() : null,
          gap == null ? null : gap.leastOver(region.variables()));
    }
    Enclosure count = Enclosure.between(steps, steps.plus(Enclosure.ONE)).max(Enclosure.ZERO);
    Onset<C> each = onsets.of(iteration.body(), region.with(index, first.or(last)));
    return each.sharp()
        ? new Onset<>(each.valuation().times(count), true, null, Enclosure.ZERO)
        : Onset.from(least(first).times(count));
  }

  /** A bound on the valuation of every term, seen from the first one or else from the last. */
  private Enclosure least(Enclosure first) {
    Enclosure forwards = least(first, step);
    return endless ? forwards : forwards.stronger(least(last, step.negate()));
  }

  private Enclosure least(Enclosure start, Enclosure direction) {
    Region ray = region.withRay(index, start, direction);
    return onsets.of(iteration.body(), ray).valuation().leastOver(region.variables());
  }
}
