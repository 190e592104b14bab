package io.github.symjaseries.console.session;

/** Symja's two ways of writing a call. A JVM can use only one. */
public enum Syntax {
  /** {@code Exp(x)}; the case of a name does not matter. */
  SYMJA,
  /** {@code Exp[x]}. */
  MATHEMATICA
}
