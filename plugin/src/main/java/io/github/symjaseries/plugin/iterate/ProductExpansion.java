package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.series.Composition;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Multiplies up the factors of a product. Those of the form 1 + O(x) go into a {@link UnitProduct},
 * at n/s steps for a series in x^s. The others, and the low strides of a finite product, go into
 * balanced trees.
 */
final class ProductExpansion<V, C> {
  /** In a finite product, a stride s takes the tree while s^2 is below n over this. */
  private static final int TREE_ADVANTAGE = 16;

  /** The tree takes exponents of fewer bits than this. */
  private static final int TREE_EXPONENT_BITS = 6;

  /** Factors wait for a tree until they hold this many terms more than one full series. */
  private static final long PENDING_TERMS = 1 << 21;

  private final TermPass<V, C> pass;
  private final SeriesAlgebra<V, C> algebra;
  private final int n;
  private final boolean finite;
  private final List<Series<V>> above = new ArrayList<>();
  private final List<Series<V>> below = new ArrayList<>();
  private long pending;
  private @Nullable UnitProduct<V, C, ?, ?> units;

  /** The lowest O term of the factors that are left out or are among the units. */
  private Series<V> error;

  private ProductExpansion(TermPass<V, C> pass, int n, boolean finite) {
    this.pass = pass;
    this.algebra = new SeriesAlgebra<>(pass.expansion.algebra().ring(), n);
    this.n = n;
    this.finite = finite;
    this.error = algebra.unknown(1, new Order(n, true));
  }

  /** The product, over the given number of exponents from its valuation. */
  static <V, C> Series<V> of(
      TermPass<V, C> pass, Term.Iteration product, Indices at, long precision) {
    ProductExpansion<V, C> expansion =
        new ProductExpansion<>(
            pass, Limits.requireTerms(precision), product.range().at(at).isFinite());
    expansion.include(product, at, BigInteger.ONE);
    return expansion.product();
  }

  private Series<V> product() {
    Series<V> unit =
        units == null
            ? algebra.constant(algebra.scalars().of(1))
            : algebra.polynomial(units.terms());
    above.add(algebra.truncate(unit, error.order()));
    Series<V> numerator = Products.of(algebra, above);
    below.forEach(pass.expansion::relyOnLeadingTerm);
    return below.isEmpty()
        ? numerator
        : Products.divide(algebra, numerator, Products.of(algebra, below));
  }

  /** Multiplies by a power of a term. */
  private void include(Term term, Indices at, BigInteger power) {
    if (power.signum() == 0 || includeBinomial(term, at, power)) {
      return;
    }
    if (term instanceof Term.Times) {
      term.parts().forEach(part -> include(part, at, power));
    } else if (term instanceof Term.Choice choice) {
      include(choice.at(at), at, power);
    } else if (term instanceof Term.Iteration inner && inner.isProduct()) {
      Range.Progression range = inner.range().at(at);
      for (int i = 0, count = pass.count(inner, range, n); i < count; i++) {
        include(inner.body(), range.at(i), power);
      }
    } else if (term instanceof Term.Power p && p.exponent().value(at) instanceof IInteger k) {
      include(p.base(), at, power.multiply(k.toBigNumerator()));
    } else if (!term.equals(Term.ONE)) {
      includeSeries(term, at, power);
    }
  }

  /** Includes (1 + b x^s)^p for any p; false unless the term has that form and a high stride. */
  private boolean includeBinomial(Term term, Indices at, BigInteger power) {
    Term.Power whole = term instanceof Term.Power p ? p : new Term.Power(term, Formula.ONE);
    Term.Monomial monomial = whole.base() instanceof Term.Plus base ? base.afterOne() : null;
    int s = monomial == null ? 0 : monomial.degree(at);
    if (monomial == null || s <= 0 || (suitsTree(s) && whole.exponent().value(at).isInteger())) {
      return false;
    }
    if (s < n) {
      C b = pass.values.of(monomial.coefficient(), at);
      units().includeBinomial(b, s, whole.exponent(), at, power);
    }
    return true;
  }

  private boolean suitsTree(long stride) {
    return finite && (stride == 1 || stride * stride < n / TREE_ADVANTAGE);
  }

  private void includeSeries(Term term, Indices at, BigInteger power) {
    TermPass.Strided<V> factor = pass.expand(pass.expansion, term, at, n);
    Series<V> f = factor.series();
    long stride = factor.stride();
    boolean startsWithOne =
        f.hasLeadingTerm() && f.valuation() == 0 && algebra.isOne(algebra.leading(f));
    if (!startsWithOne || f.ramification() > 1) {
      Term raised = Term.power(term, new Formula.Constant(F.ZZ(power)));
      boolean plain = power.equals(BigInteger.ONE);
      await(above, stretch(plain ? factor : pass.expand(pass.expansion, raised, at, n)));
    } else if (suitsTree(stride) && power.bitLength() < TREE_EXPONENT_BITS) {
      await(power.signum() > 0 ? above : below, Powers.of(algebra, stretch(factor), power.abs()));
    } else {
      long known = Math.min(f.order().exponent(), (n + stride - 1) / stride);
      if (known == f.order().exponent()) {
        error = algebra.truncate(error, new Order(known * stride, f.order().provisional()));
      }
      if (algebra.nextExponent(f, 1) < known) {
        units().include(algebra.terms(f, 0, (int) known), (int) known, (int) stride, power);
      }
    }
  }

  private Series<V> stretch(TermPass.Strided<V> f) {
    if (f.stride() == 1) {
      return f.series();
    }
    Series<V> power = algebra.monomial(algebra.scalars().of(1), f.stride(), 1);
    return Composition.compose(algebra, f.series(), power, pass.expansion.domain());
  }

  private void await(List<Series<V>> factors, Series<V> f) {
    factors.add(f);
    pending += f.end() - f.valuation();
    if (pending > PENDING_TERMS + n) {
      for (List<Series<V>> side : List.of(above, below)) {
        Series<V> partial = Products.of(algebra, side);
        side.clear();
        side.add(partial);
      }
      pending = 0;
    }
  }

  private UnitProduct<V, C, ?, ?> units() {
    if (units == null) {
      units = UnitProduct.of(pass.expansion.domain(), pass.source.frame(), n);
    }
    return units;
  }
}
