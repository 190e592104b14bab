package io.github.symjaseries.console.repl;

import io.github.symjaseries.console.session.Help;
import io.github.symjaseries.console.session.Screen;
import io.github.symjaseries.console.session.Session;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads statements from the terminal and answers them, until Ctrl-D or {@code Exit}. */
public final class Repl {
  private static final String GREETING =
      "Symja Series. ? lists the functions, ?SeriesExp explains one, Tab completes, Ctrl-D leaves.";

  private Repl() {}

  /** Runs the prompt and returns the exit status. */
  public static int run(Session session, Screen screen) throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> session.abort());
      LineReader reader = lineReader(terminal);
      screen.out().println(GREETING);
      while (session.exitStatus().isEmpty()) {
        try {
          session.run("input", reader.readLine(">> "));
        } catch (UserInterruptException e) {
          // Ctrl-C at the prompt drops the line.
        } catch (EndOfFileException e) {
          break;
        }
      }
      return session.exitStatus().orElse(0);
    }
  }

  private static LineReader lineReader(Terminal terminal) {
    Path history = Path.of(System.getProperty("user.home"), ".symja_series_history");
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("symja-series")
        .parser(new PromptParser())
        .completer(new NameCompleter(Help.names()))
        .variable(LineReader.HISTORY_FILE, history)
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
        .option(LineReader.Option.CASE_INSENSITIVE, true)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true) // ! is the factorial
        .build();
  }
}
