package io.github.symjaseries.plugin.bfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.text.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BFileReaderTest {
  private static final BFile CLEAN =
      new BFile(-1, List.of(new BigFraction(7), new BigFraction(-1, 2), BigFraction.ZERO));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1 7\n0 -1/2\n1 0\n",
        "# A000000\n\n  -1\t7  \n\n0   -2/4 # reduced\n1 +0",
        "Table of n, a(n) for n = -1..1\nn,a(n)\n-1,7\n0, -1/2\n1,0,\n,\n",
        "1 0\n0 -1/2\n-1 7\n",
        "3 terms of A000079\n2024-01-05 run\n-1 7\n0 -1/2\n1 0\n",
        "In[1]:= Do[Print[n, a[n]], {n, -1, 1}]\nfor n = -2..1 or -2, 0, 1\n-1 7\n0 -1/2\n1 0",
        "sep=;\n\"-1\";\"7\"\n0;1/-2\n1;-0\n\u001A",
        "Table 1\n−1\u00A07\n0\u2009–1/2\n\u200B1 00\n"
      })
  void filesAsPeopleSaveThemReadLikeACleanOne(String text) {
    assertThat(BFileReader.parse("b", text)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0 1|2 1       ! line 2: there is a gap: index 1 is missing
          0 1||0 1      ! line 3: index 0 is repeated
          5 1|6 1|4 1   ! line 3: index 4 is out of order
          5 1|4 1|6 1   ! line 3: index 6 is out of order
          5 1|4 1|5 1   ! line 3: index 5 is repeated
          5 1|3 1       ! line 2: there is a gap: index 4 is missing
          0 5 foo|2 1   ! line 1: expected an index and a value
          0 1.5         ! line 1: the value "1.5" is not
          0 1E+15       ! line 1: the value "1E+15" is not
          0 2^3         ! line 1: the value "2^3" is not
          0 Exit[]      ! line 1: the value "Exit[]" is not
          0 1/0         ! line 1: the value "1/0" divides by zero
          0 1/2/3       ! line 1: the value "1/2/3" is not
          0 1,234       ! line 1: expected an index and a value
          0 1|1         ! line 2: expected an index and a value
          O 1|1 1       ! line 1: the index "O" is not
          0 1|Total 1   ! line 2: the index "Total" is not
          n a|NaN 1|1 1 ! line 2: the index "NaN" is not
          n a|ca 0 1    ! line 2: expected an index and a value
          title||       ! has no line with an index and a value
          """)
  void aFaultIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> BFileReader.parse("b", lines.replace('|', '\n')))
        .isInstanceOf(UnsupportedInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Out[1]= 0 5",
        "{0, 5}",
        "{{0, -5/2},",
        "(09:15) gp > 0 5",
        "sage:0\t5 # the first",
        "Out[3]= 0 -> 5 (exact)",
        "so a(0) = \u22125",
        "0 is undefined",
        "Out[1]= 0 5\nand the rest"
      })
  void aFirstTermIsNeverTakenForATitle(String top) {
    for (String rest : List.of("\n1 7\n2 9", "\n-1 7\n-2 9", "\n1 7", "\n-1 7")) {
      assertThatThrownBy(() -> BFileReader.parse("b", "# A1\n" + top + rest))
          .hasMessageContainingAll("line 2", "the term of index 0");
    }
  }

  @Test
  void aHugeIndexIsOverTheLimit() {
    for (String index : List.of("268435456", "-4294967296", "9".repeat(1_000_000))) {
      assertThatThrownBy(() -> BFileReader.parse("b", "0 1\n" + index + " 1"))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContaining("line 2");
    }
  }

  @Test
  void aLegacyEncodingIsHarmlessOnlyInComments(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("b.txt");
    Files.writeString(file, "# Pólya\r\n-1 7\r\n0 -1/2 # é\r\n1 0\r\n", ISO_8859_1);
    assertThat(BFileReader.read(file)).isEqualTo(CLEAN);
    Files.writeString(file, "0 1\n1 \u00962\n", ISO_8859_1);
    assertThatThrownBy(() -> BFileReader.read(file)).hasMessageContainingAll("line 2", "UTF-8");
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> BFileReader.read(folder.resolve("none.txt")))
        .isInstanceOf(UnsupportedInputException.class)
        .hasMessageContaining("none.txt: no such file");
  }

  @Test
  void numbersAroundEachCutoffAgreeWithBigInteger() {
    Random random = new Random(1);
    Decimal decimal = new Decimal();
    for (int digits : new int[] {1, 18, 19, 512, 513, 1024, 1025, 2049, 20_000}) {
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
      random.ints(digits, 0, 10).forEach(text::append);
      assertThat(decimal.parse(text.toString())).isEqualTo(new BigInteger(text.toString()));
    }
  }

  /** One changed byte gives a refusal that says where, or touches at most one term. */
  @Test
  void aMutatedFileIsRefusedOrNearlyTheSame() throws IOException {
    String text = "# squares\n3 9\n4 16\n5 -25/2\n6 36\n7 49\n";
    List<BigFraction> clean = BFileReader.parse("b", text).values();
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 5000; trial++) {
      byte[] bytes = text.getBytes(trial % 2 == 0 ? UTF_8 : UTF_16LE);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        BFile read = BFileReader.parse("b", TextDecoder.read(new ByteArrayInputStream(bytes)));
        int intact = 0;
        for (int i = 0; i < read.values().size(); i++) {
          intact += read.values().get(i).equals(clean.get(read.firstIndex() - 3 + i)) ? 1 : 0;
        }
        assertThat(intact).isGreaterThanOrEqualTo(read.values().size() - 1);
      } catch (SeriesException e) {
        assertThat(e).hasMessageMatching("(?s)b, line \\d+: .*");
        refused++;
      }
    }
    assertThat(refused).isBetween(2500, 4500);
  }
}
