package io.github.symjaseries.console.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes f'(x) as Derivative[1][f][x]. After a prime, Symja's parser loses the precedence of the
 * next operator: it reads 1+f'(x)^2 as (1+f'(x))^2.
 */
final class Primes {
  /** A string, a parenthesis, or a name with any pattern or slot sign and any primes. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\.)*+\"|[()]"
              + "|(?<name>[\\p{L}$][\\p{L}\\d$`]*+)(?<primes>'++)(?<call>\\s*+\\()?"
              + "|[\\p{L}$_#][\\p{L}\\d$_`]*+",
          Pattern.DOTALL);

  private Primes() {}

  /**
   * The text, whose parentheses must be balanced, without primes after names.
   *
   * @param roundCalls whether parentheses after a name hold its arguments
   */
  static String spellOut(String text, boolean roundCalls) {
    StringBuilder result = new StringBuilder();
    Deque<String> closers = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      String spelled = token.group();
      if (token.group("name") != null) {
        spelled = "Derivative[" + token.group("primes").length() + "][" + token.group("name") + "]";
        if (token.group("call") != null) {
          spelled += roundCalls ? "[" : "(";
          closers.push(roundCalls ? "]" : ")");
        }
      } else if (spelled.equals("(")) {
        closers.push(")");
      } else if (spelled.equals(")") && !closers.isEmpty()) {
        spelled = closers.pop();
      }
      token.appendReplacement(result, Matcher.quoteReplacement(spelled));
    }
    return token.appendTail(result).toString();
  }
}
