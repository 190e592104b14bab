package io.github.symjaseries.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.matheclipse.core.convert.AST2Expr;

/** The names of the built-in functions, and the answer to {@code ?Name}. */
public final class Help {
  private static final Pattern LINK =
      Pattern.compile("\\[([^\\]\\n]+)]\\([^)\\s]+\\.md[^)\\s]*\\)");

  private Help() {}

  /** The names of Symja's functions and of ours, in order. Needs a {@link Session} to exist. */
  public static List<String> names() {
    return AST2Expr.PREDEFINED_SYMBOLS_MAP.values().stream().distinct().sorted().toList();
  }

  /** The page of a function, or else the names that fit; {@code *} stands for any letters. */
  static Optional<String> lookUp(String query) {
    List<String> names = names();
    Optional<String> page =
        names.stream().filter(query::equalsIgnoreCase).findFirst().flatMap(Help::page);
    if (page.isPresent()) {
      return page;
    }
    String glob = query.contains("*") ? query : query + "*";
    Pattern pattern =
        Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q"), Pattern.CASE_INSENSITIVE);
    String fitting =
        names.stream().filter(pattern.asMatchPredicate()).collect(Collectors.joining(", "));
    return fitting.isEmpty() ? Optional.empty() : Optional.of(fitting);
  }

  private static Optional<String> page(String name) {
    try (InputStream in = Help.class.getResourceAsStream("/doc/functions/" + name + ".md")) {
      return in == null
          ? Optional.empty()
          : Optional.of(withoutMarkup(new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String withoutMarkup(String markdown) {
    StringBuilder text = new StringBuilder();
    boolean inCode = false;
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("```")) {
        inCode = !inCode;
      } else if (inCode) {
        text.append("    ").append(line).append('\n');
      } else {
        String words = LINK.matcher(line).replaceAll("$1").replaceFirst("^#+ ", "");
        text.append(words.replace("`", "")).append('\n');
      }
    }
    return text.toString().replaceAll("\n\\s*\n", "\n\n").stripTrailing();
  }
}
