package io.github.symjaseries.plugin.functions;

import java.util.List;

/** Checks of a result, and of one series against another. */
final class CheckingFunctions {
  private CheckingFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        SeriesFunction.of("SeriesVerify", 1, VerifiedCall::verify).withOptional(1),
        SeriesFunction.of("SeriesCompare", 2, ComparedSides::compare));
  }
}
