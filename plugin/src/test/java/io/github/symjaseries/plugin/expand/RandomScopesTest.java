package io.github.symjaseries.plugin.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Random programs that use few names, so that they clash all the time, against Symja's plain
 * evaluation of the same programs with loops in place of sums, and polynomials in place of series.
 */
class RandomScopesTest {
  private static final int PROGRAMS = Integer.getInteger("symjaseries.test.programs", 150);
  private static final int ORDER = 4;
  private static final List<String> NAMES = List.of("j", "k");

  /** An expression as the plugin gets it, and as plain Symja does. */
  private record Text(String ours, String plain) {
    static Text of(String format, Text... parts) {
      return of(format, format, parts);
    }

    static Text of(String ours, String plain, Text... parts) {
      return new Text(
          ours.formatted(List.of(parts).stream().map(Text::ours).toArray()),
          plain.formatted(List.of(parts).stream().map(Text::plain).toArray()));
    }
  }

  /** Makes expressions from the functions that are defined so far. */
  private static final class Writer {
    private final Random random;
    private final boolean counts;
    private final List<String> numbers = new ArrayList<>(NAMES);
    private final List<String> series = new ArrayList<>(List.of("x"));
    private final List<String> numberFunctions = new ArrayList<>();
    private final List<String> seriesFunctions = new ArrayList<>();

    Writer(int seed) {
      random = new Random(seed * 7919L);
      counts = seed % 4 == 0;
    }

    private String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    Text number(int depth) {
      String name = pick(NAMES);
      return switch (random.nextInt(depth <= 0 ? 3 : 8)) {
        case 0 -> Text.of(counts && random.nextBoolean() ? "(c++)" : "" + random.nextInt(3));
        case 1, 2 -> Text.of(pick(numbers));
        case 3 -> Text.of("(%s+2*%s)", number(depth - 1), number(depth - 1));
        case 4 -> loop("Sum", number(depth - 1), name, "1,2");
        case 5 -> Text.of("If[EvenQ[%s],%s,%s]", number(0), number(depth - 1), number(0));
        default ->
            numberFunctions.isEmpty()
                ? number(0)
                : Text.of(pick(numberFunctions) + "[%s]", number(depth - 1));
      };
    }

    Text series(int depth) {
      String name = pick(NAMES);
      return switch (random.nextInt(depth <= 0 ? 2 : 12)) {
        case 0 -> Text.of("(%s+" + pick(series) + ")", number(depth));
        case 1 -> Text.of("(%s*x+O[x]^5)", "(%s*x)", number(depth));
        case 2 -> Text.of("(%s*%s)", series(depth - 1), series(0));
        case 3 -> loop("Sum", series(depth - 1), name, "1,2");
        case 4 -> loop("Product", series(0), name, "1,2");
        case 5 -> loop("Sum", Text.of("%s*x^" + name, series(depth - 2)), name, "0,13");
        case 6 -> Text.of("((#*" + name + "+%s)&[%s])", number(0), series(depth - 1));
        case 7 ->
            Text.of(
                "With[{u=%s},%s]",
                series(depth - 1), loop("Sum", Text.of("u*" + name), name, "1,2"));
        case 8 -> Text.of("Block[{" + name + "=%s},%s]", number(0), series(depth - 1));
        default ->
            seriesFunctions.isEmpty()
                ? series(0)
                : Text.of(pick(seriesFunctions) + "[%s,%s]", number(0), series(depth - 1));
      };
    }

    /** Symja's own Sum has faults of scope, so the plain form is a loop. */
    private static Text loop(String head, Text body, String index, String bounds) {
      String range = "{" + index + "," + bounds + "}";
      String gather = head.equals("Sum") ? "Plus" : "Times";
      return Text.of(
          head + "[%s," + range + "]",
          "Apply[" + gather + ",Part[Reap[Do[Sow[%s]," + range + "]],2,1]]",
          body);
    }

    Text program() {
      Text text = Text.of("c=0; j=2; k=3; g:=%s; ", number(1));
      numbers.addAll(List.of("g", "n", "n"));
      text = Text.of("%sa[n_]:=%s; ", text, number(2));
      numberFunctions.add("a");
      series.addAll(List.of("q", "q", "q"));
      for (String name : List.of("p", "r")) {
        text = Text.of("%s" + name + "[n_,q_]:=%s; ", text, series(2));
        seriesFunctions.add(name);
      }
      numbers.removeIf("n"::equals);
      series.removeIf("q"::equals);
      Text whole = series(2);
      if (!counts && random.nextBoolean()) {
        whole =
            Text.of(
                "Sum[%s*x^k,{k,0,Infinity}]",
                loop("Sum", Text.of("%%s*x^k"), "k", "0," + ORDER).plain, whole);
      }
      return Text.of(
          "%s{SeriesTerms[%s,x," + ORDER + "],c}",
          "%s{PadRight[CoefficientList[Expand[%s],x]," + (ORDER + 1) + "],c}",
          text,
          whole);
    }
  }

  @Test
  void argumentsMeanWhatSymjaMakesOfThem() {
    int refused = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Text program = new Writer(seed).program();
      String expected = new TestEngine().evaluate(program.plain).toString();
      TestEngine symja = new TestEngine();
      String actual = symja.evaluate(program.ours).toString();
      if (symja.messages().stream().anyMatch(line -> line.contains("finite bound"))) {
        refused++;
      } else {
        assertThat(actual).as("seed %d: %s", seed, program.ours).isEqualTo(expected);
      }
    }
    assertThat(refused).isLessThan(PROGRAMS / 8);
  }
}
