package io.github.symjaseries.console.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrimesTest {
  @Test
  void spellsOutTheDerivativesOfNames() {
    assertThat(Primes.spellOut("1+A'(x*(1+B'(x)))^2+2f2''*x", true))
        .isEqualTo("1+Derivative[1][A][x*(1+Derivative[1][B][x])]^2+2Derivative[2][f2]*x");
    assertThat(Primes.spellOut("A'[x]+A'(1+x)", false))
        .isEqualTo("Derivative[1][A][x]+Derivative[1][A](1+x)");
  }

  @Test
  void leavesStringsPatternsAndSlots() {
    String text = "{\"it's \\\" f'\", f_', #1'}";
    assertThat(Primes.spellOut(text, true)).isEqualTo(text);
  }
}
