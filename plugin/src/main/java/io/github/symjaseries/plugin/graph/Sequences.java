package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Transforms;
import io.github.symjaseries.core.toolbox.GraeffeInverse;
import io.github.symjaseries.core.toolbox.NewtonInverse;
import io.github.symjaseries.plugin.domain.Definition;
import io.github.symjaseries.plugin.domain.Supervisor;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;

/** Nodes that work on the sequence of coefficients: transforms, and cuts. */
public final class Sequences {
  private Sequences() {}

  /** A transform whose term k is term k of its operand plus a function of the earlier ones. */
  private abstract static class Triangular extends Node {
    Triangular(Node f) {
      super(List.of(f));
    }

    @Override
    Optional<Node> slope() {
      return Optional.of(Nodes.terms(1, k -> F.C1, 0, 1, Order.at(1)));
    }
  }

  /** f/(1-x)^k. */
  public static Node accumulate(Node f, BigInteger k) {
    return new Triangular(f) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        return Transforms.accumulate(expansion.algebra(), expansion.of(f), k);
      }
    };
  }

  /** The product of (1 - x^k)^(-f_k) over k &gt;= 1. */
  public static Node eulerTransform(Node f) {
    return new Triangular(f) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        expansion.guide().ifPresent(guide -> guide.requireVanishing(f));
        Series<V> exponents = expansion.withInvertibleIndices(expansion.of(f), 0);
        Series<V> product = Transforms.euler(expansion.algebra(), exponents);
        showEulerTransform(expansion, exponents, product);
        return product;
      }
    };
  }

  /** The series whose Euler transform is f. */
  public static Node inverseEulerTransform(Node f) {
    return new Triangular(f) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        Series<V> product = expansion.withInvertibleIndices(expansion.of(f), 0);
        Series<V> exponents = Transforms.inverseEuler(expansion.algebra(), product);
        showEulerTransform(expansion, exponents, product);
        return exponents;
      }
    };
  }

  private static <V, C> void showEulerTransform(
      Expansion<V, C> expansion, Series<V> exponents, Series<V> product) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    int n = (int) Math.min(exponents.wholeOrder(), product.wholeOrder());
    Supervisor.show(
        Definition.EULER_TRANSFORM,
        expansion.domain(),
        n,
        () ->
            Stream.of(exponents, product)
                .map(f -> algebra.terms(Ramification.powerSeries(algebra, f, "the series"), 0, n))
                .toList());
  }

  /** Term k times k!. */
  public static Node timesFactorial(Node f) {
    return new Node(List.of(f)) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        return Transforms.timesFactorial(expansion.algebra(), expansion.of(f));
      }
    };
  }

  /** The terms through x^n and an O term, as {@code Series} gives them. */
  public static Node through(Node f, long n) {
    return new Node(List.of(f), n + 1) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        return Ramification.through(expansion.algebra(), expansion.of(f), n);
      }
    };
  }

  /** The known terms without the O term, as {@code Normal} gives them. */
  public static Node normal(Node f) {
    return new Node(List.of(f)) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        Series<V> series = expansion.of(f);
        return series.order().provisional()
            ? series
            : expansion.algebra().withOrder(series, Order.EXACT);
      }
    };
  }

  /** 1/f by Graeffe's root squaring, or else by Newton's iteration. */
  public static Node inverse(Node f, boolean graeffe) {
    return new Node(List.of(f)) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        SeriesRing<V, C> ring = expansion.algebra().ring();
        return Products.inverse(
            expansion.algebra(),
            expansion.withTrueValuation(f),
            (unit, n) -> {
              V g = graeffe ? GraeffeInverse.of(ring, unit, n) : NewtonInverse.of(ring, unit, n);
              V one = ring.vector(1, k -> ring.scalars().of(1));
              Supervisor.show(
                  Definition.PRODUCT, expansion.domain(), n, () -> List.of(unit, g, one));
              return g;
            });
      }

      @Override
      Optional<Node> slope() {
        return Optional.of(Nodes.product(List.of(Nodes.constant(F.CN1), this, this)));
      }
    };
  }
}
