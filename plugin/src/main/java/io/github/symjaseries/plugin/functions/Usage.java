package io.github.symjaseries.plugin.functions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** The usage text of a function: the first paragraph of its page. */
final class Usage {
  private Usage() {}

  /** Reads the resource that Symja's {@code ?Name} shows in full. */
  static String of(String name) {
    try (InputStream page = Usage.class.getResourceAsStream("/doc/functions/" + name + ".md")) {
      if (page == null) {
        return name + " is a function of Symja Series.";
      }
      return new String(page.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> line.isBlank() || line.startsWith("#"))
          .takeWhile(line -> !line.isBlank())
          .collect(Collectors.joining(" "))
          .replace("`", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
