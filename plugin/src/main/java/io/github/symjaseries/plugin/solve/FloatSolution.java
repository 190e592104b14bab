package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.expand.ExactFloats;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One unknown of equations that are solved in floats. There a rounding error can pass for a
 * contradiction, so that is no proof. The rounded exact solution serves then, if there is one.
 */
final class FloatSolution extends Node {
  private final Node inFloats;
  private final ExactFloats floats;
  private final Optional<Node> rounded;

  private FloatSolution(Node inFloats, ExactFloats floats, Optional<Node> rounded) {
    super(List.of());
    this.floats = floats;
    this.inFloats = inFloats;
    this.rounded = rounded;
  }

  /** The graph of each unknown. */
  static List<Node> of(Equations equations, ExactFloats floats, Optional<List<Node>> rounded) {
    List<Node> inFloats;
    try {
      inFloats = floats.atTheirPrecision(() -> Solution.proved(equations)).components();
    } catch (NotUniqueException e) {
      return rounded.orElseThrow(() -> e);
    } catch (NoAnswerException | UnsupportedInputException e) {
      return rounded.orElseThrow(() -> doubt(e));
    }
    return IntStream.range(0, inFloats.size())
        .<Node>mapToObj(
            j -> new FloatSolution(inFloats.get(j), floats, rounded.map(all -> all.get(j))))
        .map(floats::round)
        .toList();
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    try {
      return floats.atTheirPrecision(() -> expansion.of(inFloats));
    } catch (NoAnswerException e) {
      return expansion.of(rounded.orElseThrow(() -> doubt(e)));
    }
  }

  private static UnsupportedInputException doubt(RuntimeException cause) {
    return new UnsupportedInputException("as far as the floats show, " + cause.getMessage());
  }
}
