package io.github.symjaseries.plugin.bfile;

import io.github.symjaseries.plugin.text.Typography;
import java.util.ArrayList;
import java.util.List;

/** Splits a line of a b-file at blanks, commas and semicolons, and drops its comment. */
final class Fields {
  /** Spreadsheets put quotes around a cell. */
  private static final String SEPARATORS = " \t,;\"";

  /** A line with this many fields is no term, so the rest need not be kept. */
  private static final int MOST = 4;

  private Fields() {}

  /** The first few fields of the line between the two offsets, in plain characters. */
  static List<String> of(String text, int from, int to) {
    List<String> fields = new ArrayList<>(MOST);
    StringBuilder field = new StringBuilder();
    for (int i = from; i <= to && fields.size() < MOST; i++) {
      char c = i == to ? '#' : Typography.plain(text.charAt(i));
      if (c != '#' && SEPARATORS.indexOf(c) < 0) {
        if (!Typography.isInvisible(c)) {
          field.append(c);
        }
        continue;
      }
      if (!field.isEmpty()) {
        fields.add(field.toString());
        field.setLength(0);
      }
      if (c == '#') {
        break;
      }
    }
    return fields;
  }
}
