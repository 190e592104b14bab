package io.github.symjaseries.console.script;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Changes to a text, each placed by its offset in the original. */
final class Edits {
  private final String original;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  /** What is put in at one offset, and how much of the original is then left out. */
  private static final class Edit {
    private final StringBuilder closing = new StringBuilder();
    private final StringBuilder opening = new StringBuilder();
    private int removed;
  }

  Edits(String original) {
    this.original = original;
  }

  /** Adds text to what ends at the offset, after all that was added to it earlier. */
  void append(int offset, String text) {
    at(offset).closing.append(text);
  }

  /** Adds text to what starts at the offset, before all that was added to it earlier. */
  void prepend(int offset, String text) {
    at(offset).opening.insert(0, text);
  }

  /** Puts text for a part that holds no other edit. */
  void replace(int from, int to, String text) {
    at(from).removed = to - from;
    at(from).opening.append(text);
  }

  private Edit at(int offset) {
    return edits.computeIfAbsent(offset, unused -> new Edit());
  }

  /** The text with all changes made. */
  String result() {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Edit> entry : edits.entrySet()) {
      Edit edit = entry.getValue();
      result.append(original, copied, entry.getKey()).append(edit.closing).append(edit.opening);
      copied = entry.getKey() + edit.removed;
    }
    return result.append(original, copied, original.length()).toString();
  }

  /** The offset in the original that an offset in the result comes from. */
  int origin(int offset) {
    int growth = 0;
    for (Map.Entry<Integer, Edit> entry : edits.entrySet()) {
      Edit edit = entry.getValue();
      int added = edit.closing.length() + edit.opening.length();
      if (offset < entry.getKey() + growth + added) {
        return Math.min(offset - growth, entry.getKey());
      }
      growth += added - edit.removed;
    }
    return offset - growth;
  }
}
