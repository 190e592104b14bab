package io.github.symjaseries.plugin.bfile;

import io.github.symjaseries.plugin.text.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Splits a line of a b-file at blanks, commas and semicolons, and drops its comment. */
final class Fields {
  /** Spreadsheets put quotes around a cell. */
  private static final String SEPARATORS = " \t,;\"";

  /** A line with this many fields is no term, so the rest need not be kept. */
  private static final int MOST = 4;

  private Fields() {}

  /** The line between the two offsets, in plain characters and without its comment. */
  static String content(String text, int from, int to) {
    StringBuilder content = new StringBuilder();
    for (int i = from; i < to && text.charAt(i) != '#'; i++) {
      if (!Typography.isInvisible(text.charAt(i))) {
        content.append(Typography.plain(text.charAt(i)));
      }
    }
    return content.toString();
  }

  /** The first few fields of the {@link #content} of a line. */
  static List<String> of(String text, int from, int to) {
    StringTokenizer tokens = new StringTokenizer(content(text, from, to), SEPARATORS);
    List<String> fields = new ArrayList<>(MOST);
    while (fields.size() < MOST && tokens.hasMoreTokens()) {
      fields.add(tokens.nextToken());
    }
    return fields;
  }
}
