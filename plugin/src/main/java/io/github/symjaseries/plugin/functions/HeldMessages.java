package io.github.symjaseries.plugin.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.eval.EvalEngine;

/**
 * Holds back an engine's messages for the time of one call. Symja evaluates parts of the arguments,
 * some of them many times, and may complain each time; a refused call must still print one message.
 */
final class HeldMessages {
  private final EvalEngine engine;
  private final PrintStream original;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();

  /** Starts to hold messages back, until {@link #release}. */
  HeldMessages(EvalEngine engine) {
    this.engine = engine;
    original = engine.getErrorPrintStream();
    engine.setErrorPrintStream(new PrintStream(held, false, UTF_8));
  }

  /** Leaves one message: that of the first inner call to be refused, or else the failure's own. */
  void keepOne(Runnable printOwn) {
    Optional<String> inner = lines().stream().filter(HeldMessages::isRefusal).findFirst();
    held.reset();
    inner.ifPresentOrElse(line -> held.writeBytes(line.getBytes(UTF_8)), printOwn);
  }

  /** Gives the engine its stream back, and prints each distinct message once. */
  void release() {
    // An engine without a stream of its own follows System.err, wherever that is sent later.
    engine.setErrorPrintStream(null);
    if (!original.equals(engine.getErrorPrintStream())) {
      engine.setErrorPrintStream(original);
    }
    lines().forEach(line -> original.append(line + "\n"));
  }

  private List<String> lines() {
    return held.size() == 0 ? List.of() : held.toString(UTF_8).lines().distinct().toList();
  }

  private static boolean isRefusal(String line) {
    return Catalogue.names().stream().anyMatch(name -> line.startsWith(name + ": "));
  }
}
