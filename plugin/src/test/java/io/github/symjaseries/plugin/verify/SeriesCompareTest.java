package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("syntax")
class SeriesCompareTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Exp[x]^2, Exp[2*x], {x,0,300}; {True,300}",
        "1/x, {1,-1,1,-1}, {x,1,9}; {True,3}",
        "1/(1-3*x), {1,3,9}; {True,2}",
        "{1,2,11}, {1,2,4,5}, Modulus->7; {True,2}",
        "{1,2,3}, {1,2,4}, 1; {True,1}",
        "Product[1/(1-x^k),{k,1,Infinity}], {1,1,2,3,5}; {True,4}",
        "{0,0}, 0; {True,1}",
        "(1+x)^3, 1+3*x+3*x^2+x^3; {True,3}",
        "SeriesExp[x,x,5], SeriesExp[x,x,7]; {True,5}",
        "SeriesExp[{0,1},4], Exp[x], x, 9; {True,4}",
        "Exp[x], 1+x+O[x]^2, x, 9; {True,1}",
        "Sqrt[x+x^2], Sqrt[x]*Sqrt[1+x], x, 4; {True,4}",
        "1/((1-a*x)*(1-b*x)), (a/(1-a*x)-b/(1-b*x))/(a-b), x, 6; {True,6}",
        "Exp[0.1*x]^3, Exp[3*x/10], x, 200; {True,200}",
        "{1,10.0^-17,1}, {1,0,1}; {True,2}",
        "1/(1-x)^4, {1,4,10,21,35}, x, 9; {False,4,3,20,21}",
        "{1,2,3}, {1,2,9}, Modulus->7; {False,2,2,3,2}",
        "1/x+1, {1,0}; {False,1,-1,1,0}",
        "Sqrt[x+x^2], Sqrt[x]+O[x]^2; {False,3/2,3/2,1/2,0}",
        "x^(1/2), x^(1/3), x, 1; {False,1,1/3,0,1}",
        "1+x, 1+x+x^9; {False,9,9,0,1}",
        "Exp[a*x], Exp[b*x], x, 3; {False,3,1,a,b}",
        "Log[x+x^2], Log[2*x], x, 3; {False,3,0,Log[x],Log[2]+Log[x]}",
        "{1,0.5}, {1,0.5000001}; {False,1,1,0.5,0.5000001}"
      })
  void comparesAsFarAsBothSidesAreKnown(String arguments, String values) {
    symja.assertValue("Values[SeriesCompare[" + arguments + "]]", values);
  }

  @Test
  void theKeysCanBeLookedUp() {
    symja.assertValue(
        "r=SeriesCompare[{1,2},{1,3}]; {r[\"Equal\"], Lookup[r,{\"Order\",\"Exponent\",\"Left\",\"Right\"}]}",
        "{False,{1,1,2,3}}");
  }

  @Test
  void comparingNothingIsRefused() {
    symja.assertRefused("SeriesCompare[{}, {1}]", "no term is known on both sides");
    symja.assertRefused("SeriesCompare[O[x]^0, 1, x, 5]", "no term is known on both sides");
    symja.assertRefused("SeriesCompare[1, 2, x, -1]", "no term is known on both sides");
  }

  @Test
  void aMissingRangeIsRefusedWhereItIsNeeded() {
    symja.assertRefused("SeriesCompare[Exp[x], 1+x]", "neither side ends");
    symja.assertRefused("SeriesCompare[1/(1-a*x), {1,a}]", "need {x, x0, n}");
  }
}
