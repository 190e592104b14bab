package io.github.symjaseries.core.exact.integer;

import java.math.BigInteger;

/** Integers as digits in base 2^48, from the lowest up. */
final class Limbs {
  static final int BITS = 48;
  static final long MASK = (1L << BITS) - 1;
  private static final int BYTES = BITS / Byte.SIZE;

  private Limbs() {}

  /** How many limbs hold the size of an integer of this {@code bitLength}, and a sign bit. */
  static int count(int bitLength) {
    return (bitLength + 1) / BITS + 1;
  }

  /** The limbs of the absolute value, and zeros after them up to the count. */
  static long[] of(BigInteger value, int count) {
    byte[] bytes = value.abs().toByteArray();
    long[] limbs = new long[count];
    int whole = bytes.length / BYTES;
    for (int i = 0; i < whole; i++) {
      int at = bytes.length - BYTES * (i + 1);
      limbs[i] = (long) triple(bytes, at) << (BITS / 2) | triple(bytes, at + BYTES / 2);
    }
    for (int at = 0; at < bytes.length % BYTES; at++) {
      limbs[whole] = limbs[whole] << Byte.SIZE | (bytes[at] & 0xFF);
    }
    return limbs;
  }

  /** The integer with these limbs, of which the bits above the 48th are ignored. */
  static BigInteger join(long[] limbs) {
    byte[] bytes = new byte[BYTES * limbs.length];
    for (int i = 0; i < limbs.length; i++) {
      int at = bytes.length - BYTES * (i + 1);
      putTriple(bytes, at, (int) (limbs[i] >> (BITS / 2)));
      putTriple(bytes, at + BYTES / 2, (int) limbs[i]);
    }
    return new BigInteger(1, bytes);
  }

  private static int triple(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
  }

  private static void putTriple(byte[] bytes, int at, int value) {
    bytes[at] = (byte) (value >> 16);
    bytes[at + 1] = (byte) (value >> 8);
    bytes[at + 2] = (byte) value;
  }
}
