package io.github.symjaseries.console.script;

/** Text that is no expression, and where it goes wrong. */
public final class ScriptError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How many characters are shown on each side of the fault. */
  private static final int CONTEXT = 60;

  private final int line;
  private final int column;
  private final String lineText;

  ScriptError(String cause, int line, int column, String lineText) {
    super(cause);
    this.line = line;
    this.column = column;
    this.lineText = lineText;
  }

  /** One line: {@code source:line:column} with the cause. */
  public String summary(String source) {
    return source + ":" + line + ":" + column + ": syntax error: " + getMessage();
  }

  /** Three lines: the {@link #summary}, the text, and a pointer into it. */
  public String report(String source) {
    int from = Math.max(0, column - 1 - CONTEXT);
    String excerpt = lineText.substring(from, Math.min(lineText.length(), column + CONTEXT));
    return String.join(
        "\n",
        summary(source),
        "  " + excerpt.replace('\t', ' ').stripTrailing(),
        "  " + " ".repeat(column - 1 - from) + "^");
  }
}
