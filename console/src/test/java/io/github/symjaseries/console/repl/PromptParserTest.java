package io.github.symjaseries.console.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.junit.jupiter.api.Test;

class PromptParserTest {
  private final PromptParser parser = new PromptParser();

  @Test
  void anOpenBracketAsksForAnotherLine() {
    assertThatThrownBy(() -> parser.parse("f(1,", 4, ParseContext.ACCEPT_LINE))
        .isInstanceOf(EOFError.class);
    assertThat(parser.parse("f(1,\n2)", 7, ParseContext.ACCEPT_LINE).line()).isEqualTo("f(1,\n2)");
  }

  @Test
  void theNameBeforeTheCursorIsCompletedInAnyCase() {
    ParsedLine line = parser.parse("f(2*seriese, 1", 11, ParseContext.COMPLETE);
    List<Candidate> candidates = new ArrayList<>();
    new NameCompleter(List.of("Series", "SeriesExp", "Sin")).complete(null, line, candidates);
    assertThat(candidates).extracting(Candidate::value).containsExactly("SeriesExp");
  }
}
