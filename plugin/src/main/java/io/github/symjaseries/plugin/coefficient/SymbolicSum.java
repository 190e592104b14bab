package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.generic.ProductSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A sum of products, taken in the arithmetic that its least precise operand calls for. */
final class SymbolicSum implements ProductSum<Symbolic> {
  private final List<Symbolic> left = new ArrayList<>();
  private final List<Symbolic> right = new ArrayList<>();
  private int digits = Symbolic.EXACT;

  @Override
  public void add(Symbolic a, Symbolic b) {
    if (!isPlainZero(a) && !isPlainZero(b)) {
      left.add(a);
      right.add(b);
      digits = Math.min(digits, Math.min(a.digits(), b.digits()));
    }
  }

  private static boolean isPlainZero(Symbolic a) {
    return a.value() instanceof RationalFunction f && f.numerator().size() == 0;
  }

  @Override
  public Symbolic total() {
    if (left.isEmpty()) {
      return Symbolic.ZERO;
    }
    if (digits == Symbolic.EXACT) {
      return asFractions();
    }
    Optional<Symbolic> number =
        digits == MachineFloat.DIGITS
            ? asFloats(Symbolic::machine, MachineFloat.ZERO)
            : asFloats(a -> a.decimal(digits), BigFloat.of(BigInteger.ZERO, digits));
    return number.orElseGet(this::asFractions);
  }

  private Symbolic asFractions() {
    return Symbolic.rounded(FractionSum.of(fractions(left), fractions(right)), digits);
  }

  private static List<RationalFunction> fractions(List<Symbolic> values) {
    return values.stream().map(Symbolic::fraction).toList();
  }

  /** A sum in which every digit cancels is zero, not the rounding error that is left of it. */
  private <T extends Floating<T>> Optional<Symbolic> asFloats(
      Function<Symbolic, Optional<T>> convert, T zero) {
    T sum = zero;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < left.size(); i++) {
      Optional<T> a = convert.apply(left.get(i));
      Optional<T> b = convert.apply(right.get(i));
      if (a.isEmpty() || b.isEmpty()) {
        return Optional.empty();
      }
      T product = a.get().multiply(b.get());
      largest = Math.max(largest, product.magnitude());
      sum = sum.add(product);
    }
    int trusted = digits == MachineFloat.DIGITS ? digits : digits - 2; // a double has a spare digit
    boolean cancels = sum.magnitude() < largest - BigFloat.BITS_PER_DIGIT * trusted;
    return Optional.of(Symbolic.of(cancels ? zero : sum));
  }
}
