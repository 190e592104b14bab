package io.github.symjaseries.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.symjaseries.console.session.Screen;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;

/** The entry point of {@code symja-series}. */
public final class Main {
  private Main() {}

  /** Runs the console on the standard streams, and ends the JVM with its status. */
  public static void main(String[] args) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(args, System.in, new Screen(out, err, isTerminal())));
  }

  /** Runs the console in this JVM, with definitions of its own, and returns the exit status. */
  public static int run(String[] args, InputStream in, Screen screen) {
    return new CommandLine(new SeriesCommand(in, screen))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setTrimQuotes(false)
        .setAllowOptionsAsOptionParameters(true) // -e -e^2 is an expression
        .setOut(new PrintWriter(screen.out(), true, UTF_8))
        .setErr(new PrintWriter(screen.err(), true, UTF_8))
        .execute(args);
  }

  /** JDK 22 to 24 give a console for redirected streams too, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull") // null is the only sign of a pipe on the other JDKs
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
