package io.github.symjaseries.console.repl;

import io.github.symjaseries.console.script.StatementReader;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor when a statement needs another line, and which name is at the cursor. */
final class PromptParser implements Parser {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && StatementReader.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the statement is unfinished");
    }
    int start = cursor;
    while (start > 0 && Character.isLetter(line.charAt(start - 1))) {
      start--;
    }
    return new NameAtCursor(line, cursor, line.substring(start, cursor));
  }

  /** A backslash is Symja's to read, not the editor's. */
  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  private record NameAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
