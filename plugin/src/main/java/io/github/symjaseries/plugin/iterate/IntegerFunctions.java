package io.github.symjaseries.plugin.iterate;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The usual functions of small natural numbers, at a fraction of the cost of Symja's evaluator. */
final class IntegerFunctions {
  /** Binomial coefficients with a larger lower index are left to Symja, and so are such powers. */
  private static final int MAX_FACTORS = 32;

  /** The table of primes holds at most this many. */
  private static final int MAX_PRIMES = 1 << 18;

  /** Fibonacci and Lucas numbers are added up as far as this index. */
  private static final int MAX_STEPS = 1 << 12;

  private static volatile int[] primes = new int[0];

  private IntegerFunctions() {}

  /** The value, or null if the function or its arguments are not covered. */
  static @Nullable IExpr apply(ISymbol head, List<IExpr> arguments) {
    int a = natural(arguments.get(0));
    if (arguments.size() == 1) {
      return a < 1 ? null : unary(head, a);
    }
    int b = natural(arguments.get(1));
    return arguments.size() > 2 || a < 0 || b < 1 ? null : binary(head, a, b);
  }

  private static int natural(IExpr value) {
    return value instanceof IntegerSym small ? small.toInt() : -1;
  }

  private static @Nullable IExpr unary(ISymbol head, int n) {
    if (head == S.MoebiusMu) {
      return multiplicative(n, (p, e) -> BigInteger.valueOf(e == 1 ? -1 : 0));
    }
    if (head == S.EulerPhi) {
      return multiplicative(n, (p, e) -> p.pow(e - 1).multiply(p.subtract(BigInteger.ONE)));
    }
    if ((head == S.Fibonacci || head == S.LucasL) && n <= MAX_STEPS) {
      return F.ZZ(head == S.Fibonacci ? recurrence(0, n) : recurrence(2, n));
    }
    return head == S.Prime && n <= MAX_PRIMES ? F.ZZ(prime(n)) : null;
  }

  private static @Nullable IExpr binary(ISymbol head, int a, int b) {
    if (head == S.Mod || head == S.Quotient) {
      return F.ZZ(head == S.Mod ? a % b : a / b);
    }
    if (head == S.GCD) {
      return F.ZZ(ArithmeticUtils.gcd(a, b));
    }
    if (head == S.DivisorSigma && a <= MAX_FACTORS) {
      return multiplicative(b, (p, e) -> geometricSum(p.pow(a), e));
    }
    return head == S.Binomial && b <= MAX_FACTORS ? F.ZZ(binomial(a, b)) : null;
  }

  /** The product of a function's values at the prime powers p^e of n. */
  private static IExpr multiplicative(int n, BiFunction<BigInteger, Integer, BigInteger> local) {
    BigInteger product = BigInteger.ONE;
    int rest = n;
    for (int trial = 2; rest > 1; trial += trial == 2 ? 1 : 2) {
      int p = (long) trial * trial > rest ? rest : trial;
      int exponent = 0;
      for (; rest % p == 0; rest /= p) {
        exponent++;
      }
      if (exponent > 0) {
        product = product.multiply(local.apply(BigInteger.valueOf(p), exponent));
      }
    }
    return F.ZZ(product);
  }

  /** 1 + q + ... + q^last. */
  private static BigInteger geometricSum(BigInteger q, int last) {
    BigInteger sum = BigInteger.ONE;
    for (int i = 0; i < last; i++) {
      sum = sum.multiply(q).add(BigInteger.ONE);
    }
    return sum;
  }

  private static BigInteger binomial(long n, int k) {
    BigInteger value = BigInteger.ONE;
    for (long i = 0; i < k; i++) {
      value = value.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return value;
  }

  /** Term n of the sequence start, 1, ... in which each term is the sum of the two before. */
  private static BigInteger recurrence(int start, int n) {
    BigInteger before = BigInteger.valueOf(start);
    BigInteger term = BigInteger.ONE;
    for (int i = 1; i < n; i++) {
      term = term.add(before);
      before = term.subtract(before);
    }
    return term;
  }

  private static int prime(int n) {
    int[] table = primes;
    for (int limit = 4 * n; table.length < n; limit *= 2) {
      table = sieve(limit);
      primes = table;
    }
    return table[n - 1];
  }

  private static int[] sieve(int limit) {
    BitSet prime = new BitSet(limit);
    prime.set(2, limit);
    for (int p = 2; p * p < limit; p = prime.nextSetBit(p + 1)) {
      for (int multiple = p * p; multiple < limit; multiple += p) {
        prime.clear(multiple);
      }
    }
    return prime.stream().toArray();
  }
}
