package io.github.symjaseries.console.session;

import java.io.PrintStream;

/** Gathers the many small pieces of a long line into few writes. */
final class LineWriter {
  private static final int CHUNK = 1 << 16;

  private final PrintStream out;
  private final StringBuilder pending = new StringBuilder();

  LineWriter(PrintStream out) {
    this.out = out;
  }

  void append(String piece) {
    pending.append(piece);
    if (pending.length() >= CHUNK) {
      out.print(pending);
      pending.setLength(0);
    }
  }

  void end() {
    out.println(pending);
  }
}
