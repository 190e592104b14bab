package io.github.symjaseries.console.print;

import io.github.symjaseries.core.work.Interrupts;
import java.util.function.Consumer;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes a result on one line, in time linear in the count of its terms.
 *
 * <p>Lists, associations and series are written here, piece by piece; Symja writes the rest.
 */
public final class ResultPrinter {
  private static final int WHOLE = Integer.MAX_VALUE;

  /** About a screenful of characters. */
  private static final int SCREEN = 2000;

  /** No part of a shortened result gets less room than this. */
  private static final int LEAST_ROOM = 80;

  private final Notation notation;

  /** Creates a printer for {@code f(x)} if {@code parentheses}, else for {@code f[x]}. */
  public ResultPrinter(boolean parentheses) {
    notation = new Notation(parentheses);
  }

  /** Writes all of the result. A string at the top level goes without its quotes. */
  public void printWhole(IExpr result, Consumer<String> out) {
    print(result, WHOLE, out);
  }

  /** Writes about a screenful, with a count such as {@code <<980 terms>>} for each omission. */
  public void printShortened(IExpr result, Consumer<String> out) {
    print(result, SCREEN, out);
  }

  private void print(IExpr result, int room, Consumer<String> out) {
    if (result.isString()) {
      out.accept(cut(result.toString(), room));
    } else {
      write(result, room, out);
    }
  }

  private void write(IExpr expr, int room, Consumer<String> out) {
    if (expr instanceof ASTSeriesData series) {
      writeSeries(series, room, out);
    } else if (expr instanceof IAssociation rules) {
      out.accept("<|");
      writeRow(rules.argSize(), ",", (i, r, o) -> write(rules.getRule(i + 1), r, o), room, out);
      out.accept("|>");
    } else if (expr.isList() && expr instanceof IAST list) {
      out.accept("{");
      writeRow(list.argSize(), ",", (i, r, o) -> write(list.get(i + 1), r, o), room, out);
      out.accept("}");
    } else if (expr.isRule() && expr.first().isAtom() && isWrittenHere(expr.second())) {
      write(expr.first(), room, out);
      out.accept("->");
      write(expr.second(), room, out);
    } else {
      out.accept(cut(notation.text(prepare(expr).orElse(expr)), room));
    }
  }

  private static boolean isWrittenHere(IExpr expr) {
    return expr instanceof ASTSeriesData || expr.isList() || expr.isAssociation();
  }

  private void writeSeries(ASTSeriesData series, int room, Consumer<String> out) {
    if (series.get(5).isZero()) {
      // O(x)^0 would be read back as 1.
      out.accept("SeriesData" + notation.open());
      writeRow(series.argSize(), ",", (i, r, o) -> write(series.get(i + 1), r, o), room, out);
      out.accept(notation.close());
      return;
    }
    SeriesTerms terms = new SeriesTerms(series, notation);
    writeRow(terms.count(), "", (i, r, o) -> o.accept(cut(terms.text(i), r)), room, out);
    out.accept(terms.orderText());
  }

  /** Writes the first items for which there is room, the count of those left out, and the last. */
  private static void writeRow(
      int count, String separator, Items items, int room, Consumer<String> out) {
    int itemRoom = room == WHOLE ? WHOLE : Math.max(LEAST_ROOM, room / 2);
    long[] used = {0};
    Consumer<String> counting =
        text -> {
          used[0] += text.length();
          out.accept(text);
        };
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      if (room != WHOLE && used[0] > room && i < count - 2) {
        String omission = "<<" + (count - 1 - i) + " terms>>";
        out.accept((separator.isEmpty() ? "+" : separator) + omission);
        i = count - 1;
      }
      counting.accept(i == 0 ? "" : separator);
      items.write(i, itemRoom, counting);
    }
  }

  private static String cut(String text, int room) {
    if (text.length() <= room) {
      return text;
    }
    int kept = room / 4;
    String omitted = text.substring(kept, text.length() - kept);
    String unit = omitted.chars().allMatch(Character::isDigit) ? " digits>>" : " characters>>";
    return text.substring(0, kept)
        + "<<"
        + omitted.length()
        + unit
        + text.substring(text.length() - kept);
  }

  /**
   * Puts finished text for the strings and series in an expression that Symja is to write. Gives
   * {@code NIL} if it has none.
   */
  private IExpr prepare(IExpr expr) {
    if (expr.isString()) {
      return F.stringx(Notation.quoted(expr.toString()));
    }
    if (expr instanceof ASTSeriesData || expr.isAssociation()) {
      StringBuilder text = new StringBuilder();
      write(expr, WHOLE, text::append);
      return F.stringx(text.toString());
    }
    if (!(expr instanceof IAST call) || call.isAST(S.MessageName)) {
      return F.NIL;
    }
    IASTMutable prepared = F.NIL;
    for (int i = 1; i < call.size(); i++) {
      IExpr argument = prepare(call.get(i));
      if (argument.isPresent()) {
        boolean bracket = call.get(i) instanceof ASTSeriesData && Notation.isOperator(call);
        prepared = prepared.isPresent() ? prepared : call.copy();
        prepared.set(i, bracket ? F.stringx("(" + argument + ")") : argument);
      }
    }
    return prepared;
  }

  /** The parts of a list, an association or a series. */
  private interface Items {
    void write(int index, int room, Consumer<String> out);
  }
}
