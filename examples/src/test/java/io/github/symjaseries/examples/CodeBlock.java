package io.github.symjaseries.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of a Markdown page.
 *
 * @param info what follows the opening fence
 * @param line the number of the block's first line in the page
 */
record CodeBlock(String info, int line, List<String> lines) {
  private static final String FENCE = "```";

  static List<CodeBlock> allOf(Path page) throws IOException {
    List<String> text = Files.readAllLines(page);
    List<CodeBlock> blocks = new ArrayList<>();
    int opening = -1;
    for (int i = 0; i < text.size(); i++) {
      if (!text.get(i).strip().startsWith(FENCE)) {
        continue;
      }
      if (opening < 0) {
        opening = i;
      } else {
        int indent = text.get(opening).indexOf(FENCE);
        List<String> lines =
            text.subList(opening + 1, i).stream()
                .map(line -> line.substring(Math.min(indent, line.length())))
                .toList();
        String info = text.get(opening).substring(indent + FENCE.length()).strip();
        blocks.add(new CodeBlock(info, opening + 2, lines));
        opening = -1;
      }
    }
    return blocks;
  }
}
