package io.github.symjaseries.plugin.functions;

import java.util.List;

/** Checks of a result, and of one series against another. */
final class CheckingFunctions {
  static final SeriesFunction COMPARE =
      SeriesFunction.of("SeriesCompare", 2, ComparedSides::compare);

  private CheckingFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        SeriesFunction.of("SeriesVerify", 1, VerifiedCall::verify).withOptional(1), COMPARE);
  }
}
