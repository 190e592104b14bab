package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.util.ArithmeticUtils;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A general term at given indices, as a series in y = x^stride. A term in x^k alone then costs n/k
 * coefficients, and all such terms n log n.
 *
 * @param stride the greatest common divisor of the exponents of x, which is 0 for a constant
 * @param in gives the graph in the variable x^s, for any positive divisor s of the stride
 */
record Instance(long stride, LongFunction<Node> in) {
  static Instance of(Term term, Indices at, Source source) {
    if (term instanceof Term.Monomial monomial) {
      IExpr coefficient = source.frame().toCoefficient(monomial.coefficient().value(at));
      return monomial(coefficient, monomial.exponent().value(at));
    }
    if (term instanceof Term.Fixed fixed) {
      return dense(fixed.node());
    }
    if (term instanceof Term.Power power) {
      Node exponent = Nodes.constant(source.frame().toCoefficient(power.exponent().value(at)));
      return of(power.base(), at, source).map(base -> Nodes.power(base, exponent));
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
      return dense(source.read(opaque.expr(), at.toMap()));
    }
    return combined(term, at, source);
  }

  /** The graph in x itself. */
  Node node() {
    return in.apply(1);
  }

  private static Instance dense(Node node) {
    return new Instance(1, s -> node);
  }

  private Instance map(UnaryOperator<Node> function) {
    return new Instance(stride, s -> function.apply(in.apply(s)));
  }

  private static Instance monomial(IExpr coefficient, IExpr exponent) {
    int e = exponent.isInteger() ? exponent.toIntDefault() : Integer.MIN_VALUE;
    return e == Integer.MIN_VALUE
        ? dense(
            Nodes.multiply(
                Nodes.constant(coefficient),
                Nodes.power(Nodes.variable(), Nodes.constant(exponent))))
        : new Instance(Math.abs(e), s -> Nodes.monomial(coefficient, (int) (e / s)));
  }

  private static Instance unary(Term.Operation operation, Instance argument) {
    return operation == Term.Operation.EXP || operation == Term.Operation.LOG
        ? argument.map(operation::apply)
        : dense(operation.apply(argument.node()));
  }

  private static Instance applied(Term.Applied applied, Indices at, Source source) {
    if (applied.argument() instanceof Term.Monomial monomial
        && monomial.exponent().value(at) instanceof IInteger exponent
        && exponent.toIntDefault() > 0) {
      int e = exponent.toInt();
      IExpr c = monomial.coefficient().value(at);
      Node f =
          c.isOne()
              ? applied.series().get()
              : source.read(
                  applied.function().apply(F.Times(c, source.frame().variable())), Map.of());
      return new Instance(
          e, s -> s == e ? f : Nodes.compose(f, Nodes.monomial(F.C1, (int) (e / s))));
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
    return new Instance(
        stride,
        s -> {
          List<Node> nodes = parts.stream().map(part -> part.in.apply(s)).toList();
          return term instanceof Term.Plus ? Nodes.sum(nodes) : Nodes.product(nodes);
        });
  }
}
