package io.github.symjaseries.console.script;

import io.github.symjaseries.plugin.text.TextDecoder;
import io.github.symjaseries.plugin.text.Typography;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Cuts a script into statements, in one pass.
 *
 * <p>A line end closes a statement unless a bracket, string or comment is open, or the line ends in
 * an operator that needs a right side. Outside strings, typographic characters become plain ones.
 */
public final class StatementReader {
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  /** Matches the last characters of a line that the next line must continue. */
  private static final Pattern DANGLING =
      Pattern.compile(
          "(?s).*(?:[*/^=<@~|:?,]|(?<!\\+)\\+|(?<!-)-|(?<!\\|)>|&&|/;|/\\.|[a-zA-Z)\\]}] ?\\.)");

  private static final int LONGEST_DANGLING = 3;

  private final String script;
  private final StringBuilder text = new StringBuilder();

  /** The offsets in the text of the brackets that are open. */
  private final Deque<Integer> brackets = new ArrayDeque<>();

  private int position;
  private int line = 1;
  private int firstLine;

  /** The length of the text without its trailing blanks. */
  private int significant;

  private boolean endedEarly;

  /** Reads text whose lines end in {@code \n}. A first line that starts with #! is skipped. */
  public StatementReader(String script) {
    this.script = script;
    if (script.startsWith("#!")) {
      position = endOfLine();
    }
  }

  /** Whether the only fault of this text is that it stops in the middle of a statement. */
  public static boolean isUnfinished(String script) {
    StatementReader reader = new StatementReader(script);
    try {
      while (reader.next().isPresent()) {
        // Only the end matters.
      }
      return false;
    } catch (ScriptError e) {
      return reader.endedEarly;
    }
  }

  /**
   * The next statement, if there is one.
   *
   * @throws ScriptError if brackets, quotes or comments do not pair up
   */
  public Optional<Statement> next() {
    restart();
    while (position < script.length()) {
      char c = script.charAt(position);
      if (script.startsWith("(*", position)) {
        skipComment();
      } else if (c == '"') {
        copyString();
      } else if (c == '\n' && brackets.isEmpty() && !isDangling()) {
        position++;
        line++;
        if (significant > 0) {
          return Optional.of(statement());
        }
        restart();
      } else if (Typography.isInvisible(c)) {
        position++;
      } else {
        copyCode(Typography.plain(c));
      }
    }
    if (!brackets.isEmpty()) {
      throw earlyEnd(brackets.peek(), "this bracket is never closed");
    }
    if (isDangling()) {
      throw earlyEnd(significant - 1, "this operator has no right side");
    }
    return significant > 0 ? Optional.of(statement()) : Optional.empty();
  }

  private void restart() {
    text.setLength(0);
    significant = 0;
    firstLine = line;
  }

  private Statement statement() {
    return new Statement(text.substring(0, significant), firstLine);
  }

  private boolean isDangling() {
    String end = text.substring(Math.max(0, significant - LONGEST_DANGLING), significant);
    boolean asksForHelp = end.endsWith("*") && text.toString().stripLeading().startsWith("?");
    return !asksForHelp && (end.endsWith("\\") || DANGLING.matcher(end).matches());
  }

  private void copyCode(char c) {
    boolean opens = c == '<' ? script.startsWith("<|", position) : OPENING.indexOf(c) >= 0;
    boolean closes = c == '>' ? closesAssociation() : CLOSING.indexOf(c) >= 0;
    if (opens) {
      brackets.push(text.length());
    } else if (closes) {
      if (brackets.isEmpty()) {
        throw error(text.length(), "this bracket closes nothing");
      }
      char wanted = CLOSING.charAt(OPENING.indexOf(text.charAt(brackets.pop())));
      if (c != wanted) {
        throw error(text.length(), "expected " + (wanted == '>' ? "|>" : String.valueOf(wanted)));
      }
    }
    copy(c);
    if (!Character.isWhitespace(c)) {
      significant = text.length();
    }
  }

  private boolean closesAssociation() {
    return script.startsWith("|>", position - 1);
  }

  private void copyString() {
    int start = text.length();
    copy('"');
    for (boolean escaped = false; position < script.length(); ) {
      char c = script.charAt(position);
      copy(c);
      if (c == '"' && !escaped) {
        significant = text.length();
        return;
      }
      escaped = c == '\\' && !escaped;
    }
    throw earlyEnd(start, "this string is never closed");
  }

  private void skipComment() {
    int start = text.length();
    int depth = 0;
    while (position < script.length()) {
      boolean opens = script.startsWith("(*", position);
      if (opens || script.startsWith("*)", position)) {
        copy(' ');
        copy(' ');
        depth += opens ? 1 : -1;
        if (depth == 0) {
          return;
        }
      } else {
        copy(script.charAt(position) == '\n' ? '\n' : ' ');
      }
    }
    text.replace(start, start + 2, "(*");
    throw earlyEnd(start, "this comment is never closed");
  }

  /** Takes one character of the script, and puts {@code c} for it. */
  private void copy(char c) {
    if (c == TextDecoder.UNREADABLE) {
      throw error(text.length(), TextDecoder.UNREADABLE_CAUSE);
    }
    text.append(c);
    position++;
    line += c == '\n' ? 1 : 0;
  }

  private ScriptError earlyEnd(int offset, String cause) {
    endedEarly = true;
    return error(offset, cause);
  }

  private ScriptError error(int offset, String cause) {
    String shown = text + script.substring(position, endOfLine());
    return new Statement(shown, firstLine).errorAt(offset, cause);
  }

  private int endOfLine() {
    int end = script.indexOf('\n', position);
    return end < 0 ? script.length() : end;
  }
}
