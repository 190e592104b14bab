package io.github.symjaseries.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.session.Screen;
import io.github.symjaseries.console.session.Session;
import io.github.symjaseries.console.session.Syntax;
import io.github.symjaseries.plugin.functions.Catalogue;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples in the README and in docs/.
 *
 * <p>In any fenced block, {@code >> input} is followed by further lines of input that start with
 * {@code ..}, and then by all that the console prints for it, messages included. The examples of a
 * page share their definitions.
 *
 * <p>A {@code java} block is a class with a main method, or imports followed by statements. It runs
 * in a JVM of its own and must print what its {@code // prints} comments say. A {@code java
 * compile-only} block needs something that the project does not depend on.
 */
class ManualTest {
  private static final String PROMPT = ">> ";
  private static final String CONTINUATION = ".. ";
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Checkout.files("", 1, "README.md"));
    pages.addAll(Checkout.files("docs", Integer.MAX_VALUE, ".md"));
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theConsolePrintsWhatThePageShows(Path page) throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Session session = new Session(Syntax.SYMJA, new Screen(printed, printed, false));
    SoftAssertions softly = new SoftAssertions();
    for (CodeBlock block : CodeBlock.allOf(page)) {
      List<String> lines = block.lines();
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).startsWith(PROMPT)) {
          List<String> rest =
              lines.stream().skip(i + 1L).takeWhile(line -> !line.startsWith(PROMPT)).toList();
          StringBuilder input = new StringBuilder(lines.get(i).substring(PROMPT.length()));
          rest.stream()
              .takeWhile(line -> line.startsWith(CONTINUATION))
              .forEach(line -> input.append('\n').append(line.substring(CONTINUATION.length())));
          String shown =
              rest.stream().dropWhile(line -> line.startsWith(CONTINUATION)).collect(joining("\n"));
          printed.reset();
          session.run("input", input.toString());
          softly
              .assertThat(printed.toString(UTF_8).strip())
              .as("%s:%d: %s", Checkout.ROOT.relativize(page), block.line() + i, input)
              .isEqualToNormalizingNewlines(shown.strip());
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theJavaExamplesCompileAndRun(Path page, @TempDir Path folder) throws Exception {
    for (CodeBlock block : CodeBlock.allOf(page)) {
      if (block.info().equals("java") || block.info().equals("java compile-only")) {
        String place = Checkout.ROOT.relativize(page) + ":" + block.line();
        String source = String.join("\n", block.lines());
        Matcher named = CLASS.matcher(source);
        boolean whole = named.find();
        String name = whole ? named.group(1) : "Example";
        compile(Files.writeString(folder.resolve(name + ".java"), whole ? source : wrap(block)));
        if (block.info().equals("java")) {
          String classPath = Run.CLASS_PATH + File.pathSeparator + folder;
          assertThat(Run.java(folder, "-cp", classPath, name).checkedOut().lines())
              .as(place)
              .isEqualTo(PRINTS.matcher(source).results().map(m -> m.group(1)).toList());
        }
      }
    }
  }

  static List<String> functions() {
    return Catalogue.names();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void eachFunctionHasAWholePageInTheIndex(String name) throws IOException {
    String page = "functions/" + name + ".md";
    assertThat(Checkout.ROOT.resolve("docs/reference.md")).content(UTF_8).contains(page);
    assertThat(Checkout.ROOT.resolve("docs").resolve(page))
        .content(UTF_8)
        .containsSubsequence("## Forms", "## Cost", "## Messages", "## Examples", PROMPT);
  }

  private static String wrap(CodeBlock block) {
    StringBuilder imports = new StringBuilder();
    StringBuilder body = new StringBuilder();
    block
        .lines()
        .forEach(line -> (line.startsWith("import ") ? imports : body).append(line + "\n"));
    return "%s class Example { public static void main(String[] args) throws Exception {%n%s}}"
        .formatted(imports, body);
  }

  private static void compile(Path source) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] args = {"-proc:none", "-encoding", "UTF-8", "-cp", Run.CLASS_PATH, source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, args);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }
}
