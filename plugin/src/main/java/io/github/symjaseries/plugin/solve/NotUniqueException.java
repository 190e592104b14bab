package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;

/** The equations have more than one solution, so none is the answer. */
public final class NotUniqueException extends NoAnswerException {
  private static final long serialVersionUID = 1L;

  NotUniqueException(String message) {
    super(message);
  }
}
