package io.github.symjaseries.console.script;

import static java.util.Map.entry;

import io.github.symjaseries.plugin.text.Typography;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.matheclipse.parser.client.Characters;

/**
 * What a character outside strings and comments stands for. Symja takes nearly any character for a
 * letter of a name, so that the pasted constant ⅇ would be a parameter. Here a character is read
 * only if its meaning is known.
 */
final class Glyphs {
  /** The constants, each of which is a whole operand even beside a letter, as in 2πx. */
  static final Map<String, String> CONSTANTS =
      Map.of("π", "Pi", "ⅇ", "E", "ⅈ", "I", "∞", "Infinity", "°", "Degree");

  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵃᵇᶜᵈʲᵏᵐᵖʳˢᵗˣʸᶻ";
  static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  static final String OPENING_QUOTES = "“”„＂";
  static final String CLOSING_QUOTES = "“”＂";

  /** Operators with no ASCII form, which Symja reads itself. Five are Mathematica's own. */
  private static final String OPERATORS = "∈∉⊗⊙⋂⋀±⧦\uF523\uF3D2\uF3D4\uF3D5\uF3DA";

  /** The characters of each key mean the value. Those from U+E000 on are Mathematica's own. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          entry("ℯ\uF74D", "ⅇ"),
          entry("ⅉ\uF74E\uF74F", "ⅈ"),
          entry("÷∕⁄", "/"),
          entry("∙", "*"),
          entry("→⟶\uF522", "->"),
          entry("⧴\uF51F", ":>"),
          entry("↦\uF4A1", "|->"),
          entry("\uF120", "<->"),
          entry("≤⩽≦", "<="),
          entry("≥⩾≧", ">="),
          entry("≠", "!="),
          entry("⩵\uF431\uF7D9", "=="),
          entry("≔", ":="),
          entry("∧", "&&"),
          entry("∨", "||"),
          entry("¬", " !"),
          entry("′’ʹʼ", "'"),
          entry("″", "''"),
          entry("‴", "'''"),
          entry("⟦〚", "[["),
          entry("⟧〛", "]]"),
          entry("\uF113", "<|"),
          entry("\uF114", "|>"),
          entry("\u2063\uF765", ","),
          entry("\r\u000B\uF360", " "),
          entry("\u0085\u2028\u2029\uF3A3", "\n"),
          entry("\uFE0E\uFE0F\u034F", ""));

  /** Wide forms of ASCII, and the italic and bold alphabets of mathematics. */
  private static final Pattern STYLED = Pattern.compile("[\\uFF01-\\uFF5Eℎ\\x{1D400}-\\x{1D7FF}]");

  /** A typeset e or i may be a constant or a variable. */
  private static final String AMBIGUOUS = "𝑒𝑖𝒆𝒊𝐞𝐢";

  /**
   * Letters and their accents, with Mathematica's formal letters. Left out are raised and lowered
   * letters, signs such as ℝ and ⅆ, and the blank letters of Hangul.
   */
  static final String LETTER =
      "[\\p{Lu}\\p{Ll}\\p{Lo}\\p{Mn}\\p{Mc}ーℓℏ\\uF800-\\uF819"
          + "&&[^πªº\\u2100-\\u210E\\u2110-\\u2112\\u2114-\\u214F\\u115F\\u1160\\u3164\\uFFA0"
          + "\\x{10000}-\\x{10FFFF}]]";

  private static final Pattern NAME_PART = Pattern.compile(LETTER);

  /** The Cyrillic and Greek letters that look just like Latin ones. */
  private static final String LOOKALIKES = "аеорсухіјѕАВЕКМНОРСТХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";

  private static final Pattern DISGUISED_NAME =
      Pattern.compile("\\p{ASCII}*+([" + LOOKALIKES + "])[\\p{ASCII}" + LOOKALIKES + "]*+");

  /** A character by its name or its number, as Mathematica writes it. */
  static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:\\[(\\w+)]|(\\.\\p{XDigit}{2}|:\\p{XDigit}{4}|\\|0\\p{XDigit}{5}))");

  private Glyphs() {}

  /** The character that an {@link #ESCAPE} stands for, or -1. */
  static int escaped(MatchResult escape) {
    if (escape.group(1) == null) {
      return Integer.parseInt(escape.group(2).substring(1), 16);
    }
    String named = Characters.NamedCharactersMap.get(escape.group(1));
    return named == null ? -1 : named.codePointAt(0);
  }

  /** The text that is read for a character; none if the character is refused. */
  static Optional<String> plain(int codePoint) {
    String glyph = Character.toString(codePoint);
    if ((codePoint >= ' ' && codePoint <= '~') || codePoint == '\t' || codePoint == '\n') {
      return Optional.of(glyph);
    }
    for (Map.Entry<String, String> synonym : SYNONYMS.entrySet()) {
      if (synonym.getKey().contains(glyph)) {
        return Optional.of(synonym.getValue());
      }
    }
    if (STYLED.matcher(glyph).matches() && !AMBIGUOUS.contains(glyph)) {
      String unstyled = Normalizer.normalize(glyph, Normalizer.Form.NFKC);
      return unstyled.equals(glyph) ? Optional.empty() : plain(unstyled.codePointAt(0));
    }
    char c = glyph.charAt(0);
    if (Typography.plain(c) != c) {
      return Optional.of(String.valueOf(Typography.plain(c)));
    }
    if (Typography.isInvisible(c) && c != '\u2064') { // the invisible plus of a mixed number
      return Optional.of("");
    }
    boolean known =
        CONSTANTS.containsKey(glyph)
            || ("√" + SUPERSCRIPTS + FRACTIONS + OPERATORS).contains(glyph)
            || NAME_PART.matcher(glyph).matches();
    return known ? Optional.of(glyph) : Optional.empty();
  }

  /** The first foreign letter of a name that looks like a Latin name, as the Cyrillic х does. */
  static Optional<Integer> disguise(String name) {
    var disguised = DISGUISED_NAME.matcher(name);
    return disguised.matches() ? Optional.of(disguised.group(1).codePointAt(0)) : Optional.empty();
  }

  /** The number and the name of a character, which tell it from others that look like it. */
  static String describe(int codePoint) {
    String name = Character.isDefined(codePoint) ? Character.getName(codePoint) : "UNASSIGNED";
    return String.format(Locale.ROOT, "the character U+%04X (%s)", codePoint, name);
  }
}
