import io.github.symjaseries.plugin.SeriesPlugin;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;

/** Counts involutions through the plugin, and fails if the answer is wrong. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) {
    Config.JAS_NO_THREADS = true;
    SeriesPlugin.install();
    String input = "Mod(10! * SeriesExp({0,1,1/2}, 10, Modulus->998244353)[[11]], 998244353)";
    String involutions = new ExprEvaluator().eval(input).toString();
    if (!involutions.equals("9496")) {
      throw new AssertionError(input + " gave " + involutions);
    }
  }
}
