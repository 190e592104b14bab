package io.github.symjaseries.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table row by row, so that a long run shows its progress. */
final class Table {
  private Table() {}

  static void start(String title, List<String> columns) {
    System.out.printf("%n### %s%n%n", title);
    row(columns);
    row(Collections.nCopies(columns.size(), "---"));
  }

  static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A time to three digits; a dash if there is none. */
  static String time(double milliseconds) {
    return Double.isNaN(milliseconds)
        ? "-"
        : new BigDecimal(milliseconds, new MathContext(3)).toPlainString();
  }

  static String ratio(double ratio) {
    return Double.isNaN(ratio) ? "-" : String.format(Locale.ROOT, "%.2f", ratio);
  }

  static String count(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }
}
