package io.github.symjaseries.console.session;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.script.StatementReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Symja by itself misreads or cuts short. */
class TypedInputTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private String run(String script) {
    new Session(Syntax.SYMJA, new Screen(out, err, false)).run("s", script);
    return out.toString(UTF_8).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '§',
      textBlock =
          """
          SeriesTerms(1/((1-x)(1-x^2)^2),x,8)                 gives {1,1,3,3,6,6,10,10,15}
          SeriesTerms((1+x)(1-2x)^(-1/2),x,5)                 gives {1,2,5/2,4,55/8,49/4}
          SeriesTerms(Sum((k+1)(k+2)! x^k,{k,0,Infinity}),x,4) gives {2,12,72,480,3600}
          {3!(2+3), {1,2}(3), 1/(2)(3), -(2)(3)^2, 2^(2)(3)}  gives {30,{3,6},3/2,-18,12}
          f(t_):=t^3; {1+f'(2)^2, 1+2f''(1)f'(1), 1+{f}[[1]]'(1)^2} gives {145,37,10}
          fs={Sin,Cos}; {fs[[2]](0), Cos[0](1+1)²}            gives {1,4}
          {# x&(2), # 2&[3], #1 #2&(2,3)}                     gives {2*x,6,6}
          r=#^2&[3]+1; s=#^2&(3)+1; {r,s}                     gives {10,10}
          {-3<-2<-1, -1==-1==-1, 0<1<=-1}                     gives {True,True,False}
          r=2;;3; l=Range(5); {l[[r]], l[[;;4;;2]], l[[;;;;2]], l[[4;;]]} gives {{2,3},{1,3},{1,3,5},{4,5}}
          f(n_Integer, m_:2, k_. x):={n,m,k}; f(1,3,x)        gives {1,3,1}
          {1*^1, 3*^-1, 2*^+2, 2*^1^2, 1/2*^1, 2^^101}        gives {10,3/10,200,400,1/20,5}
          Rationalize({1.5*^1, 1.5`*2, 2`, 1.5`20.5, 1.5`30*^-1, .5x}) gives {15,3,2,3/2,3/20,x/2}
          SeriesTerms(1/(1-1.*^-120*x),x,1)                   gives {1,1.0E-120}
          Round({1.5*^400/10^399, 1.5*^-400*10^401})          gives {15,15}
          {e1^2-2e2, 21e-1, {3}.e1} /. {e1->{3}, e2->1, e->1}  gives {{7},20,9}
          {MatchQ({1,1},{1..}), MatchQ({a,b},{_..}), #"a b"&[<|"a b"->2|>]} gives {True,True,2}
          ToCharacterCode("\\[Pi]\\.22\\.\\\\[Pi]")[[;;6]]    gives {960,34,92,46,92,91}
          Characters("a\\d\\\\")                              gives {"a","\\\\","d","\\\\"}
          ToExpression({"(2)(3)^2", "1*^1\\n2²"})             gives {18,4}
          ToExpression("(2)(3)!", InputForm, Hold)            gives Hold(2*3!)
          c=0; Do(c++,3); c                                   gives 3
          c=0; n=2; Do(c++,n+1,n); c                          gives 6
          c=0; i=7; Do(c++,{i,3},i,{j,i}); {c,i}              gives {14,7}
          c=0; range1={i,4}; Do(c+=i,range1); c               gives 10
          Do(If(i^2>50, Return(i)),{i,Infinity})              gives 8
          Length(SeriesInverse(Table(1,{1001})))              gives 1001
          {Length(Table(0,{3000000})), Nest(#+1&,0,5000), FixedPoint(Min(#+1,5000)&,0)} gives {3000000,5000,5000}
          c=0; For(i=0,i<5000,i++,c++); Do(c++,5000); c       gives 10000
          f(0)=0; f(n_):=f(n)=n+f(n-1); f(5000)               gives 12502500
          f(0,s_):=s; f(n_,s_):=f(n-1,s+n); f(5000,0)         gives 12502500
          {ⅇ^(ⅈπ), 2πx/π, 1/∞, Sin(30°), ⅈ(1+ⅈ)}              gives {-1,2*x,0,1/2,-1+I}
          {\\[ExponentialE], \\[ImaginaryI]^2, \\:03c0, 2\\[Times]3, x\\.b2} gives {E,-1,Pi,6,x^2}
          {2x², 2³², 2⁻¹, 2^3², 3²!/8!, 2ⁿ⁺¹ /. n→2}          gives {2*x^2,4294967296,1/2,512,9,8}
          {√4, 3√(2+2)x, 1/√4, √√16, 4^½, ½x, 6÷2·3}          gives {2,6*x,1/2,2,2,x/2,9}
          {1≤2≤2, 1≠1, ¬(1≥2)∧True, {5,6}⟦2⟧, Sin′(0)}        gives {True,False,True,6,1}
          Ｅｘｐ（𝑥－ｘ）＋１２                                gives 13
          {“a(”, "π²“"} (* ∑ *)                               gives {"a(","π²“"}
          α=2; сумма=3; é=5; α сумма é                        gives 30
          """)
  void meansWhatItSays(String input, String value) {
    assertThat(run(input)).isEqualTo(value);
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '§',
      textBlock =
          """
          1/(1-х)            gives s:1:6: syntax error: the character U+0445 (CYRILLIC SMALL LETTER HA)
          𝑒^x                gives U+1D452
          a₁+1               gives U+2081
          ⅆx                 gives U+2146
          2€                 gives U+20AC
          ٣x                 gives U+0663
          x\\:0001           gives U+0001
          \\[Sum]x           gives U+2211
          \\[Nonesuch]       gives names no character
          √x^3               gives where the root ends
          √ (1+x)!           gives where the root ends
          {x,0,5)+1          gives {x,0,5)+1
          2½                 gives mixed number
          Sin²(x)            gives after its arguments
          ²x                 gives follows no operand
          1e6                gives a power of ten
          x+2.5E-3           gives a power of ten
          2^^1.1             gives must be an integer
          (a)(b)π² +* c      gives s:1:11: syntax error
          ToExpression("1+") gives string:1:2: syntax error
          Do(Print(1), n)    gives appropriate bounds
          f(n_):=1+f(n+1); f(0); gives Recursion depth of 65536
          a:=b; b:=a; a;     gives Iteration limit of 2097152
          """)
  void getsAMessage(String input, String message) {
    run(input);
    assertThat(err.toString(UTF_8)).contains(message);
  }

  @Test
  void aFactorialOfASlotIsNoInterpreterLine() {
    assertThat(run("#!&/@{3,4}")).isEqualTo("{6,24}");
  }

  @Test
  void aBackslashContinuesANumberOrALine() {
    assertThat(run("12\\\n34 \\\n+1")).isEqualTo("1235");
  }

  @Test
  void getReadsAScriptWhenItsTurnComes(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("s.m"), "c++;\n(a)(3)^2 −\n1\n", UTF_16);
    String get = "Get(\"" + file.toString().replace('\\', '/') + "\")";
    assertThat(run("c=0; a=2; If(False, " + get + "); {" + get + ", c}")).isEqualTo("{17,1}");
  }

  @Test
  void aPackageOnOneLineKeepsItsContext(@TempDir Path folder) throws IOException {
    String text =
        "Begin(\"aa`\"); g(n_):=inner1/;n>0; r=1;;2; g1=g(1); End(); Context(Evaluate(aa`g1))";
    Path file = Files.writeString(folder.resolve("s.m"), text);
    assertThat(run("Get(\"" + file.toString().replace('\\', '/') + "\")")).isEqualTo("aa`");
  }

  @Test
  void aBareQuestionMarkListsOurFunctions() {
    assertThat(StatementReader.isUnfinished("?")).isFalse();
    assertThat(run("?\n1+1")).contains("SeriesExp, ").endsWith("\n2");
  }
}
