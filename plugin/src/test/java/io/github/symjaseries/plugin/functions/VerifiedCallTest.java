package io.github.symjaseries.plugin.functions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Rule;
import io.github.symjaseries.plugin.expand.Rules;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.verify.witness.Snapshot;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Sabotages the layers above the arithmetic. Every step then still satisfies its identity, so only
 * a check that reads the call by itself can object.
 */
class VerifiedCallTest {
  private final TestEngine symja = new TestEngine();

  /** The keys Verified, IdentityOrder, WitnessOrder and Exponent of a call's report. */
  private String verdict(String input, SeriesFunction function, Rules rules) {
    Call call =
        new Call(function, (IAST) symja.parse(input), new Definitions(symja.engine(), rules), null);
    IExpr report = new VerifiedCall(call, rules, new Snapshot()).check(Optional.empty());
    IExpr keys = symja.parse("{\"Verified\",\"IdentityOrder\",\"WitnessOrder\",\"Exponent\"}");
    return symja.engine().evaluate(F.ternaryAST3(S.Lookup, report, keys, F.CN1)).toString();
  }

  private SeriesFunction function(String input) {
    return Catalogue.find(symja.parse(input)).orElseThrow();
  }

  /** Asserts the verdict with a wrong rule for a head, and that the right rule passes. */
  private void assertCaught(String input, String head, Rule wrong, String expected) {
    assertThat(verdict(input, function(input), Catalogue.RULES)).startsWith("{True,");
    assertThat(verdict(input, function(input), Catalogue.RULES.with(head, wrong)))
        .isEqualTo(expected);
  }

  /** The rule that reads every call as this text. */
  private Rule readingAs(String text) {
    IExpr expr = symja.parse(text);
    return (call, reader) ->
        new Reader(new Definitions(EvalEngine.get(), Catalogue.RULES), reader.frame())
            .readOperand(expr);
  }

  /** The reader lets the inner index capture the outer one, and so finds k + 1 for b[k]. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SeriesTerms[%s,x,6]; {False,6,0,1}",
        "SeriesLog[%s,x,6,Modulus->101]; {False,6,0,1}",
        "SeriesNthTerm[%s,{x,0,5}]; {False,5,None,5}",
        "SeriesNthTerm[%s,{x,0,100}]; {False,100,None,-1}"
      })
  void aCapturedIndexIsCaught(String form, String expected) {
    symja.evaluate("b[n_]:=Sum[StirlingS2[n,k],{k,0,n}]");
    Rule captured = readingAs("Sum[Sum[StirlingS2[k,k],{j,0,k}]*x^k,{k,0,Infinity}]");
    String call = form.formatted("Sum[b[k]*x^k,{k,0,Infinity}]");
    assertCaught(call, "Sum", captured, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SeriesExpand[1/Sin[x],x,6]; Sin; x-x^3/6+x^5/121; {False,6,2,3}",
        "SeriesExpand[Tan[a*x],x,8]; Tan; Tan[a*x]+a*x^7; {False,8,6,7}",
        "SeriesExpand[BesselJ[0,x],x,6]; BesselJ; BesselI[0,x]; {False,6,1,2}",
        "SeriesExpand[PolyLog[2,x],x,6,Modulus->101]; PolyLog; PolyLog[3,x]; {False,6,1,2}",
        "SeriesExpand[Cos[0.5*x],x,6]; Cos; Cos[x/2]+x^4/1000; {False,6,3,4}"
      })
  void aWrongFormulaIsCaught(String call, String head, String wrong, String expected) {
    assertCaught(call, head, readingAs(wrong), expected);
  }

  /** The first two are the series on the upper side of the cut, which Symja's Series gives too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SeriesExpand[Sqrt[-1-I*x],x,3]; Power; I*Sqrt[1+I*x]; {False,3,None,0}",
        "SeriesExpand[Log[-1-I*x],x,3]; Log; I*Pi+Log[1+I*x]; {False,3,None,0}",
        "SeriesExpand[ArcCos[1-x],x,2]; ArcCos; -ArcCos[1-x]; {False,2,0,1/2}"
      })
  void theOtherBranchIsCaught(String call, String head, String wrong, String expected) {
    assertCaught(call, head, readingAs(wrong), expected);
  }

  @Test
  void aWrongFormulaIsCaughtInAnEquation() {
    Rule linear = (call, reader) -> Nodes.add(Nodes.constant(F.C1), reader.read(call.arg1()));
    assertCaught("SeriesSolve[f[x]==x*Cos[f[x]],f,x,5]", "Cos", linear, "{False,5,1,2}");
  }

  /** The solver answers with the solution of other equations, which passes its own substitution. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "f[x]==1+x*f[x]^2; f[x]==1+x*f[x]^2+x^5; 0; {False,6,4,5}",
        "f[x]==1+x*f[x]^2; f[x]==1+x*f[x]^2+x^5; 101; {False,6,4,5}",
        "{f[x]^2==1+x,f[0]==1}; {f[x]^2==1+x,f[0]==-1}; 0; {False,6,None,0}",
        "{f'[x]==f[x^2],f[0]==1}; {f'[x]==f[x]^2,f[0]==1}; 0; {False,6,1,2}"
      })
  void aWrongSolutionIsCaught(String equations, String solved, int modulus, String expected) {
    String form = "SeriesSolve[%s,f,x,6,Modulus->%d]";
    String input = form.formatted(equations, modulus);
    IAST other = (IAST) symja.parse(form.formatted(solved, modulus));
    SeriesFunction right = function(input);
    SeriesFunction wrong =
        SeriesFunction.of(right.name(), 2, call -> right.apply(other, call.definitions()));
    assertThat(verdict(input, right, Catalogue.RULES)).startsWith("{True,");
    assertThat(verdict(input, wrong, Catalogue.RULES)).isEqualTo(expected);
  }
}
