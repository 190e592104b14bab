package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Works out the {@link Onset} of a general term over a region of its indices, part by part. Series
 * that depend on no index enter with their own first terms in this pass.
 */
final class Onsets<V, C> {
  /** The working precision at which a function's first terms are looked at. */
  private static final int FUNCTION_TERMS = 8;

  private final Expansion<V, C> pass;
  private final Scalars<C> scalars;
  private final Frame frame;
  private final Map<Node, Onset<C>> known = new HashMap<>();

  /** An exponential turns a logarithm into a power of x, which no bound here foresees. */
  private boolean sawLogarithm;

  private @Nullable Series<V> tooShort;

  /** The coefficients that were met, whose vanishing might have given a better bound. */
  private final Set<C> obstacles = new LinkedHashSet<>();

  /** The pass must have the fixed series of the terms bound. */
  Onsets(Expansion<V, C> pass, Frame frame) {
    this.pass = pass.at(FUNCTION_TERMS);
    this.scalars = pass.algebra().scalars();
    this.frame = frame;
  }

  Scalars<C> scalars() {
    return scalars;
  }

  /** A series that was met, whose first term might have helped had it been known. */
  Optional<Series<V>> tooShort() {
    return Optional.ofNullable(tooShort);
  }

  /** Declares that the failure to find a bound depends on the coefficients that were met. */
  void relyOnObstacles() {
    obstacles.forEach(pass::relyOn);
  }

  Onset<C> of(Term term, Region region) {
    Interrupts.check();
    Onset<C> onset = byForm(term, region);
    if (onset.leading() != null && !(term instanceof Term.Monomial)) {
      obstacles.add(onset.leading());
    }
    return onset;
  }

  private Onset<C> byForm(Term term, Region region) {
    if (term instanceof Term.Monomial monomial) {
      return ofMonomial(monomial, region);
    }
    if (term instanceof Term.Fixed fixed) {
      return known.computeIfAbsent(fixed.node(), this::ofSeries);
    }
    if (term instanceof Term.Power power) {
      return ofPower(of(power.base(), region), region.enclose(power.exponent()));
    }
    if (term instanceof Term.Unary unary) {
      return ofUnary(unary.operation(), of(unary.argument(), region));
    }
    if (term instanceof Term.Iteration iteration) {
      return new IterationOnset<>(this, iteration, region).onset();
    }
    if (term instanceof Term.Applied applied) {
      return ofApplied(applied, region);
    }
    if (term instanceof Term.Choice choice) {
      Optional<Boolean> holds = region.decide(choice.condition());
      if (holds.isPresent()) {
        return of(holds.get() ? choice.then() : choice.otherwise(), region);
      }
    }
    if (term instanceof Term.Opaque opaque) {
      return isRegular(opaque.regular(), region) ? Onset.from(Enclosure.ZERO) : Onset.unknown();
    }
    return term.parts().stream()
        .map(part -> of(part, region))
        .reduce((a, b) -> combine(term, a, b))
        .orElseThrow();
  }

  private Onset<C> ofPower(Onset<C> base, Enclosure exponent) {
    C c = base.leading();
    if (c != null) {
      obstacles.add(scalars.subtract(c, scalars.of(1)));
      if (!exponent.isAtLeast(0)) {
        pass.relyOn(c);
      }
    }
    return base.pow(exponent, scalars);
  }

  private Onset<C> combine(Term term, Onset<C> a, Onset<C> b) {
    if (term instanceof Term.Choice) {
      return a.or(b, scalars);
    }
    return term instanceof Term.Plus ? a.plus(b, scalars) : a.times(b, scalars);
  }

