package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * (re + im I) 2^(256 scale). It rounds as doubles do, but has the range that series need: 1/k!
 * leaves the doubles at k = 171.
 */
record MachineFloat(double re, double im, int scale) implements Floating<MachineFloat> {
  /** The precision that stands for machine numbers; every other one is higher. */
  static final int DIGITS = 15;

  static final MachineFloat ZERO = new MachineFloat(0, 0, 0);

  private static final int STEP = 256;
  private static final int MAX_SCALE = 1 << 20;

  /** A number that is this many steps below another does not change their sum. */
  private static final int NEGLIGIBLE_STEPS = 4;

  /** The number with finite parts, scaled so that products of two stay far within the doubles. */
  static MachineFloat of(double re, double im, int scale) {
    int exponent = exponent(re, im);
    if ((re == 0 && im == 0) || scale < -MAX_SCALE) {
      return ZERO;
    }
    if (scale > MAX_SCALE) {
      throw new LimitExceededException("a floating-point coefficient is over the limit of 2^2^28");
    }
    int steps = exponent / STEP;
    return steps == 0
        ? new MachineFloat(re, im, scale)
        : new MachineFloat(
            Math.scalb(re, -STEP * steps), Math.scalb(im, -STEP * steps), scale + steps);
  }

  static MachineFloat of(BigFloat number) {
    int scale = number.isZero() ? 0 : (int) (number.magnitude() / STEP);
    BigFloat scaled = number.multiply(powerOfTwo(-scale));
    return of(scaled.re().doubleValue(), scaled.im().doubleValue(), scale);
  }

  private static BigFloat powerOfTwo(int steps) {
    return BigFloat.of(BigInteger.TWO, 2 * DIGITS).pow((long) STEP * steps);
  }

  private static int exponent(double re, double im) {
    return Math.max(Math.getExponent(re), Math.getExponent(im));
  }

  @Override
  public MachineFloat add(MachineFloat other) {
    if (scale == other.scale) {
      return of(re + other.re, im + other.im, scale);
    }
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (scale < other.scale) {
      return other.add(this);
    }
    int shift = -STEP * Math.min(scale - other.scale, NEGLIGIBLE_STEPS);
    return shift == -STEP * NEGLIGIBLE_STEPS
        ? this
        : of(re + Math.scalb(other.re, shift), im + Math.scalb(other.im, shift), scale);
  }

  @Override
  public MachineFloat multiply(MachineFloat other) {
    return of(re * other.re - im * other.im, re * other.im + im * other.re, scale + other.scale);
  }

  @Override
  public MachineFloat reciprocal() {
    double norm = re * re + im * im;
    return im == 0 ? of(1 / re, 0, -scale) : of(re / norm, -im / norm, -scale);
  }

  @Override
  public boolean isZero() {
    return re == 0 && im == 0;
  }

  @Override
  public double magnitude() {
    return isZero() ? Double.NEGATIVE_INFINITY : exponent(re, im) + (double) STEP * scale;
  }

  @Override
  public double bytes() {
    return 64;
  }

  /** The shortest decimal that rounds to this, so that 0.1 is a tenth. */
  @Override
  public BigFloat decimal() {
    int outside = fitsDoubles() ? 0 : scale;
    int shift = STEP * (scale - outside);
    return new BigFloat(
            BigDecimal.valueOf(Math.scalb(re, shift)),
            BigDecimal.valueOf(Math.scalb(im, shift)),
            DIGITS)
        .multiply(powerOfTwo(outside));
  }

  private boolean fitsDoubles() {
    return isZero() || Math.abs(magnitude()) <= -Double.MIN_EXPONENT;
  }

  @Override
  public IExpr toExpr() {
    if (!fitsDoubles()) {
      return decimal().withDigits(DIGITS + 2).toExpr();
    }
    // Adding zero clears the sign of a negative zero.
    double real = Math.scalb(re, STEP * scale) + 0.0;
    return im == 0 ? F.num(real) : F.complexNum(real, Math.scalb(im, STEP * scale));
  }
}
