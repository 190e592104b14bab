package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.graph.Sequences;
import java.util.List;

/** The series and the terms of a whole expression. */
final class ExpansionFunctions {
  static final SeriesFunction EXPAND =
      SeriesFunction.ofSeries("SeriesExpand", 1, call -> call.series(0));

  private ExpansionFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        EXPAND,
        SeriesFunction.of("SeriesTerms", 1, call -> call.terms(call.series(0))),
        SeriesFunction.of(
            "SeriesTermsEGF", 1, call -> call.terms(Sequences.timesFactorial(call.series(0)))));
  }
}
