package io.github.symjaseries.plugin.text;

/** The plain meaning of the characters that web pages and word processors put into formulas. */
public final class Typography {
  /** The minus sign, the hyphens, the figure and en dashes, and the small and wide minus. */
  private static final String MINUS_SIGNS = "\u2212\u2010\u2011\u2012\u2013\uFE63\uFF0D";

  /** The cross, the middle dot, the dot and asterisk operators, and invisible times. */
  private static final String TIMES_SIGNS = "\u00D7\u00B7\u22C5\u2217\u2062";

  /** The mark with which DOS programs end a file. */
  private static final char END_OF_FILE = 0x1A;

  private Typography() {}

  /** A space, minus or times sign of any kind in ASCII; any other character as it is. */
  public static char plain(char c) {
    if (c < 0x80) {
      return c == END_OF_FILE || c == '\f' ? ' ' : c;
    }
    if (Character.isSpaceChar(c)) {
      return ' ';
    }
    if (MINUS_SIGNS.indexOf(c) >= 0) {
      return '-';
    }
    return TIMES_SIGNS.indexOf(c) >= 0 ? '*' : c;
  }

  /** Whether the character shows nothing and means nothing, like a zero-width space. */
  public static boolean isInvisible(char c) {
    return c >= 0x80 && Character.getType(c) == Character.FORMAT && plain(c) == c;
  }
}
