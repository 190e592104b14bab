package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.util.ArithmeticUtils;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A general term at given indices, as a series in y = x^stride. A term in x^k alone then costs n/k
 * coefficients, and all such terms n log n. Both functions take a positive divisor s of the stride.
 *
 * @param stride the greatest common divisor of the exponents of x, which is 0 for a constant
 * @param in gives the graph in the variable x^s
 * @param form gives a key that is equal only where those graphs have equal series
 */
record Instance(long stride, LongFunction<Node> in, LongFunction<Object> form) {
  static Instance of(Term term, Indices at, Source source) {
    if (term instanceof Term.Monomial monomial) {
      IExpr coefficient = source.frame().toCoefficient(monomial.coefficient().value(at));
      return monomial(coefficient, monomial.exponent().value(at));
    }
    if (term instanceof Term.Fixed fixed) {
      return dense(fixed.node());
    }
    if (term instanceof Term.Power power) {
      IExpr exponent = source.frame().toCoefficient(power.exponent().value(at));
      return of(power.base(), at, source)
          .map(exponent, base -> Nodes.power(base, Nodes.constant(exponent)));
    }
    if (term instanceof Term.Unary unary) {
      return unary(unary.operation(), of(unary.argument(), at, source));
    }
    if (term instanceof Term.Choice choice) {
      return of(choice.at(at), at, source);
    }
    if (term instanceof Term.Iteration iteration) {
      return dense(IterationNode.of(iteration, at, source));
    }
    if (term instanceof Term.Applied applied) {
      return applied(applied, at, source);
    }
    if (term instanceof Term.Opaque opaque) {
      return dense(opaque.source().read(opaque.expr(), at.toMap()));
    }
    return combined(term, at, source);
  }

  /** The graph in x itself. */
  Node node() {
    return in.apply(1);
  }

  private static Instance dense(Node node) {
    return new Instance(1, s -> node, s -> node);
  }

  private Instance map(Object name, UnaryOperator<Node> function) {
    return new Instance(
        stride, s -> function.apply(in.apply(s)), s -> List.of(name, form.apply(s)));
  }

  private static Instance monomial(IExpr c, IExpr exponent) {
    int e = Arithmetic.toInt(exponent);
    if (e == Arithmetic.NO_INT) {
      Node power = Nodes.power(Nodes.variable(), Nodes.constant(exponent));
      return dense(Nodes.multiply(Nodes.constant(c), power));
    }
    return new Instance(Math.abs(e), s -> Nodes.monomial(c, (int) (e / s)), s -> List.of(e / s, c));
  }

  private static Instance unary(Term.Operation operation, Instance argument) {
    return operation == Term.Operation.EXP || operation == Term.Operation.LOG
        ? argument.map(operation, operation::apply)
        : dense(operation.apply(argument.node()));
  }

  private static Instance applied(Term.Applied applied, Indices at, Source source) {
    if (applied.argument() instanceof Term.Monomial monomial && monomial.degree(at) > 0) {
      int e = monomial.degree(at);
      IExpr c = monomial.coefficient().value(at);
      Supplier<Node> f =
          c.isOne()
              ? applied.series()
              : () ->
                  source.read(
                      applied.function().apply(F.Times(c, source.frame().variable())), Map.of());
      return new Instance(
          e,
          s ->
              s == e
                  ? f.get()
                  : Nodes.compose(new Cut(f.get()), Nodes.monomial(F.C1, (int) (e / s))),
          s -> List.of(applied.function(), c, e / s));
    }
    return of(applied.whole(), at, source);
  }

  private static Instance combined(Term term, Indices at, Source source) {
    List<Instance> parts = new ArrayList<>(term.parts().size());
    long stride = 0;
    for (Term part : term.parts()) {
      Instance instance = of(part, at, source);
      parts.add(instance);
      stride = ArithmeticUtils.gcd(stride, instance.stride);
    }
    boolean isSum = term instanceof Term.Plus;
    return new Instance(
        stride,
        s -> {
          List<Node> nodes = parts.stream().map(part -> part.in.apply(s)).toList();
          return isSum ? Nodes.sum(nodes) : Nodes.product(nodes);
        },
        s -> {
          List<Object> key = new ArrayList<>(List.of(isSum));
          parts.forEach(part -> key.add(part.form.apply(s)));
          return key;
        });
  }

  /** A series within the working precision, although it is bound to a longer one. */
  private static final class Cut extends Node {
    private final Node whole;

    Cut(Node whole) {
      super(List.of(whole));
      this.whole = whole;
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      Series<V> f = expansion.of(whole);
      return algebra.compute(
          f.valuation(),
          f.end(),
          f.ramification(),
          f.order(),
          n -> algebra.terms(f, f.valuation(), n));
    }
  }
}
