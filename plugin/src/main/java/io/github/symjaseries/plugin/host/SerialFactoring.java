package io.github.symjaseries.plugin.host;

import edu.jas.arith.BigInteger;
import edu.jas.arith.ModLong;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.PolyUtil;
import edu.jas.ufd.FactorAbstract;
import edu.jas.ufd.FactorInteger;
import edu.jas.ufd.GreatestCommonDivisorSimple;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.lang.reflect.Field;
import java.util.List;

/**
 * JAS's factoring over the integers, on the caller's thread alone.
 *
 * <p>JAS races two algorithms for each gcd on a pool whose threads are no daemons, and keep a JVM
 * alive for a minute. Its only switch is global, so the gcd of one private instance is replaced.
 */
public final class SerialFactoring {
  private SerialFactoring() {}

  /** The distinct irreducible factors of a primitive polynomial in one variable. */
  public static List<GenPolynomial<BigInteger>> of(GenPolynomial<BigInteger> f) {
    var gcd = new GreatestCommonDivisorSubres<BigInteger>();
    GenPolynomial<BigInteger> repeated = gcd.baseGcd(f, PolyUtil.baseDerivative(f));
    GenPolynomial<BigInteger> squarefree = PolyUtil.basePseudoDivide(f, repeated);
    return new Factoriser().baseFactorsSquarefree(gcd.basePrimitivePart(squarefree).abs());
  }

  private static final class Factoriser extends FactorInteger<ModLong> {
    private static final long serialVersionUID = 1L;

    Factoriser() {
      try {
        Field gcd = FactorAbstract.class.getDeclaredField("engine");
        gcd.setAccessible(true);
        gcd.set(this, new GreatestCommonDivisorSubres<BigInteger>());
        gcd.set(mfactor, new GreatestCommonDivisorSimple<ModLong>());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("this version of JAS cannot factor without threads", e);
      }
    }
  }
}