  private Onset<C> ofMonomial(Term.Monomial monomial, Region region) {
    Formula coefficient = monomial.coefficient();
    if (coefficient.equals(Formula.ZERO)) {
      return Onset.zero();
    }
    Enclosure exponent = region.enclose(monomial.exponent());
    // Over Z/m itself, a coefficient that is not zero may still vanish.
    boolean exact = !pass.isOverResidueRing();
    IExpr value = region.constant(coefficient);
    if (value != null && !value.isZero()) {
      C c = pass.domain().of(frame.toCoefficient(value));
      return exact || scalars.isUnit(c)
          ? new Onset<>(exponent, true, c, null)
          : Onset.from(exponent);
    }
    return exact && region.isNonzero(coefficient)
        ? new Onset<>(exponent, true, null, null)
        : Onset.from(exponent);
  }

  private Onset<C> ofSeries(Node node) {
    Series<V> f = pass.of(node);
    SeriesAlgebra<V, C> algebra = pass.algebra();
    if (f.isZero()) {
      return Onset.zero();
    }
    Enclosure valuation = Enclosure.of(new BigFraction(f.valuation(), f.ramification()));
    if (!f.hasLeadingTerm()) {
      tooShort = f.valuation() <= 0 || f.order().provisional() ? f : tooShort;
      return Onset.from(valuation);
    }
    sawLogarithm |= pass.domain().hasLogarithm(algebra.terms(f));
    long gap = algebra.nextExponent(f, f.valuation() + 1) - f.valuation();
    return new Onset<>(
        valuation, true, algebra.leading(f), Enclosure.of(new BigFraction(gap, f.ramification())));
  }

  private Onset<C> ofUnary(Term.Operation operation, Onset<C> f) {
    return switch (operation) {
      case EXP -> exponential(f);
      case LOG -> logarithm(f);
      case DERIVATIVE ->
          Onset.from((f.isUnit() && !sawLogarithm ? f.rest() : f).valuation().minus(Enclosure.ONE));
      case INTEGRAL, DEFINITE_INTEGRAL -> {
        sawLogarithm |= !f.valuation().isAtLeast(0);
        yield Onset.from(f.valuation().plus(Enclosure.ONE));
      }
    };
  }

  private Onset<C> exponential(Onset<C> f) {
    if (f.valuation().isPositive()) {
      return Onset.unit(scalars.of(1), f.valuation());
    }
    return f.valuation().isAtLeast(0) && !sawLogarithm
        ? Onset.unit(null, Enclosure.ZERO)
        : Onset.unknown();
  }

  private Onset<C> logarithm(Onset<C> f) {
    if (f.startsWithOne(scalars)) {
      return f.rest();
    }
    if (f.leading() != null) {
      obstacles.add(scalars.subtract(f.leading(), scalars.of(1)));
    }
    sawLogarithm |= !f.isUnit();
    return Onset.from(Enclosure.ZERO);
  }

  /** For f = c x^v (1 + O(x^gap)) and a u that vanishes, f(u) = c u^v (1 + O(u^gap)). */
  private Onset<C> ofApplied(Term.Applied applied, Region region) {
    Onset<C> u = of(applied.argument(), region);
    if (!u.valuation().isPositive()) {
      return of(applied.whole(), region);
    }
    Onset<C> f = known.computeIfAbsent(applied.series().get(), this::ofSeries);
    if (f.isUnit()) {
      return Onset.unit(f.leading(), u.valuation().times(f.rest().valuation()).orMore());
    }
    Onset<C> power = u.pow(f.valuation(), scalars);
    return f.sharp() && power.sharp()
        ? new Onset<>(power.valuation(), true, null, Enclosure.ZERO)
        : Onset.from(power.valuation());
  }

  private boolean isRegular(Term.@Nullable Regularity regular, Region region) {
    return regular != null
        && of(regular.argument(), region).valuation().isAtLeast(0)
        && !sawLogarithm
        && regular.orders().stream().map(region::enclose).allMatch(Onsets::isNatural);
  }

  private static boolean isNatural(Enclosure order) {
    RayPolynomial value = order.lower();
    return value != null && order.isExact() && order.isAtLeast(0) && value.hasIntegerCoefficients();
  }
}
