package io.github.symjaseries.console.script;

/**
 * One top-level expression of a script.
 *
 * @param text what the parser gets: comments are blanked, so that positions keep their meaning
 * @param line the line of the script on which the text starts, from 1
 */
public record Statement(String text, int line) {
  /** The error for the character at this offset in the text. */
  public ScriptError errorAt(int offset, String cause) {
    int end = Math.max(0, Math.min(offset, text.length()));
    int lineStart = text.lastIndexOf('\n', end - 1) + 1;
    int lineEnd = text.indexOf('\n', end);
    int linesBefore = (int) text.chars().limit(lineStart).filter(c -> c == '\n').count();
    String shown = text.substring(lineStart, lineEnd < 0 ? text.length() : lineEnd);
    return new ScriptError(cause, line + linesBefore, end - lineStart + 1, shown);
  }
}
