package io.github.symjaseries.plugin.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.functions.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Any call ends in a value, or stays unevaluated with one message that names a cause. Values are
 * checked where they can be.
 */
@Timeout(120)
class RandomCallsTest {
  private static final int CALLS_PER_FORM = 15;

  private static final int VALUES_PER_FORM = 4;
  private static final int MAX_CALLS = 400;

  private final TestEngine symja = new TestEngine();

  static List<String> forms() {
    return RandomCalls.FORMS;
  }

  @Test
  void theFormsCoverEveryFunctionThatTouchesNoFile() {
    Stream<String> names = forms().stream().map(form -> form.substring(0, form.indexOf(':')));
    assertThat(Stream.concat(names, Stream.of("SeriesImport", "SeriesExport")))
        .containsAll(Catalogue.names());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aRandomCallEndsInAValueOrOneMessage(String form) {
    RandomCalls calls = new RandomCalls(form.hashCode());
    for (int i = 0; i < CALLS_PER_FORM; i++) {
      String input = calls.next(form);
      IExpr call = symja.parse(input);
      boolean refused = symja.engine().evaluate(call).head().equals(call.head());
      List<String> messages = symja.messages();
      assertThat(messages).as(input).noneMatch(line -> line.contains("Exception"));
      if (refused) {
        assertThat(messages).as(input).singleElement().asString().startsWith("Series");
      } else {
        assertThat(messages).as(input).doesNotHaveDuplicates();
      }
    }
    symja.assertValue("SeriesExp[{0,1},2]", "{1,1,1/2}");
  }

  static List<String> formsWithMeanings() {
    return forms().stream().filter(RandomCalls.MEANINGS::containsKey).toList();
  }

  @ParameterizedTest
  @MethodSource("formsWithMeanings")
  void aRandomCallGivesTheSeriesOfWhatItMeans(String form) {
    RandomCalls calls = new RandomCalls(form.hashCode());
    int checked = 0;
    for (int i = 0; i < MAX_CALLS && checked < VALUES_PER_FORM; i++) {
      String input = calls.next(form);
      IExpr call = symja.parse(input);
      if (!input.contains("Modulus")
          && symja.engine().evaluate(call) instanceof ASTSeriesData series) {
        try {
          assertThat(Remainder.shrinks(meaning(form, (IAST) call), series)).as(input).isTrue();
          checked++;
        } catch (UnsupportedOperationException beyondOracle) {
          // Lists, floats, truncated series and special functions have no precise value here.
        }
      }
    }
    assertThat(checked).isEqualTo(VALUES_PER_FORM);
  }

  private IExpr meaning(String form, IAST call) {
    String text = RandomCalls.MEANINGS.get(form);
    IExpr meaning = symja.parse(text.replaceFirst("#", "u").replaceFirst("#", "v"));
    Map<IExpr, IExpr> arguments =
        Map.of(
            symja.parse("u"),
            call.arg1(),
            symja.parse("v"),
            call.argSize() > 1 ? call.arg2() : F.C0);
    return F.subst(meaning, part -> arguments.getOrDefault(part, F.NIL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SeriesLog[Exp[],x,2]",
        "SeriesExp[x,Log[x,x,x]]",
        "SeriesCompose[(1+x)/0,x,x,2]",
        "SeriesExpand[SeriesExp[],x,2]",
        "SeriesExpand[x*Sin[SeriesLog[{0,1}]],x,2]"
      })
  void aFaultInsideAnArgumentIsOneRefusal(String input) {
    symja.assertRefused(input, "Series");
  }

  @Test
  void symjasOwnMessageIsKeptWhereTheCallSucceeds() {
    assertThat(symja.evaluate("SeriesExp[{0,(1/0;1)},1]")).isEqualTo(symja.evaluate("{1,1}"));
    assertThat(symja.messages()).singleElement().asString().contains("Infinite expression");
  }

  /** Symja's parser leaves the sign of 1/(-2) in the denominator. */
  @Test
  void aNegativeDenominatorIsRead() {
    symja.assertValue("SeriesTerms[1/(1+x/(-2)),x,3]", "{1,1/2,1/4,1/8}");
    symja.assertValue("SeriesTerms[PolyLog[2,x/(-1)],x,3]", "{0,-1,1/4,-1/9}");
    symja.assertValue("SeriesTerms[1/(1+a*x/(-1)),x,2]", "{1,a,a^2}");
  }

  @Test
  void anExponentMayHaveARadicalAsItsConstantTerm() {
    symja.assertValue("Expand[SeriesTerms[Exp[I/(1-x)],x,2]/E^I]", "{1,I,I-1/2}");
    symja.assertValue(
        "Expand[SeriesTerms[Exp[Sqrt[2]/(1-x)],x,2]/E^Sqrt[2]]", "{1,Sqrt[2],1+Sqrt[2]}");
  }

  @Test
  void aHugePowerOfARadicalIsRefused() {
    symja.assertRefused("SeriesPow[{Sqrt[2]},10^30,2]", "Over a limit");
  }

  @Test
  void aThrowPassesThroughACall() {
    symja.assertValue("Catch[SeriesExp[x,x,Throw[7]]]", "7");
  }

  @Test
  void aConstantBeyondNumericalChecksDoesNotHang() {
    symja.assertValue("SeriesTerms[Exp[10^30+x],x,2]", "E^(10^30)*{1,1,1/2}");
    symja.assertRefused("SeriesInverse[EllipticTheta[3,0,3/2]+1-x,x,2]", "cannot tell whether");
  }

  @Test
  void nestingWithinTheLimitIsRead() {
    IExpr call = symja.parse("SeriesTerms[" + "Sin[".repeat(150) + "x" + "]".repeat(150) + ",x,3]");
    assertThat(symja.engine().evaluate(call)).isEqualTo(symja.evaluate("{0,1,0,-25}"));
  }
}
