package io.github.symjaseries.console.script;

import io.github.symjaseries.plugin.text.TextDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts a script into statements, in one pass.
 *
 * <p>A line end closes a statement unless a bracket, string or comment is open, or the line ends in
 * an operator that needs a right side. Outside strings, each character is read as {@link Glyphs}
 * says.
 */
public final class StatementReader {
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  /** Matches the last characters of a line that the next line must continue. */
  private static final Pattern DANGLING =
      Pattern.compile(
          "(?s).*(?:[*/^=<@~|:?,]|(?<!\\+)\\+|(?<!-)-|(?<!\\|)>|&&|/;|/\\.|[a-zA-Z)\\]}] ?\\.)");

  /**
   * A request for help is whole even if it ends in an operator's sign, as {@code ?} and {@code
   * ?Se*} do.
   */
  private static final Pattern ASKS_FOR_HELP = Pattern.compile("\\s*+\\?[\\s\\w$?*]*+");

  private static final int LONGEST_DANGLING = 3;

  private final String script;
  private final boolean semicolonsClose;
  private final StringBuilder text = new StringBuilder();

  /** The offsets in the text of the brackets that are open. */
  private final Deque<Integer> brackets = new ArrayDeque<>();

  private int position;
  private int line = 1;
  private int firstLine;

  /** The length of the text without its trailing blanks. */
  private int significant;

  private boolean endedEarly;

  /**
   * Reads text whose lines end in {@code \n}. A first line that starts with #! is skipped, unless
   * it is a function such as {@code #!&}.
   */
  public StatementReader(String script) {
    this(script, false);
  }

  /** The same, where a semicolon outside all brackets may close a statement too. */
  public StatementReader(String script, boolean semicolonsClose) {
    this.script = script;
    this.semicolonsClose = semicolonsClose;
    if (script.startsWith("#!") && script.lastIndexOf('&', endOfLine()) < 0) {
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
      } else if (c == '"' || Glyphs.OPENING_QUOTES.indexOf(c) >= 0) {
        copyString(c == '"' ? "\"" : '"' + Glyphs.CLOSING_QUOTES);
      } else if (c >= ' ' && c <= '~' && c != '\\') {
        position++;
        addCode(c);
        if (c == ';' && semicolonsClose && brackets.isEmpty() && isLoneSemicolon()) {
          return Optional.of(statement());
        }
      } else {
        String plain = nextGlyph();
        line += c == '\n' ? 1 : 0;
        if (!plain.equals("\n") || !brackets.isEmpty() || isDangling()) {
          plain.chars().forEach(part -> addCode((char) part));
        } else if (significant > 0) {
          return Optional.of(statement());
        } else {
          restart();
        }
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

  /** Whether the semicolon just taken is no part of {@code /;} or {@code ;;}. */
  private boolean isLoneSemicolon() {
    return Stream.of("/;", ";;").noneMatch(sign -> script.startsWith(sign, position - 2))
        && !script.startsWith(";", position);
  }

  private boolean isDangling() {
    String end = text.substring(Math.max(0, significant - LONGEST_DANGLING), significant);
    boolean asksForHelp = ASKS_FOR_HELP.matcher(text).matches();
    return !asksForHelp && (end.endsWith("\\") || DANGLING.matcher(end).matches());
  }

  /** Takes one character of the script, or one escape for a character, and gives its plain text. */
  private String nextGlyph() {
    int glyph = script.codePointAt(position);
    int length = Character.charCount(glyph);
    if (glyph == '\\' && !script.startsWith("\\\n", position) && position + 1 < script.length()) {
      Matcher escape = Glyphs.ESCAPE.matcher(script).region(position, script.length());
      glyph = escape.lookingAt() ? Glyphs.escaped(escape) : -1;
      if (glyph < 0) {
        throw error(text.length(), "this escape names no character");
      }
      length = escape.end() - position;
    }
    Optional<String> plain = Glyphs.plain(glyph);
    if (plain.isEmpty()) {
      String unknown = Glyphs.describe(glyph) + " is not read; write what it means in ASCII";
      throw error(
          text.length(), glyph == TextDecoder.UNREADABLE ? TextDecoder.UNREADABLE_CAUSE : unknown);
    }
    position += length;
    return plain.get();
  }

  private void addCode(char c) {
    int offset = text.length();
    char last = offset == 0 ? ' ' : text.charAt(offset - 1);
    text.append(c);
    boolean opens = c == '|' ? last == '<' : c != '<' && OPENING.indexOf(c) >= 0;
    boolean closes = c == '>' ? last == '|' : CLOSING.indexOf(c) >= 0;
    if (opens) {
      brackets.push(c == '|' ? offset - 1 : offset);
    } else if (closes) {
      if (brackets.isEmpty()) {
        throw error(offset, "this bracket closes nothing");
      }
      char wanted = CLOSING.charAt(OPENING.indexOf(text.charAt(brackets.pop())));
      if (c != wanted) {
        throw error(offset, "expected " + (wanted == '>' ? "|>" : String.valueOf(wanted)));
      }
    }
    if (!Character.isWhitespace(c)) {
      significant = text.length();
    }
  }

  private void copyString(String closers) {
    int start = text.length();
    copy('"');
    for (boolean escaped = false; position < script.length(); ) {
      char c = script.charAt(position);
      boolean closes = !escaped && closers.indexOf(c) >= 0;
      copy(closes ? '"' : c);
      if (closes) {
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
