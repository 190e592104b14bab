package io.github.symjaseries.plugin.bfile;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the lines above the first term of a b-file from terms that are badly written. */
final class Titles {
  private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("[-+]?[0-9]");
  private static final Pattern NUMBER = Pattern.compile("[-+0-9/]*[0-9]");
  private static final Pattern WORD = Pattern.compile("(?:\\p{L}{2,}+|A[0-9]{6})\\p{Punct}?");

  /** What stands between an index and its value, as in "0, 5" or "a(0) = 5", but not in "0..5". */
  private static final String BETWEEN = "(?:[^\\p{Alnum}./-]|->|\\.\\s)++";

  private Titles() {}

  /**
   * Whether a line may be a title. One that starts like a number must go on with words, as "100
   * terms" does. A short one that ends in a number could be a term with a spoilt index, so it
   * counts only at the very top, and only if it starts with a word.
   */
  static boolean isTitle(List<String> fields, boolean atTop) {
    String first = fields.get(0);
    if (STARTS_LIKE_NUMBER.matcher(first).lookingAt()) {
      return fields.stream().anyMatch(WORD.asMatchPredicate())
          && fields.size() > 1
          && !NUMBER.matcher(fields.get(1)).matches();
    }
    boolean endsLikeTerm =
        fields.size() <= 3 && NUMBER.matcher(fields.get(fields.size() - 1)).matches();
    return !endsLikeTerm || (atTop && first.chars().filter(Character::isLetter).count() > 1);
  }

  /**
   * Finds the term of this index in a line that passed for a title: the line starts with the index,
   * or its last two numbers are the index and a value, as in "Out[1]= 0 5" or "{0, 5}".
   */
  static Pattern termAt(int index) {
    return Pattern.compile(
        "^[\\s\"]*+%1$s[\\s\",;]|(?<![0-9.^/]|[0-9]:)%1$s%2$s[-+]?[0-9][-+0-9/.*^eE]*+[^0-9]*+$"
            .formatted(index, BETWEEN));
  }
}
