package io.github.symjaseries.console;

import io.github.symjaseries.console.repl.Repl;
import io.github.symjaseries.console.session.Screen;
import io.github.symjaseries.console.session.Session;
import io.github.symjaseries.console.session.Syntax;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.plugin.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the command line, and what they run. */
@Command(
    name = "symja-series",
    customSynopsis = "symja-series [--syntax symja|mathematica] [-e EXPR]... [FILE | -]",
    description = {
      "Symja with fast power series. With no input, opens a prompt.",
      "Example: symja-series -e 'SeriesExp(x+x^2/2, {x,0,10})'",
      ""
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    versionProvider = Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:no message was printed",
      "1:an evaluation printed a message",
      "2:bad options, an unreadable file or a syntax error"
    })
final class SeriesCommand implements Callable<Integer> {
  private static final int AFTER_MESSAGE = 1;
  private static final int BAD_INPUT = 2;
  private static final String STANDARD_INPUT = "-";

  private final InputStream in;
  private final Screen screen;

  @Option(
      names = {"-e", "--eval"},
      paramLabel = "EXPR",
      description = "Evaluate EXPR, before FILE. May be repeated.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      description = "symja for Exp(x), the default, or mathematica for Exp[x].")
  private Syntax syntax = Syntax.SYMJA;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A script; - is standard input.")
  private @Nullable String file;

  SeriesCommand(InputStream in, Screen screen) {
    this.in = in;
    this.screen = screen;
  }

  @Override
  public Integer call() throws IOException {
    if (file == null && expressions.isEmpty()) {
      if (screen.isTerminal()) {
        return Repl.run(new Session(syntax, screen), screen);
      }
      file = STANDARD_INPUT;
    }
    List<Script> scripts = new ArrayList<>();
    for (String expression : expressions) {
      String name = expressions.size() == 1 ? "-e" : "-e#" + (scripts.size() + 1);
      scripts.add(new Script(name, expression));
    }
    try {
      if (STANDARD_INPUT.equals(file)) {
        scripts.add(new Script("stdin", TextDecoder.read(in)));
      } else if (file != null) {
        scripts.add(new Script(file, TextDecoder.read(Path.of(file))));
      }
    } catch (IOException e) {
      return unreadable(TextDecoder.cause(e));
    } catch (InvalidPathException | LimitExceededException e) {
      return unreadable(e.getMessage());
    }
    return run(scripts);
  }

  private int unreadable(@Nullable String cause) {
    screen.err().println("symja-series: cannot read " + file + ": " + cause);
    return BAD_INPUT;
  }

  private int run(List<Script> scripts) {
    Session session = new Session(syntax, screen);
    for (Script script : scripts) {
      if (!session.run(script.name(), script.text())) {
        return BAD_INPUT;
      }
      if (screen.outputFailure().isPresent()) {
        screen
            .outputFailure()
            .filter(cause -> !cause.equals("Broken pipe")) // a reader such as head has had enough
            .ifPresent(cause -> screen.err().println("symja-series: cannot write: " + cause));
        return AFTER_MESSAGE;
      }
      if (session.exitStatus().isPresent()) {
        return session.exitStatus().getAsInt();
      }
    }
    return screen.hasMessages() ? AFTER_MESSAGE : 0;
  }

  private record Script(String name, String text) {}
}
