package io.github.symjaseries.console.script;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.SyntaxError;

/**
 * Parses a statement by first writing out what Symja's parser would misread.
 *
 * <table>
 *   <caption>What is written out</caption>
 *   <tr><th>Typed<th>Symja would read<th>It gets
 *   <tr><td>{@code (a)(b)^2}<td>{@code (a*b)^2}<td>{@code (a)*(b)^2}
 *   <tr><td>{@code # x}<td>{@code #x}<td>{@code #*x}
 *   <tr><td>{@code 1+f'[x]^2}<td>{@code (1+f'[x])^2}<td>{@code 1+Derivative[1][f][x]^2}
 *   <tr><td>{@code r=#&[a]+1}<td>{@code (r=#&[a])+1}<td>{@code r=(#&)[a]+1}
 *   <tr><td>{@code r=a;;b}<td>{@code (r=a);;b}<td>{@code r=(a;;b)}
 *   <tr><td>{@code a<b<-1}<td>{@code (a<b)<-1}<td>{@code a<b< -1}
 *   <tr><td>{@code Get["f"]}<td>the file, while it parses<td>{@code (Get)["f"]}
 * </table>
 *
 * <p>The same pass spells out numbers, and the signs that {@link Glyphs} leaves in the text.
 */
public final class ExplicitForm {
  private static final String NAME = "(?:%1$s|\\$)[%1$s\\d$`]*+".formatted(Glyphs.LETTER);

  private enum Kind {
    /** A string, or the slot that it names. */
    STRING("#?\"(?:[^\"\\\\]++|\\\\.)*+\""),
    /** A float as C writes it. Other integers than 1 may be factors, as in {@code e1^2-2e2}. */
    SCIENTIFIC("(?:1|\\d*+\\.\\d*+(?<=\\d|\\d\\.))[eE][-+]?\\d"),
    BASED("\\d++\\^\\^[\\p{Alnum}.]++"),
    NUMBER(Literals.NUMBER),
    /** A name, pattern, slot or earlier result. */
    WORD("(?:%1$s)?_++(?:%1$s|\\.(?!\\.))?|%1$s|#++(?:\\d++|%1$s)?|%%++\\d*+".formatted(NAME)),
    OPEN("[(\\[{]|<\\|"),
    CLOSE("[)\\]}]|\\|>"),
    PRIMES("'++"),
    CONSTANT("[" + String.join("", Glyphs.CONSTANTS.keySet()) + "]"),
    FRACTION("[" + Glyphs.FRACTIONS + "]"),
    SUPERSCRIPT("[" + Glyphs.SUPERSCRIPTS + "]++"),
    ROOT("√"),
    /**
     * The operators of several characters that start like one that is treated here, or any sign.
     */
    OPERATOR(
        "//[.@]?|===|=!=|\\^?:=|[-+*/^<>!=]=|<->|\\|?->|&&|\\+\\+|--|!!|/[;:]|;;|\\.\\.++|\\S");

    private final Pattern pattern;

    Kind(String regex) {
      pattern = Pattern.compile(regex, Pattern.DOTALL);
    }
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  /** What binds less tightly than {@code &}. The text between two of these is a clause. */
  private static final Set<String> SEPARATORS =
      Set.of(",", ";", "=", ":=", "^=", "^:=", "/:", "//");

  /** These are postfix operators after an operand, and prefix operators elsewhere. */
  private static final Set<String> AFFIXES = Set.of("!", "!!", "++", "--");

  private static final Pattern READS_FILE = Pattern.compile("(?i)get|import");
  private static final Pattern BLANKS = Pattern.compile("(?:\\s++|\\\\\\n)*+");

  /** What the last token was the end of. */
  private enum After {
    OPERATOR,
    /** An operand after which a parenthesis starts a factor. */
    FACTOR,
    /** An operand after which a parenthesis holds arguments, if calls are written so. */
    HEAD,
    /** Like HEAD, but written out in a form that takes its arguments only in square brackets. */
    SPELLED_HEAD
  }

