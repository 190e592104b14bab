package io.github.symjaseries.plugin.bfile;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads decimal integers by halving: value = high * 10^k + low. It costs a few products of the full
 * size, where {@code new BigInteger(String)} is quadratic.
 */
final class Decimal {
  private static final int LONG_DIGITS = 18;
  private static final int BLOCK_DIGITS = 512;

  /** Entry i is 10^(BLOCK_DIGITS * 2^i). */
  private final List<BigInteger> powers = new ArrayList<>();

  /** Whether the text is ASCII digits, at least one, with or without a sign. */
  static boolean isInteger(String text) {
    int start = signLength(text);
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return start < text.length();
  }

  /** The value of text that {@link #isInteger} accepts. */
  BigInteger parse(String text) {
    BigInteger magnitude = digits(text, signLength(text), text.length());
    return text.startsWith("-") ? magnitude.negate() : magnitude;
  }

  private static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  private BigInteger digits(String text, int from, int to) {
    if (to - from <= LONG_DIGITS) {
      return BigInteger.valueOf(Long.parseLong(text, from, to, 10));
    }
    if (to - from <= BLOCK_DIGITS) {
      return new BigInteger(text.substring(from, to));
    }
    Interrupts.check();
    int level = 31 - Integer.numberOfLeadingZeros((to - from - 1) / BLOCK_DIGITS);
    int middle = to - (BLOCK_DIGITS << level);
    return digits(text, from, middle).multiply(power(level)).add(digits(text, middle, to));
  }

  private BigInteger power(int level) {
    while (powers.size() <= level) {
      powers.add(
          powers.isEmpty()
              ? BigInteger.TEN.pow(BLOCK_DIGITS)
              : powers.get(powers.size() - 1).pow(2));
    }
    return powers.get(level);
  }
}
