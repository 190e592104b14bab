package io.github.symjaseries.console.session;

import org.matheclipse.core.eval.EvalEngine;

/**
 * An engine whose limits stop a runaway definition within seconds, and no ordinary program.
 *
 * <p>Symja has one iteration limit for two things: how often an expression is rewritten, which ends
 * {@code a := b; b := a; a}, and how long a loop or a table may be. The rewriting reads the field,
 * and the loops call the getter. So the getter gives them more, until the user sets a limit.
 */
final class RoomyEngine extends EvalEngine {
  private static final long serialVersionUID = 1L;

  private static final int MOST_REWRITES = 1 << 21;
  private static final int LONGEST_LOOP = 1_000_000_000;

  /** A call of a memoised function takes three to ten levels; {@link Evaluation} has the stack. */
  private static final int DEEPEST_RECURSION = 1 << 16;

  RoomyEngine(boolean relaxedSyntax) {
    super(relaxedSyntax);
    setIterationLimit(MOST_REWRITES);
    setRecursionLimit(DEEPEST_RECURSION);
  }

  /** Outside any evaluation the caller is the message for too many rewrites, which names those. */
  @Override
  public int getIterationLimit() {
    int limit = super.getIterationLimit();
    return limit == MOST_REWRITES && getRecursionCounter() > 0 ? LONGEST_LOOP : limit;
  }
}
