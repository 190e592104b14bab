package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.expand.Rules;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;

/** All functions of the plugin. */
public final class Catalogue {
  private static final List<SeriesFunction> FUNCTIONS =
      Stream.of(
              ElementaryFunctions.all(),
              ToolboxFunctions.all(),
              ExpansionFunctions.all(),
              EquationFunctions.all(),
              CheckingFunctions.all(),
              FileFunctions.all())
          .flatMap(List::stream)
          .toList();

  /** The rules for Symja's heads and for the plugin's own. */
  static final Rules RULES = rules();

  private Catalogue() {}

  private static Rules rules() {
    Rules rules = Rules.standard();
    for (SeriesFunction function : FUNCTIONS) {
      if (function.graph().isPresent()) {
        rules = rules.with(function.name(), new NestedCall(function, function.graph().get()));
      }
    }
    return rules;
  }

  /** The names of the functions. */
  public static List<String> names() {
    return FUNCTIONS.stream().map(SeriesFunction::name).toList();
  }

  /** The function that an expression calls, if it is one of the plugin's. */
  static Optional<SeriesFunction> find(IExpr call) {
    String head = call.isAST() ? call.topHead().getSymbolName() : "";
    return FUNCTIONS.stream().filter(f -> Symbols.key(f.name()).equals(head)).findFirst();
  }

  /** Defines the functions' symbols. Call it once, after Symja has started. */
  public static void register() {
    for (SeriesFunction function : FUNCTIONS) {
      Symbols.define(
          function.name(),
          new FunctionEvaluator(function::apply),
          function.options(),
          tag -> tag.equals("usage") ? Usage.of(function.name()) : Refusal.template(tag));
    }
    SeriesOperations.register();
    InsideArguments.register();
  }
}
