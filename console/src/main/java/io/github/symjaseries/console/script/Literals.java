package io.github.symjaseries.console.script;

import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes numbers and strings in forms that Symja's parser reads rightly. */
final class Literals {
  /** A backslash at the end of a line continues a long number. */
  private static final String DIGITS = "\\d(?:\\d++|\\\\\\n(?=\\d))*+";

  /** Digits, then perhaps a precision mark, then perhaps a power of ten: 1.5`30*^-3. */
  static final String NUMBER =
      "(?<digits>%1$s(?:\\.(?!\\.)(?:%1$s)?)?|\\.%1$s)".formatted(DIGITS)
          + "(?:(?<mark>``?)(?:(?<precision>\\d++)(?:\\.\\d*+)?)?)?"
          + "(?:\\*\\^(?<exponent>[-+]?\\d++))?";

  /** A character's name or number, an escape such as that of a line end, or a lone backslash. */
  private static final Pattern BACKSLASH =
      Pattern.compile(Glyphs.ESCAPE.pattern() + "|\\\\[\\\\nrt\"\\n]?");

  /** The precision of a float that is too large or too small for a double. */
  private static final String LEAST_PRECISION = "`17";

  private Literals() {}

  /**
   * The number that {@link #NUMBER} has matched. Symja reads 1*^1 as 1, 1.5`20.5 as a product with
   * .5, and 1.5*^400 as Infinity, and it takes no exponent after a precision.
   */
  static String number(Matcher number) {
    if (number.end("digits") == number.end()) {
      return number.group();
    }
    String digits = number.group("digits").replace("\\\n", "");
    String exponent = number.group("exponent") == null ? "0" : number.group("exponent");
    if (number.group("precision") != null) {
      digits += number.group("mark") + number.group("precision");
    } else if (number.group("mark") != null || digits.contains(".")) {
      double size = Double.parseDouble(digits + "E" + exponent);
      boolean fits = size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
      if (fits || new BigDecimal(digits).signum() == 0) {
        return digits + (digits.contains(".") ? "*^" : ".*^") + exponent;
      }
      digits += LEAST_PRECISION;
    }
    return exponent.equals("0") ? digits : "(" + digits + "*10^" + exponent + ")";
  }

  /** The literal with only simple escapes. Symja drops an unknown one, with the next character. */
  static String string(String literal) {
    return BACKSLASH.matcher(literal).replaceAll(found -> Matcher.quoteReplacement(simple(found)));
  }

  private static String simple(MatchResult escape) {
    if (escape.group().length() == 2) {
      return escape.group();
    }
    int c = escape.group().length() == 1 ? -1 : Glyphs.escaped(escape);
    if (c < 0) {
      return "\\" + escape.group();
    }
    return (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c);
  }
}
