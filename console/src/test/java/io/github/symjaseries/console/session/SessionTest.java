package io.github.symjaseries.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SessionTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private void awaitOutput(String text) throws InterruptedException {
    while (!out.toString(UTF_8).contains(text)) {
      Thread.sleep(10);
    }
  }

  @Test
  void anAbortEndsTheScriptAndKeepsTheDefinitions() throws InterruptedException {
    Session session = new Session(Syntax.SYMJA, new Screen(out, err, true));
    CompletableFuture<Boolean> run =
        CompletableFuture.supplyAsync(() -> session.run("s", "a=41;\nWhile(True, b=a)\na=0"));
    awaitOutput("working, 1 s");
    session.abort();
    assertThat(run.join()).isTrue();
    session.run("s", "a+1");
    assertThat(out.toString(UTF_8)).endsWith("\r$Aborted\n42\n");
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @Test
  void aSecondAbortLeavesBehindWorkThatDoesNotStop() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    Evaluation evaluation = new Evaluation(release::acquireUninterruptibly);
    Screen screen = new Screen(out, err, true);
    CompletableFuture<Boolean> ended = CompletableFuture.supplyAsync(() -> evaluation.run(screen));
    evaluation.abort();
    awaitOutput("Ctrl-C again");
    evaluation.abort();
    assertThat(ended.join()).isFalse();
    release.release();
  }

  @Test
  void onlyATerminalShowsProgressOrShortens() {
    Screen pipe = new Screen(out, err, false);
    pipe.showProgress("working");
    new Session(Syntax.SYMJA, pipe).run("s", "ConstantArray(7, 100000)");
    assertThat(out.toString(UTF_8)).isEqualTo("{7" + ",7".repeat(99_999) + "}\n");
    out.reset();
    new Session(Syntax.SYMJA, new Screen(out, err, true)).run("s", "ConstantArray(7, 100000)");
    assertThat(out.toString(UTF_8)).contains(" terms>>");
  }
}
