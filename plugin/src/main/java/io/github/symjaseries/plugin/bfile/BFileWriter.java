package io.github.symjaseries.plugin.bfile;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.text.TextDecoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.hipparchus.fraction.BigFraction;

/** Writes a b-file beside its destination, and renames it into place once it is on the disk. */
public final class BFileWriter {
  /** As many symbolic links as Linux follows. */
  private static final int MOST_LINKS = 40;

  private BFileWriter() {}

  /**
   * Creates or replaces the file. After a failure or an interrupt, the old file is as it was. A
   * symbolic link is followed, and a replaced file keeps its permissions.
   *
   * @throws UnsupportedInputException if the file cannot be written
   */
  public static void write(Path file, BFile terms) {
    try {
      replace(Files.exists(file) ? existing(file) : endOfLinks(file), terms);
    } catch (IOException e) {
      Interrupts.check();
      throw new UnsupportedInputException("cannot write " + file + ": " + TextDecoder.cause(e));
    }
  }

  private static Path existing(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  /** Where a new file goes: its path may be a link, or a chain of links, to nothing yet. */
  private static Path endOfLinks(Path file) throws IOException {
    Path end = file;
    for (int links = 0; Files.isSymbolicLink(end); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      end = end.resolveSibling(Files.readSymbolicLink(end));
    }
    return end;
  }

  private static void replace(Path file, BFile terms) throws IOException {
    Path draft = file.resolveSibling(".b-file-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
          Writer out = new BufferedWriter(Channels.newWriter(channel, US_ASCII))) {
        copyPermissions(file, draft);
        writeLines(terms, out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }

  private static void writeLines(BFile terms, Writer out) throws IOException {
    long index = terms.firstIndex();
    for (BigFraction value : terms.values()) {
      Interrupts.check();
      boolean whole = value.getDenominator().equals(BigInteger.ONE);
      out.write(index++ + " " + value.getNumerator());
      out.write(whole ? "\n" : "/" + value.getDenominator() + "\n");
    }
  }
}
