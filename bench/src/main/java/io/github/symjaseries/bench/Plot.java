package io.github.symjaseries.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** Draws time against the count of terms, both on logarithmic scales, as SVG. */
final class Plot {
  /** The axes span these powers of ten: of terms, and of milliseconds. */
  private static final int LEAST_TERMS = 2;

  private static final int MOST_TERMS = 7;
  private static final int LEAST_TIME = -3;
  private static final int MOST_TIME = 4;

  private static final int LEFT = 80;
  private static final int TOP = 40;
  private static final int WIDTH = 520;
  private static final int HEIGHT = 320;

  private final StringBuilder svg = new StringBuilder();
  private int curves;

  Plot(String title) {
    text(LEFT + WIDTH / 2.0, TOP - 16, "middle", "black", title);
    for (int power = LEAST_TERMS; power <= MOST_TERMS; power++) {
      line(point(x(power), TOP) + " " + point(x(power), TOP + HEIGHT), "#ddd", 1);
      text(x(power), TOP + HEIGHT + 18, "middle", "black", Table.count((long) Math.pow(10, power)));
    }
    for (int power = LEAST_TIME; power <= MOST_TIME; power++) {
      line(point(LEFT, y(power)) + " " + point(LEFT + WIDTH, y(power)), "#ddd", 1);
      String label =
          power < 0
              ? Table.time(Math.pow(10, power + 3)) + " µs"
              : Table.time(Math.pow(10, power)) + " ms";
      text(LEFT - 8, y(power) + 4, "end", "black", label);
    }
    text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 40, "middle", "black", "terms");
  }

  /** Adds a curve of milliseconds by terms. */
  void add(String name, String colour, SortedMap<Integer, Double> times) {
    String points =
        times.entrySet().stream()
            .map(time -> point(x(Math.log10(time.getKey())), y(Math.log10(time.getValue()))))
            .collect(Collectors.joining(" "));
    line(points, colour, 2);
    text(LEFT + 12, TOP + 20 + 18 * curves++, "start", colour, name);
  }

  void write(Path file) throws IOException {
    Files.writeString(
        file,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="660" height="420" font-family="sans-serif" \
        font-size="13">
        <rect width="100%" height="100%" fill="white"/>
        """
            + svg
            + "</svg>\n");
  }

  private static double x(double power) {
    return LEFT + WIDTH * (power - LEAST_TERMS) / (MOST_TERMS - LEAST_TERMS);
  }

  private static double y(double power) {
    return TOP + HEIGHT * (MOST_TIME - power) / (MOST_TIME - LEAST_TIME);
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
  }

  private void line(String points, String colour, int width) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<polyline points='%s' fill='none' stroke='%s' stroke-width='%d'/>\n",
            points,
            colour,
            width));
  }

  private void text(double x, double y, String anchor, String colour, String text) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>\n",
            x,
            y,
            anchor,
            colour,
            text));
  }
}
