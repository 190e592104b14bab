package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The arguments of a call that are series, with the frame in which they are read.
 *
 * @param expressions resolved; lists among them are evaluated
 */
record Operands(List<IExpr> expressions, Frame frame) {
  /**
   * Takes the frame from the range, else from the enclosing expression, else from a truncated
   * series among the operands. With none of these, the operands must be lists and constants.
   */
  static Operands of(List<IExpr> held, Spec spec, Definitions definitions, @Nullable Frame outer) {
    if (spec.frame().isPresent()) {
      return new Operands(held, spec.frame().get());
    }
    List<IExpr> resolved = held.stream().map(definitions::resolve).toList();
    if (outer != null && resolved.stream().noneMatch(IExpr::isList)) {
      return new Operands(resolved, outer);
    }
    Optional<Frame> frame = lastFrame(resolved, definitions);
    if (frame.isPresent()) {
      return new Operands(resolved, frame.get());
    }
    List<IExpr> values = resolved.stream().map(definitions::evaluate).toList();
    frame = lastFrame(values, definitions);
    if (frame.isEmpty()) {
      requireLists(values);
    }
    return new Operands(values, frame.orElse(Frame.OF_LISTS));
  }

  /** A number may stand beside a list. With a symbol in it, it could be a series or a constant. */
  private static void requireLists(List<IExpr> values) {
    boolean anyList = values.stream().anyMatch(IExpr::isList);
    for (IExpr value : values) {
      if (!value.isList() && (!anyList || !value.isFree(IExpr::isVariable, false))) {
        throw new BadCallException(
            Excerpt.of(value) + " is no list and no truncated series, so it needs {x, x0, n}");
      }
    }
  }

  /** The last operand goes first, as the inner series decides the frame of a composition. */
  private static Optional<Frame> lastFrame(List<IExpr> operands, Definitions definitions) {
    Optional<Frame> frame = Optional.empty();
    for (int i = operands.size() - 1; frame.isEmpty() && i >= 0; i--) {
      frame = definitions.frameOf(operands.get(i));
    }
    return frame;
  }

  /** Whether the input is lists of coefficients, so that the result is one too. */
  boolean areLists() {
    return frame.equals(Frame.OF_LISTS);
  }

  /** The length of the longest list; a product of no lists has one term. */
  int longestList() {
    return expressions.stream().filter(IExpr::isList).mapToInt(IExpr::argSize).max().orElse(1);
  }
}
