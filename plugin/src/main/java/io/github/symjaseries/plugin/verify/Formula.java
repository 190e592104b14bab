package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.plugin.convert.Frame;
import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A call of one of the plugin's functions, as Symja is asked about it.
 *
 * @param arguments those before the range, held
 * @param index the exponent of the one term that is wanted, or else 0
 */
public record Formula(String function, List<IExpr> arguments, Frame frame, BigInteger index) {}
