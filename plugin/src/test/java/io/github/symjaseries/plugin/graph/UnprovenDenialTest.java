package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** "No answer exists" is not said where only the method fails. */
class UnprovenDenialTest {
  private final TestEngine engine = new TestEngine();

  /** Each has a series, although a part of it, or of its formula, has none. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exp[1/x]*Exp[-1/x]",
        "Sin[1/x]^2+Cos[1/x]^2",
        "Erf[1/x]+Erfc[1/x]",
        "Gamma[1/x+1]/Gamma[1/x]",
        "Pochhammer[-1,x]",
        "0^(1+x)",
        "SeriesRevert[1+1/x]"
      })
  void doesNotDenyASeriesThatExists(String f) {
    engine.assertRefused("SeriesExpand[%s, x, 3]".formatted(f), "Not supported");
  }
}
