import io.github.symjaseries.plugin.SeriesPlugin;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** A program with a Symja of its own, which it asks for the counts of labelled structures. */
public final class EmbeddedPlugin {
  public static void main(String[] args) {
    SeriesPlugin.install();
    ExprEvaluator symja = new ExprEvaluator();
    count(symja, "set partitions", "Exp(Exp(x)-1)");
    count(symja, "derangements", "Exp(-x)/(1-x)");
    count(symja, "alternating permutations", "Sec(x)+Tan(x)");
  }

  private static void count(ExprEvaluator symja, String structures, String generatingFunction) {
    IExpr result = symja.eval("SeriesTermsEGF(" + generatingFunction + ", x, 20)");
    // A call that is refused prints a message and comes back unevaluated.
    if (!result.isList()) {
      throw new IllegalStateException("no terms for " + generatingFunction);
    }
    System.out.println(structures + " of 20 labels: " + ((IAST) result).last());
  }
}
