package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Numbers;
import io.github.symjaseries.plugin.host.SeriesData;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads floats as the fractions that their digits spell, and rounds what is made of them. */
public final class ExactFloats {
  /** The least precision among the floats so far. */
  private OptionalInt digits = OptionalInt.empty();

  /** The value with a fraction for each float. */
  IExpr read(IExpr value) {
    if (value instanceof ASTSeriesData series) {
      return SeriesData.of(series).map(this::read).toExpr();
    }
    return value.isFree(IExpr::isInexactNumber, false)
        ? value
        : Constants.evaluate(F.subst(value, e -> e.isInexactNumber() ? fraction(e) : F.NIL));
  }

  private IExpr fraction(IExpr number) {
    Symbolic value = Symbolic.of(number);
    digits = OptionalInt.of(Math.min(value.digits(), digits.orElse(Integer.MAX_VALUE)));
    return value.exactly().toExpr();
  }

  /** Whether a float has been read. */
  public boolean wereMet() {
    return digits.isPresent();
  }

  /** Does some work on the floats as they were, for which Symja has to know their precision. */
  public <T> T atTheirPrecision(Supplier<T> work) {
    return Constants.withPrecision(Math.max(Numbers.DIGITS_OF_DOUBLE, digits.orElseThrow()), work);
  }

  /** The series with its terms rounded to the least precision, if a float has been read. */
  public Node round(Node series) {
    return wereMet()
        ? Nodes.coefficientwise(series, c -> Symbolic.of(c).roundedTo(digits.getAsInt()).toExpr())
        : series;
  }
}
