package io.github.symjaseries.console.repl;

import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes function names, and puts no space after them, since a bracket follows. */
record NameCompleter(List<String> names) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String start = line.word();
    for (String name : names) {
      if (name.regionMatches(true, 0, start, 0, start.length())) {
        candidates.add(new Candidate(name, name, null, null, null, null, /* complete= */ false));
      }
    }
  }
}
