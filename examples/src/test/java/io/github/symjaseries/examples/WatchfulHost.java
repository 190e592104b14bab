package io.github.symjaseries.examples;

import io.github.symjaseries.plugin.SeriesPlugin;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.basic.ToggleFeature;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.parser.client.ParserConfig;

/** Installs and uses the plugin, and reports the settings that changed and the threads left. */
final class WatchfulHost {
  private WatchfulHost() {}

  public static void main(String[] args) throws IllegalAccessException {
    Config.JAS_NO_THREADS = true;
    ExprEvaluator symja = new ExprEvaluator();
    Map<Object, Object> before = settings();
    SeriesPlugin.install();
    String job = "Length(SeriesExp({0,1,1}, 200000, Modulus->998244353))";
    System.out.println("terms: " + symja.eval(job));
    Map<Object, Object> after = settings();
    System.out.println(
        "changed: "
            + after.keySet().stream()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .toList());
    System.out.println(
        "threads: "
            + Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.isDaemon())
                .map(Thread::getName)
                .toList());
  }

  private static Map<Object, Object> settings() throws IllegalAccessException {
    Map<Object, Object> settings = new HashMap<>(System.getProperties());
    settings.remove("user.timezone"); // the JDK sets it on first use
    for (Class<?> holder : List.of(Config.class, ParserConfig.class, ToggleFeature.class)) {
      for (Field field : holder.getFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          settings.put(field, field.get(null));
        }
      }
    }
    settings.put("streams", List.of(System.out, System.err));
    EvalEngine engine = EvalEngine.get();
    settings.put("engine", List.of(engine, engine.getRecursionLimit(), engine.getIterationLimit()));
    return settings;
  }
}
