package io.github.symjaseries.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.plugin.functions.Catalogue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

@Tag("syntax")
class SeriesPluginTest {
  private final TestEngine symja = new TestEngine();

  @Test
  void installingTwiceChangesNothing() {
    IExpr head = symja.parse("SeriesExp");
    SeriesPlugin.install();
    assertThat(symja.parse("SeriesExp")).isSameAs(head).hasToString("SeriesExp");
  }

  @Test
  void everyFunctionHasAUsageTextFromItsPage() {
    for (String name : Catalogue.names()) {
      assertThat(((ISymbol) symja.parse(name)).evalMessage("usage").toString())
          .startsWith(name + "(");
    }
  }

  @Test
  void optionsAreListedAndTakenInEveryForm() {
    symja.assertValue("Options[SeriesInverse]", "{Modulus->0, Method->Automatic}");
    symja.assertValue("SeriesInverse[{1,1}, Modulus:>7]", "{1,6}");
    symja.assertValue("o={Modulus->7}; SeriesInverse[{1,1}, o, Method->\"Newton\"]", "{1,6}");
  }

  @Test
  void aRefusalIsReportedOnceHoweverOftenItIsEvaluated() {
    symja.evaluate("r={SeriesExp[1/x,x,3], 1+1}; {r, r}");
    assertThat(symja.messages()).hasSize(1);
    symja.evaluate("SeriesExp[2*SeriesLog[{0,1}]]");
    assertThat(symja.messages()).hasSize(1);
    symja.assertValue("Head[Quiet[SeriesExp[1/x,x,3]]]", "SeriesExp");
  }

  @Test
  void aRefusedDefinitionIsTriedAgainWithNewValues() {
    symja.evaluate("p=1/x; f:=SeriesTerms[Exp[p],x,2]; f");
    assertThat(symja.messages()).hasSize(1);
    symja.assertValue("p=x; f", "{1,1,1/2}");
  }

  @Test
  void deepNestingIsRefused() {
    IExpr x = symja.parse("x");
    IExpr nested = x;
    for (int level = 0; level < 10_000; level++) {
      nested = F.binaryAST2(S.Plus, F.C1, F.binaryAST2(S.Times, x, nested));
    }
    IExpr call = F.ternaryAST3(symja.parse("SeriesExpand"), nested, x, F.C3);
    assertThat(symja.engine().evaluate(call).head()).isEqualTo(call.head());
    assertThat(symja.messages()).singleElement().asString().contains("Over a limit");
  }

  @Test
  void anInterruptEndsTheCallAndLeavesTheEngineWorking() {
    IExpr call = symja.parse("SeriesExp[x,x,50]");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> call.evaluate(symja.engine())).isInstanceOf(TimeoutException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    symja.assertValue("SeriesExp[{0,1},2]", "{1,1,1/2}");
  }
}