  /** The text inside one pair of brackets, as far as it has been read. */
  private static final class Level {
    private final boolean madeSquare;

    /** Whether these are the outer brackets of a part, as in {@code a[[1]]}. */
    private boolean isPart;

    /** Where the last operand starts, with its arguments and postfix operators. */
    private int operand;

    private boolean operandIsUnderRoot;
    private int clause;
    private boolean clauseHasSpan;

    Level(int start, boolean madeSquare) {
      this.madeSquare = madeSquare;
      clause = start;
    }
  }

  private final Statement statement;
  private final String text;
  private final boolean roundCalls;
  private final Edits edits;
  private final Map<Kind, Matcher> matchers = new EnumMap<>(Kind.class);
  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level(0, false);
  private After after = After.OPERATOR;
  private String previous = "";
  private int previousEnd;
  private int start;
  private int end;

  private ExplicitForm(Statement statement, boolean roundCalls) {
    this.statement = statement;
    this.roundCalls = roundCalls;
    text = statement.text();
    edits = new Edits(text);
  }

  /**
   * The expression that a statement of a {@link StatementReader} means, in the engine's syntax.
   *
   * @throws ScriptError if it is none
   */
  public static IExpr parse(Statement statement, EvalEngine engine) {
    Edits edits = new ExplicitForm(statement, engine.isRelaxedSyntax()).spellOut();
    try {
      return engine.parse(edits.result());
    } catch (SyntaxError e) {
      throw statement.errorAt(edits.origin(e.getStartOffset()), e.getError());
    }
  }

  private Edits spellOut() {
    Matcher blanks = BLANKS.matcher(text);
    while (blanks.region(end, text.length()).lookingAt() && blanks.end() < text.length()) {
      start = blanks.end();
      Kind kind = kindAtStart();
      end = matcher(kind).end();
      String token = text.substring(start, end);
      after = take(kind, token);
      previous = token;
      previousEnd = end;
    }
    endClause();
    return edits;
  }

  /** Matches the token. The signs that fill a long list or polynomial are spared the search. */
  private Kind kindAtStart() {
    boolean isSign = ",+-*/^".indexOf(text.charAt(start)) >= 0;
    for (Kind kind : isSign ? List.of(Kind.OPERATOR) : KINDS) {
      if (matcher(kind).region(start, text.length()).lookingAt()) {
        return kind;
      }
    }
    throw new IllegalStateException("any character but a blank is an operator");
  }

  private Matcher matcher(Kind kind) {
    return matchers.computeIfAbsent(kind, k -> k.pattern.matcher(text));
  }

  private After take(Kind kind, String token) {
    return switch (kind) {
      case STRING -> operand(Literals.string(token), After.HEAD);
      case SCIENTIFIC -> throw statement.errorAt(start, "a power of ten is written as in 1.5*^-3");
      case BASED -> {
        refuseIf(token.contains("."), "a number in another base must be an integer");
        yield operand(token, After.FACTOR);
      }
      case NUMBER -> operand(Literals.number(matcher(kind)), After.FACTOR);
      case WORD -> word(token);
      case OPEN -> open(token);
      case CLOSE -> close();
      case PRIMES -> {
        wrapOperand("Derivative[" + token.length() + "][", "]");
        yield After.SPELLED_HEAD;
      }
      case CONSTANT -> operand(Glyphs.CONSTANTS.getOrDefault(token, token), After.FACTOR);
      case FRACTION -> {
        refuseIf(previous.matches("\\d+"), "a mixed number needs its + or *");
        yield operand("(" + unstyled(token).replace('⁄', '/') + ")", After.FACTOR);
      }
      case SUPERSCRIPT -> {
        refuseIf(
            previous.matches("[a-zA-Z]{3,}") && text.startsWith(roundCalls ? "(" : "[", end),
            "a power of a function goes after its arguments");
        wrapOperand("(", "^(" + unstyled(token).replaceAll("[a-z]", " $0 ") + "))");
        yield After.FACTOR;
      }
      case ROOT -> operand("Sqrt@", After.OPERATOR);
      case OPERATOR -> operator(token);
    };
  }

