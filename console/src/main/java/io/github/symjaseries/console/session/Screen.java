package io.github.symjaseries.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where results and messages go, and the progress line that a terminal shows between them. */
public final class Screen {
  private static final int BUFFER_BYTES = 1 << 16;

  private final boolean terminal;
  private final PrintStream progress;
  private final Channel results;
  private final Channel messages;
  private final PrintStream out;
  private final PrintStream err;
  private int progressWidth;

  /** Writes UTF-8 to the two streams; {@code terminal} tells whether the first is one. */
  public Screen(OutputStream stdout, OutputStream stderr, boolean terminal) {
    this.terminal = terminal;
    progress = new PrintStream(stdout, true, UTF_8);
    results = new Channel(stdout);
    messages = new Channel(stderr);
    out = new PrintStream(new BufferedOutputStream(results, BUFFER_BYTES), true, UTF_8);
    err = new PrintStream(messages, true, UTF_8);
  }

  /** The stream for results. */
  public PrintStream out() {
    return out;
  }

  /** The stream for messages. */
  public PrintStream err() {
    return err;
  }

  /** Whether a person watches the results. */
  public boolean isTerminal() {
    return terminal;
  }

  /** Whether any message has been written. */
  public synchronized boolean hasMessages() {
    return messages.written;
  }

  /** Why the results could not be written, if they could not. */
  public synchronized Optional<String> outputFailure() {
    return Optional.ofNullable(results.failure);
  }

  /** On a terminal, shows a line that the next output erases. */
  synchronized void showProgress(String text) {
    if (terminal && !results.inLine && !messages.inLine) {
      progress.print("\r" + text);
      progressWidth = text.length();
    }
  }

  synchronized void eraseProgress() {
    if (progressWidth > 0) {
      progress.print("\r" + " ".repeat(progressWidth + "^C".length()) + "\r");
      progressWidth = 0;
    }
  }

  private final class Channel extends OutputStream {
    private final OutputStream target;
    private boolean written;
    private boolean inLine;
    private @Nullable String failure;

    Channel(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      synchronized (Screen.this) {
        if (length > 0) {
          eraseProgress();
          written = true;
          inLine = bytes[offset + length - 1] != '\n';
          try {
            target.write(bytes, offset, length);
            target.flush();
          } catch (IOException e) {
            failure = String.valueOf(e.getMessage());
            throw e;
          }
        }
      }
    }
  }
}
