package io.github.symjaseries.console.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.script.ExplicitForm;
import io.github.symjaseries.console.script.StatementReader;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Prints random trees with few parentheses and many implicit products, and reads them back. A tree
 * and what is read must have the same value modulo a prime, where a name or a call is its hash.
 */
class RandomInputTest {
  private static final BigInteger P = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);
  private static final int TREES = 4000;

  /** How tightly a text holds together, from the loosest on. */
  private enum Binding {
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    FACTORIAL,
    ATOM
  }

  private record Tree(String text, Binding binding, BigInteger value) {
    String within(Binding context) {
      return binding.compareTo(context) < 0 ? "(" + text + ")" : text;
    }
  }

  private final Random random = new Random(1);
  private boolean round;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTreeIsReadAsItWasPrinted(boolean roundCalls) {
    SymjaStart.require(Syntax.SYMJA);
    round = roundCalls;
    EvalEngine engine = new EvalEngine(roundCalls);
    EvalEngine.set(engine);
    for (int i = 0; i < TREES; i++) {
      Tree tree = tree(1 + i % 5);
      IExpr read =
          ExplicitForm.parse(new StatementReader(" " + tree.text).next().orElseThrow(), engine);
      assertThat(value(read)).as(tree.text).isEqualTo(tree.value);
    }
  }

  private Tree tree(int depth) {
    if (depth == 0) {
      return leaf();
    }
    Tree a = tree(random.nextInt(depth));
    Tree b = tree(depth - 1);
    return random.nextBoolean() ? combine(a, b) : combine(b, a);
  }

  private Tree leaf() {
    int n = 1 + random.nextInt(4);
    String name = List.of("a", "b", "x", "k").get(n - 1);
    return switch (random.nextInt(8)) {
      case 0, 1 -> atom(String.valueOf(n), of(n));
      case 2 -> atom("7*^" + (n - 2), of(7).multiply(power(of(10), of(n - 2))));
      case 3 -> atom("#", call(hash(S.Slot), of(1)));
      case 4 -> atom("π", hash(S.Pi));
      default -> atom(name, hash(name));
    };
  }

  private Tree combine(Tree a, Tree b) {
    String left = a.within(Binding.PRODUCT);
    String base = a.within(Binding.ATOM);
    String arguments = round ? "(" + b.text + ")" : "[" + b.text + "]";
    return switch (random.nextInt(15)) {
      case 0 -> of(a.text + "+" + b.within(Binding.PRODUCT), Binding.SUM, a.value.add(b.value));
      case 1 ->
          of(a.text + "- " + b.within(Binding.PRODUCT), Binding.SUM, a.value.subtract(b.value));
      case 2 ->
          of(
              left + "/" + b.within(Binding.NEGATION),
              Binding.PRODUCT,
              a.value.multiply(power(b.value, of(-1))));
      case 3 -> of(" -" + b.within(Binding.POWER), Binding.NEGATION, b.value.negate());
      case 4 -> of(base + "^" + b.within(Binding.NEGATION), Binding.POWER, power(a.value, b.value));
      case 5 -> of(base + "! ", Binding.FACTORIAL, call(hash(S.Factorial), a.value));
      case 6 -> atom("f" + arguments, call(hash("f"), b.value));
      case 7 -> {
        BigInteger derivative = call(call(hash(S.Derivative), of(2)), hash("g"));
        yield atom("g''" + arguments, call(derivative, b.value));
      }
      case 8 -> atom("(" + a.text + ")[[2]]", call(call(hash(S.Part), a.value), of(2)));
      case 9 -> of(base + "⁻²", Binding.POWER, power(a.value, of(-2)));
      case 10, 11 -> atom("(" + b.text + ")", b.value);
      default -> {
        String right = b.within(Binding.POWER);
        boolean wouldBeCall = round && right.startsWith("(") && left.matches(".*[a-z#\\]]");
        boolean tight = left.endsWith(")") || right.startsWith("(") || right.startsWith("π");
        String times = wouldBeCall ? "*" : tight ? "" : " ";
        yield of(left + times + right, Binding.PRODUCT, a.value.multiply(b.value));
      }
    };
  }

  private static BigInteger value(IExpr expr) {
    if (expr instanceof IRational q) {
      return q.toBigNumerator().multiply(q.toBigDenominator().modInverse(P)).mod(P);
    }
    if (!(expr instanceof IAST call)) {
      return hash(expr);
    }
    if (call.isPower()) {
      return power(value(call.base()), value(call.exponent()));
    }
    BigInteger result = call.isPlus() ? of(0) : call.isTimes() ? of(1) : value(call.head());
    for (IExpr argument : call) {
      BigInteger next = value(argument);
      result =
          call.isPlus()
              ? result.add(next)
              : call.isTimes() ? result.multiply(next) : call(result, next);
    }
    return result.mod(P);
  }

  /** The exponent is the residue nearest to 0, so that b^-e is the inverse of b^e. */
  private static BigInteger power(BigInteger base, BigInteger exponent) {
    BigInteger nearest = exponent.bitLength() < P.bitLength() ? exponent : exponent.subtract(P);
    return base.signum() == 0 ? base : base.modPow(nearest, P);
  }

  private static BigInteger call(BigInteger head, BigInteger argument) {
    return head.pow(3).add(argument.add(head).pow(5)).mod(P);
  }

  private static BigInteger hash(Object name) {
    return of(new Random(name.toString().hashCode()).nextLong());
  }

  private static BigInteger of(long n) {
    return BigInteger.valueOf(n).mod(P);
  }

  private static Tree of(String text, Binding binding, BigInteger value) {
    return new Tree(text, binding, value.mod(P));
  }

  private static Tree atom(String text, BigInteger value) {
    return of(text, Binding.ATOM, value);
  }
}
