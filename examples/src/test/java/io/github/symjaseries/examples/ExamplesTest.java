package io.github.symjaseries.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.Main;
import io.github.symjaseries.console.session.Screen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each NAME.symja and NAME.java in examples/ succeeds, and prints what NAME.out holds. */
class ExamplesTest {
  static Stream<Path> examples() throws IOException {
    return Stream.concat(
        Checkout.files("examples", 1, ".symja").stream(),
        Checkout.files("examples", 1, ".java").stream());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsItsExpectedOutput(Path example, @TempDir Path folder) throws Exception {
    String name = example.toString();
    Run run = name.endsWith(".java") ? Run.java(folder, "-cp", Run.CLASS_PATH, name) : script(name);
    Path expected = Path.of(name.substring(0, name.lastIndexOf('.')) + ".out");
    assertThat(run.checkedOut()).isEqualToNormalizingNewlines(Files.readString(expected));
  }

  private static Run script(String file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Screen screen = new Screen(out, err, false);
    int status = Main.run(new String[] {file}, InputStream.nullInputStream(), screen);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
