package io.github.symjaseries.plugin.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;

class EvidenceTest {
  @BeforeAll
  static void startSymja() {
    new TestEngine().evaluate("0");
  }

  private static Outcome through(int order) {
    return new Outcome(Optional.of(F.ZZ(order)), Optional.empty(), Optional.empty());
  }

  private static Outcome differsAt(int k) {
    return new Outcome(Optional.of(F.ZZ(k - 1)), Optional.of(F.ZZ(k)), Optional.of("differs"));
  }

  @Test
  void onlyPlainArgumentsNeedNoIndependentCheck() {
    assertThat(Evidence.of(Outcome.NOT_RUN, Outcome.NOT_RUN, true).doubt()).isEmpty();
    assertThat(Evidence.of(Outcome.NOT_RUN, Outcome.NOT_RUN, false).doubt()).isPresent();
    assertThat(Evidence.of(through(2), Outcome.NOT_RUN, false).doubt()).isEmpty();
    assertThat(Evidence.of(Outcome.NOT_RUN, through(2), false).doubt()).isEmpty();
  }

  @Test
  void symjaIsOverruledOnlyByAWitnessOfThatTerm() {
    assertThat(Evidence.of(differsAt(5), through(5), false).doubt()).isEmpty();
    assertThat(Evidence.of(differsAt(5), through(4), false).doubt()).contains(differsAt(5));
    assertThat(Evidence.of(differsAt(5), Outcome.NOT_RUN, true).doubt()).contains(differsAt(5));
  }

  @Test
  void theWitnessIsNeverOverruled() {
    assertThat(Evidence.of(through(8), differsAt(5), true).doubt()).contains(differsAt(5));
  }
}
