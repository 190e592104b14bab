package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The general term of a sum or product: a series that depends on indices. */
sealed interface Term {
  Term ONE = scalar(Formula.ONE);

  /** The terms that this one is made of. */
  default List<Term> parts() {
    return List.of();
  }

  /** This term and all that are within it. */
  default Stream<Term> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Term::all));
  }

  /** Whether the series may depend on an index. */
  default boolean mentions(ISymbol index) {
    return parts().stream().anyMatch(part -> part.mentions(index));
  }

  static Monomial scalar(Formula value) {
    return new Monomial(value, Formula.ZERO);
  }

  /** A flat sum with at most one summand that is free of the variable, which comes first. */
  static Term plus(List<Term> terms) {
    Formula constant = Formula.ZERO;
    List<Term> summands = new ArrayList<>();
    for (Term term : terms) {
      for (Term summand : term instanceof Plus ? term.parts() : List.of(term)) {
        if (summand instanceof Monomial m && m.exponent.equals(Formula.ZERO)) {
          constant = Formula.plus(constant, m.coefficient);
        } else {
          summands.add(summand);
        }
      }
    }
    if (summands.isEmpty() || !constant.equals(Formula.ZERO)) {
      summands.add(0, scalar(constant));
    }
    return summands.size() == 1 ? summands.get(0) : new Plus(summands);
  }

  /** A flat product with at most one monomial, which comes first. */
  static Term times(List<Term> terms) {
    Formula coefficient = Formula.ONE;
    Formula exponent = Formula.ZERO;
    List<Term> factors = new ArrayList<>();
    for (Term term : terms) {
      for (Term factor : factors(term)) {
        if (factor instanceof Monomial m) {
          coefficient = Formula.times(coefficient, m.coefficient);
          exponent = Formula.plus(exponent, m.exponent);
        } else {
          factors.add(factor);
        }
      }
    }
    Term monomial = new Monomial(coefficient, exponent);
    if (factors.isEmpty() || !monomial.equals(ONE)) {
      factors.add(0, monomial);
    }
    return factors.size() == 1 ? factors.get(0) : new Times(factors);
  }

  static List<Term> factors(Term term) {
    return term instanceof Times ? term.parts() : List.of(term);
  }

  /** A power. A constant integer exponent goes into products and powers. */
  static Term power(Term base, Formula exponent) {
    if (base instanceof Monomial m) {
      return new Monomial(
          Formula.power(m.coefficient, exponent), Formula.times(m.exponent, exponent));
    }
    if (exponent instanceof Formula.Constant k && k.value().isInteger()) {
      if (base instanceof Times) {
        return times(base.parts().stream().map(factor -> power(factor, exponent)).toList());
      }
      if (base instanceof Power inner) {
        return power(inner.base, Formula.times(inner.exponent, exponent));
      }
    }
    return exponent.equals(Formula.ONE) ? base : new Power(base, exponent);
  }

  /** c x^e. */
  record Monomial(Formula coefficient, Formula exponent) implements Term {
    /** The exponent, or {@link Arithmetic#NO_INT}. */
    int degree(Indices at) {
      return Arithmetic.toInt(exponent.value(at));
    }

    @Override
    public boolean mentions(ISymbol index) {
      return coefficient.mentions(index) || exponent.mentions(index);
    }
  }

  /** A series that depends on no index. */
  record Fixed(Node node) implements Term {}

  record Plus(List<Term> parts) implements Term {
    /** The monomial b x^s if this is 1 + b x^s, or null. */
    @Nullable Monomial afterOne() {
      return parts.size() == 2 && parts.get(0).equals(ONE) && parts.get(1) instanceof Monomial m
          ? m
          : null;
    }
  }

  record Times(List<Term> parts) implements Term {}

  record Power(Term base, Formula exponent) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(base);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return base.mentions(index) || exponent.mentions(index);
    }
  }

  /** The operations that graphs have built in. */
  enum Operation {
    EXP,
    LOG,
    DERIVATIVE,
    INTEGRAL,
    DEFINITE_INTEGRAL;

    Node apply(Node f) {
      return switch (this) {
        case EXP -> Nodes.exp(f);
        case LOG -> Nodes.log(f);
        case DERIVATIVE -> Nodes.derivative(f);
        case INTEGRAL -> Nodes.integral(f);
        case DEFINITE_INTEGRAL -> Nodes.definiteIntegral(f);
      };
    }
  }

  record Unary(Operation operation, Term argument) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(argument);
    }
  }

  record Choice(Formula condition, Term then, Term otherwise) implements Term {
    Term at(Indices indices) {
      return Formula.Choice.holds(condition, indices) ? then : otherwise;
    }

    @Override
    public List<Term> parts() {
      return List.of(then, otherwise);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return condition.mentions(index) || Term.super.mentions(index);
    }
  }

  /** A sum or a product over a range. */
  record Iteration(boolean isProduct, Range range, Term body) implements Term {
    /** Whether an outer index moves the end of the range and nothing else. */
    boolean growsWith(ISymbol outer) {
      return range.last().mentions(outer)
          && !range.first().mentions(outer)
          && !range.step().mentions(outer)
          && !body.mentions(outer);
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return range.mentions(index) || body.mentions(index);
    }
  }

  /**
   * f(argument) for a function f that depends on no index.
   *
   * @param function writes f of an expression
   * @param series the graph of f(x), which is read when it is first needed
   * @param whole the same term without this structure
   */
  record Applied(UnaryOperator<IExpr> function, Supplier<Node> series, Term argument, Opaque whole)
      implements Term {
    @Override
    public List<Term> parts() {
      return List.of(argument, whole);
    }
  }

  /**
   * An expression that is read anew for each value of the indices.
   *
   * @param regular when it is known to have no pole, or null
   */
  record Opaque(IExpr expr, Source source, @Nullable Regularity regular) implements Term {
    @Override
    public boolean mentions(ISymbol index) {
      return source.mentions(expr, index);
    }
  }

  /** A function has no pole if this argument has none and these orders are integers from 0 up. */
  record Regularity(Term argument, List<Formula> orders) {}
}
