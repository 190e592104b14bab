package io.github.symjaseries.plugin.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.symjaseries.core.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the bytes of a script or a b-file into text whose lines end in {@code \n}.
 *
 * <p>UTF-8, UTF-16 and UTF-32 are told apart by the byte-order mark, or else by where the zero
 * bytes stand. A legacy code page is never guessed: its bytes become {@link #UNREADABLE}, which is
 * harmless in a comment and which readers refuse elsewhere.
 */
public final class TextDecoder {
  /** Stands for bytes that are no Unicode. */
  public static final char UNREADABLE = '\uFFFD';

  /** What to tell the user about {@link #UNREADABLE}. */
  public static final String UNREADABLE_CAUSE =
      "a character is in an unknown encoding; save the file as UTF-8";

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
  private static final List<Charset> MARKED = List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

  private static final int SAMPLE_BYTES = 4096;

  /** The bytes, the text at two bytes a character, and its copy with other line ends. */
  private static final int MEMORY_PER_BYTE = 5;

  private TextDecoder() {}

  /** Reads a whole file, if the heap has room for it. */
  public static String read(Path file) throws IOException {
    Limits.requireMemory((double) MEMORY_PER_BYTE * (double) Files.size(file), "the file " + file);
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /** Reads a stream to its end. One that outgrows the heap is refused on the way. */
  public static String read(InputStream in) throws IOException {
    byte[] bytes = new byte[SAMPLE_BYTES];
    int size = 0;
    while ((size += in.readNBytes(bytes, size, bytes.length - size)) == bytes.length) {
      if (size > Integer.MAX_VALUE / 2) {
        throw new IOException("it is over the limit of 1 GB");
      }
      Limits.requireMemory((double) MEMORY_PER_BYTE * size, "the text");
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    String text = new String(bytes, 0, size, charset(bytes, size));
    text = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Why a file could not be read or written, in words. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  private static Charset charset(byte[] bytes, int size) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (size >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return charset;
      }
    }
    int sample = Math.min(size, SAMPLE_BYTES);
    int[] zeros = new int[4];
    for (int i = 0; i < sample; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (8 * (even + odd) <= sample) {
      return UTF_8;
    }
    if (8 * zeros[1] > sample && 8 * zeros[2] > sample) {
      return zeros[3] > zeros[0] ? UTF_32LE : UTF_32BE;
    }
    return odd > even ? UTF_16LE : UTF_16BE;
  }
}
