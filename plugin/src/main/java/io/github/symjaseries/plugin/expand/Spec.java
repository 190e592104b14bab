package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Sequences;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * The arguments that say where a series is expanded and how far.
 *
 * @param frame the variable and the point, unless they are left to the input
 * @param highest the highest exponent wanted, unless it is left to the input
 */
public record Spec(Optional<Frame> frame, Optional<BigInteger> highest) {
  /** Reads the evaluated arguments {@code {x, x0, n}}, or {@code x, n}, or {@code n}, or none. */
  public static Spec of(List<IExpr> arguments) {
    if (arguments.isEmpty()) {
      return new Spec(Optional.empty(), Optional.empty());
    }
    IExpr first = arguments.get(0);
    if (arguments.size() == 2 && !first.isList()) {
      return new Spec(Optional.of(Frame.of(first, F.C0)), order(arguments.get(1)));
    }
    if (arguments.size() > 1) {
      IExpr last = arguments.get(arguments.size() - 1);
      throw BadCallException.expected("an argument after the order", "an option", last);
    }
    if (first.isList3()) {
      return new Spec(Optional.of(Frame.of(first.first(), first.second())), order(first.last()));
    }
    if (!first.isNumber()) {
      throw BadCallException.expected("the range", "{x, x0, n}, or x and n", first);
    }
    return new Spec(Optional.empty(), order(first));
  }

  private static Optional<BigInteger> order(IExpr n) {
    if (n instanceof IInteger integer) {
      return Optional.of(integer.toBigNumerator());
    }
    throw BadCallException.expected("the order", "an integer", n);
  }

  Frame requireFrame() {
    return frame.orElseThrow(() -> new BadCallException("the range must be {x, x0, n}"));
  }

  /** The highest exponent wanted, which must be within the limit on terms. */
  public Optional<Long> order() {
    if (highest
        .filter(n -> n.abs().compareTo(BigInteger.valueOf(Limits.MAX_TERMS)) >= 0)
        .isPresent()) {
      throw new LimitExceededException(
          "the order %s is over the limit of %d"
              .formatted(Excerpt.of(F.ZZ(highest.get())), Limits.MAX_TERMS - 1));
    }
    return highest.map(BigInteger::longValue);
  }

  /** The series cut at the order, if there is one. */
  public Node truncate(Node series) {
    return order().map(n -> Sequences.through(series, n)).orElse(series);
  }
}
