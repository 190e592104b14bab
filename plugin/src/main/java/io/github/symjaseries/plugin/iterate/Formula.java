package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.BadCallException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A constant that depends on indices: a coefficient, an exponent or a bound. */
sealed interface Formula {
  Formula ZERO = new Constant(F.C0);
  Formula ONE = new Constant(F.C1);

  /** The exact value. */
  IExpr value(Indices at);

  /** Whether the value may depend on an index. */
  boolean mentions(ISymbol index);

  static Formula plus(Formula a, Formula b) {
    return fold(S.Plus, ZERO, a, b);
  }

  static Formula times(Formula a, Formula b) {
    return a.equals(ZERO) || b.equals(ZERO) ? ZERO : fold(S.Times, ONE, a, b);
  }

  static Formula power(Formula base, Formula exponent) {
    return base.equals(ONE) ? ONE : new Call(S.Power, List.of(base, exponent));
  }

  private static Formula fold(ISymbol head, Formula neutral, Formula a, Formula b) {
    if (a.equals(neutral) || b.equals(neutral)) {
      return a.equals(neutral) ? b : a;
    }
    Formula call = new Call(head, List.of(a, b));
    return a instanceof Constant && b instanceof Constant
        ? new Constant(call.value(Indices.NONE))
        : call;
  }

  /** An evaluated expression. */
  record Constant(IExpr value) implements Formula {
    @Override
    public IExpr value(Indices at) {
      return value;
    }

    @Override
    public boolean mentions(ISymbol index) {
      return false;
    }
  }

  record Index(ISymbol symbol) implements Formula {
    @Override
    public IExpr value(Indices at) {
      return at.valueOf(symbol);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return symbol.equals(index);
    }
  }

  /** A function of the values of its arguments. */
  record Call(ISymbol head, List<Formula> arguments) implements Formula {
    @Override
    public IExpr value(Indices at) {
      if (head == S.Plus || head == S.Times) {
        IExpr total = arguments.get(0).value(at);
        for (int i = 1; i < arguments.size(); i++) {
          IExpr next = arguments.get(i).value(at);
          total = head == S.Plus ? Arithmetic.add(total, next) : Arithmetic.multiply(total, next);
        }
        return total;
      }
      List<IExpr> values = new ArrayList<>(arguments.size());
      arguments.forEach(argument -> values.add(argument.value(at)));
      return Arithmetic.apply(head, values);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return arguments.stream().anyMatch(argument -> argument.mentions(index));
    }

    boolean is(ISymbol name, int count) {
      return head == name && arguments.size() == count;
    }
  }

  /** One of two formulas, of which only the chosen one is evaluated. */
  record Choice(Formula condition, Formula then, Formula otherwise) implements Formula {
    static boolean holds(Formula condition, Indices at) {
      IExpr truth = condition.value(at);
      if (!truth.isTrue() && !truth.isFalse()) {
        throw BadCallException.expected("the condition of If", "True or False", truth);
      }
      return truth.isTrue();
    }

    @Override
    public IExpr value(Indices at) {
      return (holds(condition, at) ? then : otherwise).value(at);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return condition.mentions(index) || then.mentions(index) || otherwise.mentions(index);
    }
  }

  /** A finite sum or product of constants. */
  record Fold(boolean isProduct, Range range, Formula body) implements Formula {
    @Override
    public IExpr value(Indices at) {
      Range.Progression values = range.at(at);
      IExpr total = isProduct ? F.C1 : F.C0;
      for (int i = 0, count = Limits.requireTerms(values.count()); i < count; i++) {
        IExpr next = body.value(values.at(i));
        total = isProduct ? Arithmetic.multiply(total, next) : Arithmetic.add(total, next);
      }
      return total;
    }

    @Override
    public boolean mentions(ISymbol index) {
      return range.mentions(index) || body.mentions(index);
    }
  }

  /** A formula with a side effect. It is evaluated once for each value of the indices. */
  final class Once implements Formula {
    private final Formula formula;
    private final Map<Indices, IExpr> values = new HashMap<>();

    Once(Formula formula) {
      this.formula = formula;
    }

    @Override
    public IExpr value(Indices at) {
      return values.computeIfAbsent(at, formula::value);
    }

    @Override
    public boolean mentions(ISymbol index) {
      return true;
    }
  }

  /** Any other expression, which Symja evaluates while the indices have their values. */
  record Held(IExpr expr, Source source) implements Formula {
    @Override
    public IExpr value(Indices at) {
      return source.evaluate(expr, at.toMap());
    }

    @Override
    public boolean mentions(ISymbol index) {
      return source.mentions(expr, index);
    }
  }
}
