package io.github.symjaseries.plugin.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.functions.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** Any call ends in a value, or stays unevaluated with one message that names a cause. */
@Timeout(120)
class RandomCallsTest {
  private static final int CALLS_PER_FORM = 15;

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
