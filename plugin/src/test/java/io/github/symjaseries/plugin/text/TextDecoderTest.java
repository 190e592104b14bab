package io.github.symjaseries.plugin.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static String decode(byte[] bytes) throws IOException {
    return TextDecoder.read(new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachUnicodeFormWithAndWithoutItsMark(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String text : new String[] {"", "1", "0 1\n", "# Pólya 数列\n1 −2\n".repeat(1000)}) {
      assertThat(decode(text.getBytes(charset))).isEqualTo(text);
      assertThat(decode(("\uFEFF" + text).getBytes(charset))).isEqualTo(text);
    }
  }

  @Test
  void allLineEndsBecomeOne() throws IOException {
    assertThat(decode("a\r\nb\rc\n\r\n".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\n");
  }

  @Test
  void aLegacyByteIsMarkedAndTakesNoNeighbourWithIt() throws IOException {
    assertThat(decode("é\n1".getBytes(ISO_8859_1))).isEqualTo(TextDecoder.UNREADABLE + "\n1");
  }
}