  private static String unstyled(String glyphs) {
    return Normalizer.normalize(glyphs, Normalizer.Form.NFKC).replace('−', '-');
  }

  /** Starts an operand with the token, spelled as given. */
  private After operand(String spelled, After kind) {
    if (after != After.OPERATOR) {
      edits.append(previousEnd, " *");
    }
    level.operand = start;
    level.operandIsUnderRoot = previous.equals("√");
    if (spelled.length() != end - start || !text.startsWith(spelled, start)) {
      edits.replace(start, end, spelled);
    }
    return kind;
  }

  private After word(String token) {
    Optional<Integer> disguise = Glyphs.disguise(token);
    if (disguise.isPresent()) {
      throw statement.errorAt(start, Glyphs.describe(disguise.get()) + " only looks Latin");
    }
    refuseIf(
        Character.getType(token.charAt(0)) == Character.NON_SPACING_MARK,
        "this accent stands on no letter");
    boolean call = text.startsWith(roundCalls ? "(\"" : "[\"", end);
    return call && READS_FILE.matcher(token).matches()
        ? operand("(" + token + ")", After.SPELLED_HEAD)
        : operand(Normalizer.normalize(token, Normalizer.Form.NFC), After.HEAD);
  }

  private After open(String bracket) {
    boolean round = roundCalls && bracket.equals("(");
    if (previous.equals("&") && (round || bracket.equals("["))) {
      edits.prepend(level.clause, "(");
      edits.append(previousEnd, ")");
      level.operand = level.clause;
      after = After.SPELLED_HEAD;
    }
    boolean madeSquare = round && after == After.SPELLED_HEAD;
    if (madeSquare) {
      edits.replace(start, end, "[");
    } else if (!bracket.equals("[") && !(round && after == After.HEAD)) {
      operand(bracket, After.OPERATOR);
    }
    level.isPart |= previous.equals("[") && bracket.equals("[");
    outer.push(level);
    level = new Level(end, madeSquare);
    return After.OPERATOR;
  }

  private After close() {
    endClause();
    if (level.madeSquare) {
      edits.replace(start, end, "]");
    }
    refuseIf(outer.isEmpty(), "this bracket closes nothing");
    After closed = level.isPart ? After.HEAD : After.FACTOR;
    level = outer.pop();
    return closed;
  }

  /** Puts the last operand between two texts, for the postfix sign that the token is. */
  private void wrapOperand(String before, String behind) {
    refuseIf(after == After.OPERATOR, "this sign follows no operand");
    edits.prepend(level.operand, before);
    edits.replace(start, end, behind);
  }

  private After operator(String token) {
    if (after != After.OPERATOR && (AFFIXES.contains(token) || token.equals("^"))) {
      refuseIf(level.operandIsUnderRoot, "brackets must show where the root ends");
      return token.equals("^") ? After.OPERATOR : After.FACTOR;
    }
    if (token.equals(";;")) {
      endSpanPart();
      level.clauseHasSpan = true;
    } else if (SEPARATORS.contains(token)) {
      endClause();
      level.clause = end;
    } else if (token.startsWith("..") || (after == After.OPERATOR && "-+".contains(token))) {
      edits.prepend(start, " "); // keeps Symja from joining the sign to the token before it
    }
    return After.OPERATOR;
  }

  /** Fills in a part that a span leaves out, as in {@code ;; ;; -1}. */
  private void endSpanPart() {
    if (previous.equals(";;")) {
      edits.append(previousEnd, "All");
    } else if (previousEnd == level.clause) {
      edits.prepend(previousEnd, "1");
    }
  }

  private void endClause() {
    if (level.clauseHasSpan) {
      edits.prepend(level.clause, "(");
      edits.append(previousEnd, ")");
      level.clauseHasSpan = false;
    }
  }

  private void refuseIf(boolean faulty, String cause) {
    if (faulty) {
      throw statement.errorAt(start, cause);
    }
  }
}
