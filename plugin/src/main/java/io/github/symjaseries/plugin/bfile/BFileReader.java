package io.github.symjaseries.plugin.bfile;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.text.TextDecoder;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/**
 * Reads a b-file. A line is blank, a comment, a title above the first term, or a term whose index
 * is next to the one before it, always above or always below. Anything else is refused with its
 * line; nothing is evaluated.
 */
public final class BFileReader {
  /** A fraction, its numerator, and what Symja wraps around them. */
  private static final int BYTES_PER_TERM = 160;

  /** The copies of a number's text, the powers of ten, and the work space of their products. */
  private static final int BYTES_PER_DIGIT = 16;

  private static final int SHOWN_CHARACTERS = 40;
  private static final int INDEX_DIGITS = 18;

  private final String name;
  private final Decimal decimal = new Decimal();
  private final List<BigFraction> values = new ArrayList<>();
  private int firstIndex;
  private int line;

  /** 1 if the indices rise, and -1 if they fall. */
  private int step = 1;

  private BFileReader(String name) {
    this.name = name;
  }

  /**
   * Reads all terms of the file.
   *
   * @throws UnsupportedInputException if it cannot be read, or is no b-file
   * @throws LimitExceededException if an index or the file is too large
   */
  public static BFile read(Path file) {
    try {
      return parse(String.valueOf(file.getFileName()), TextDecoder.read(file));
    } catch (IOException e) {
      Interrupts.check();
      throw new UnsupportedInputException("cannot read " + file + ": " + TextDecoder.cause(e));
    }
  }

  static BFile parse(String name, String text) {
    long lines = text.chars().filter(c -> c == '\n').count();
    Limits.requireMemory((double) BYTES_PER_TERM * (double) lines + text.length(), name);
    return new BFileReader(name).terms(text);
  }

  private BFile terms(String text) {
    int titlesEnd = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = nextLine(text, start);
      List<String> fields = Fields.of(text, start, end);
      if (fields.isEmpty()) {
        continue;
      }
      if (values.isEmpty() && Titles.isTitle(fields, titlesEnd == 0)) {
        titlesEnd = end;
      } else {
        add(fields);
      }
    }
    if (values.isEmpty()) {
      throw new UnsupportedInputException(name + " has no line with an index and a value");
    }
    requireNoTerm(text, titlesEnd, firstIndex - step);
    if (values.size() == 1) {
      requireNoTerm(text, titlesEnd, firstIndex + step);
    }
    if (step < 0) {
      Collections.reverse(values);
      firstIndex -= values.size() - 1;
    }
    return new BFile(firstIndex, values);
  }

  /** Counts the line that starts here, and gives its end. */
  private int nextLine(String text, int start) {
    Interrupts.check();
    line++;
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline;
  }

  /** Refuses a title that seems to hold the term of this index, which would be lost. */
  private void requireNoTerm(String text, int titlesEnd, int index) {
    Pattern term = Titles.termAt(index);
    line = 0;
    for (int start = 0, end; start < titlesEnd; start = end + 1) {
      end = nextLine(text, start);
      String title = Fields.content(text, start, end);
      if (term.matcher(title).find()) {
        throw fault(
            shown(title.strip())
                + " seems to hold the term of index "
                + index
                + "; leave only the index and the value, or put # before a title");
      }
    }
  }

  private void add(List<String> fields) {
    if (fields.stream().anyMatch(field -> field.indexOf(TextDecoder.UNREADABLE) >= 0)) {
      throw fault(TextDecoder.UNREADABLE_CAUSE);
    }
    if (fields.size() != 2) {
      throw fault("expected an index and a value, but found " + shown(String.join(" ", fields)));
    }
    int index = index(fields.get(0));
    if (values.isEmpty()) {
      firstIndex = index;
    } else if (values.size() == 1 && index < firstIndex) {
      step = -1;
    }
    int expected = firstIndex + step * values.size();
    if (step * index > step * expected) {
      throw fault("there is a gap: index " + expected + " is missing before index " + index);
    }
    if (index != expected) {
      String what = step * index >= step * firstIndex ? " is repeated" : " is out of order";
      throw fault("index " + index + what + "; expected index " + expected);
    }
    values.add(value(fields.get(1)));
  }

  private int index(String field) {
    if (!Decimal.isInteger(field)) {
      throw fault("the index " + shown(field) + " is not an integer");
    }
    long index = field.length() > INDEX_DIGITS ? Long.MAX_VALUE : Long.parseLong(field);
    if (Math.abs(index) >= Limits.MAX_TERMS) {
      throw new LimitExceededException(
          place() + "the index " + shown(field) + " is over the limit of " + Limits.MAX_TERMS);
    }
    return (int) index;
  }

  private BigFraction value(String field) {
    if (field.length() > SHOWN_CHARACTERS) {
      String what = place() + "a value of " + field.length() + " characters";
      Limits.requireMemory((double) BYTES_PER_DIGIT * field.length(), what);
    }
    int slash = field.indexOf('/');
    String top = slash < 0 ? field : field.substring(0, slash);
    String bottom = slash < 0 ? "1" : field.substring(slash + 1);
    if (!Decimal.isInteger(top) || !Decimal.isInteger(bottom)) {
      throw fault("the value " + shown(field) + " is not an integer or a fraction");
    }
    if (slash < 0) {
      return Fractions.of(decimal.parse(top));
    }
    BigInteger denominator = decimal.parse(bottom);
    if (denominator.signum() == 0) {
      throw fault("the value " + shown(field) + " divides by zero");
    }
    return Fractions.of(decimal.parse(top), denominator);
  }

  private UnsupportedInputException fault(String cause) {
    return new UnsupportedInputException(place() + cause);
  }

  private String place() {
    return name + ", line " + line + ": ";
  }

  private static String shown(String field) {
    boolean cut = field.length() > SHOWN_CHARACTERS;
    String start = cut ? field.substring(0, SHOWN_CHARACTERS) + "..." : field;
    return '"' + start.replaceAll("\\p{Cc}", "?") + '"';
  }
}
