package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.bfile.BFile;
import io.github.symjaseries.plugin.bfile.BFileReader;
import io.github.symjaseries.plugin.bfile.BFileWriter;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.host.SeriesData;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Series to and from OEIS b-files. */
final class FileFunctions {
  private static final IExpr OFFSET = F.stringx("Offset");

  private FileFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        SeriesFunction.of("SeriesImport", 2, FileFunctions::importSeries).withOptions(F.List()),
        SeriesFunction.of("SeriesExport", 2, FileFunctions::exportSeries)
            .withOperands(call -> call.arguments().subList(1, 2))
            .withOptions(Options.COMMON.appendClone(F.Rule(OFFSET, S.Automatic))));
  }

  private static IExpr importSeries(Call call) {
    if (!call.range().isEmpty()) {
      throw new BadCallException("it takes a file and a variable, and nothing more");
    }
    Frame frame = Frame.of(call.value(1), F.C0);
    BFile file = BFileReader.read(path(call, call.value(0)));
    IASTAppendable terms = F.ListAlloc(file.values().size());
    file.values().forEach(value -> terms.append(RationalDomain.INSTANCE.toExpr(value)));
    int order = file.firstIndex() + terms.argSize();
    SeriesData series = new SeriesData(frame.variable(), F.C0, terms, file.firstIndex(), order, 1);
    return series.toExpr();
  }

  private static IExpr exportSeries(Call call) {
    IExpr name = call.value(0);
    Path path = path(call, name);
    OptionalInt offset = offset(call.options().get(OFFSET));
    IExpr value = call.answer(call.series(0));
    BFile file;
    if (value instanceof ASTSeriesData series) {
      file = fromSeries(SeriesData.of(series), offset);
    } else if (value.isList()) {
      file = fromTerms((IAST) value, 0, offset.orElse(0), value.argSize());
    } else {
      throw new UnsupportedInputException("the series ends below the exponent -1");
    }
    BFileWriter.write(path, file);
    return name;
  }

  /** The first index to write, unless the option is Automatic. */
  private static OptionalInt offset(IExpr option) {
    if (option.equals(S.Automatic)) {
      return OptionalInt.empty();
    }
    int index = option.isInteger() ? option.toIntDefault() : Integer.MIN_VALUE;
    if (Math.abs((long) index) >= Limits.MAX_TERMS) {
      throw BadCallException.expected("the offset", "an integer of size below 2^28", option);
    }
    return OptionalInt.of(index);
  }

  /** All known coefficients, from the offset, or else from the exponent 0 or the pole. */
  private static BFile fromSeries(SeriesData series, OptionalInt offset) {
    if (series.d() != 1) {
      throw new UnsupportedInputException("a b-file has no place for fractional exponents");
    }
    int first = offset.orElse(Math.min(0, series.start()));
    return fromTerms(series.terms(), series.start(), first, series.order());
  }

  /** The indices from {@code first} up to {@code end}, where the terms begin at {@code start}. */
  private static BFile fromTerms(IAST terms, int start, int first, int end) {
    if (first >= end) {
      throw new BadCallException("there are no terms to write");
    }
    int lead = terms.indexOf(term -> !term.equals(F.C0));
    if (lead > 0 && start + lead - 1 < first) {
      throw new BadCallException(
          "the offset %d would drop the term %s at index %d; subtract that term, or shift the series"
              .formatted(first, Excerpt.of(terms.get(lead)), start + lead - 1));
    }
    Result.requireRoomForList((long) end - first);
    List<BigFraction> values = new ArrayList<>(end - first);
    for (int index = first; index < end; index++) {
      int position = index - start + 1;
      IExpr term = position >= 1 && position < terms.size() ? terms.get(position) : F.C0;
      if (!term.isRational()) {
        throw new UnsupportedInputException(
            "the term at index %d is %s, but a b-file holds only integers and fractions"
                .formatted(index, Excerpt.of(term)));
      }
      values.add(RationalDomain.INSTANCE.of(term));
    }
    return new BFile(first, values);
  }

  private static Path path(Call call, IExpr name) {
    if (!Config.isFileSystemEnabled(call.definitions().engine())) {
      throw new UnsupportedInputException(
          "the host has turned file access off (Config.FILESYSTEM_ENABLED)");
    }
    if (!name.isString() || name.toString().isEmpty()) {
      throw BadCallException.expected("the file", "a path in quotes", name);
    }
    try {
      String path = name.toString();
      return path.startsWith("~/") || path.startsWith("~" + File.separator)
          ? Path.of(System.getProperty("user.home"), path.substring(2))
          : Path.of(path);
    } catch (InvalidPathException e) {
      throw new BadCallException("the file's name is no path: " + e.getReason());
    }
  }
}
