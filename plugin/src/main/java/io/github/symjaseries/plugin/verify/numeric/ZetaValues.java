package io.github.symjaseries.plugin.verify.numeric;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Functions that are summed with Bernoulli numbers. Apfloat's own take seconds for one value. */
final class ZetaValues {
  private final Approximation one;

  /** The functions at the precision of a number. */
  ZetaValues(Approximation model) {
    one = model.number(1, 1);
  }

  /** B(2k)/(2k)! for k = 1, 2, ... in turn, from the tangent numbers in Seidel's triangle. */
  private final class Bernoulli {
    private List<BigInteger> row = List.of(BigInteger.ONE);
    private BigInteger factorial = BigInteger.ONE;
    private int k;

    Approximation next() {
      k++;
      while (row.size() < 2 * k) {
        factorial = factorial.multiply(BigInteger.valueOf(row.size()));
        List<BigInteger> sums = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int j = 0; j < row.size(); j++) {
          sums.add(sums.get(j).add(row.get(row.size() - 1 - j)));
        }
        row = sums;
      }
      BigInteger power = BigInteger.ONE.shiftLeft(2 * k);
      BigInteger tangent = row.get(2 * k - 1);
      BigInteger divisor = power.multiply(power.subtract(BigInteger.ONE)).multiply(factorial);
      return Approximation.of(k % 2 == 0 ? tangent.negate() : tangent, divisor, one.digits());
    }
  }

  /** The sum of (a+k)^-s by Euler and Maclaurin. At s = 1 it is the finite part, -psi(a). */
  Approximation hurwitz(Approximation s, Approximation a) {
    // The corrections fall to about 10^(-2.7 count) by the (pi count)-th, and then grow.
    long count = (one.digits() + Approximation.GUARD) / 2;
    Approximation sum = one.number(0, 1);
    for (long k = 0; k < count; k++) {
      Interrupts.check();
      sum = sum.plus(a.plus(k).power(s.negate()));
    }
    Approximation end = a.plus(count);
    Approximation last = end.power(s.negate());
    boolean atPole = s.integer().equals(Optional.of(1L));
    Approximation integral = atPole ? end.log().negate() : last.times(end).over(s.plus(-1));
    Approximation[] slope = {last.times(s).over(end)};
    Bernoulli bernoulli = new Bernoulli();
    Approximation step = end.power(-2);
    return Approximation.sum(
        sum.plus(integral).plus(last.times(1, 2)),
        k -> {
          NoOpinionException.unless(k < Math.PI * count);
          Approximation term = bernoulli.next().times(slope[0]);
          slope[0] = slope[0].times(s.plus(2L * k - 1)).times(s.plus(2L * k)).times(step);
          return term;
        });
  }

  /** (-1)^(k+1) k! zeta(k+1, z). */
  Approximation polyGamma(long k, Approximation z) {
    Approximation value = hurwitz(one.number(k + 1, 1), z).negate();
    for (long j = 1; j <= k; j++) {
      value = value.times(-j, 1);
    }
    return value;
  }

  /** The sum of zeta(s-k) u^k/k! for u = log z, where H(s-1) - log(-u) stands for zeta(1). */
  Approximation polyLog(long s, Approximation z) {
    Approximation u = z.log();
    NoOpinionException.unless(s > 0 && u.size() < Math.log10(4));
    Approximation sum = one.number(0, 1);
    Approximation power = one;
    Approximation special = u.negate().log().negate();
    for (long k = 0; k < s - 1; k++) {
      sum = sum.plus(hurwitz(one.number(s - k, 1), one).times(power));
      power = power.times(u).times(1, k + 1);
      special = special.plus(one.number(1, k + 1));
    }
    // From k = s + 1 on only zeta(1-2j) = -B(2j)/(2j) is left, times u^(s+2j-1)/(s+2j-1)!.
    Bernoulli bernoulli = new Bernoulli();
    Approximation[] factor = {power.times(u).times(u).times(-1, s * (s + 1))};
    return Approximation.sum(
        sum.plus(special.plus(u.times(-1, 2 * s)).times(power)),
        j -> {
          Approximation term = bernoulli.next().times(factor[0]);
          factor[0] =
              factor[0]
                  .times(u)
                  .times(u)
                  .times(2L * j * (2L * j + 1), (s + 2L * j) * (s + 2L * j + 1));
          return term;
        });
  }
}
