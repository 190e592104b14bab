package io.github.symjaseries.plugin.bfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BFileWriterTest {
  private static final BFile TERMS =
      new BFile(-1, List.of(new BigFraction(7), new BigFraction(-1, 2), BigFraction.ZERO));

  @TempDir Path folder;

  @Test
  void writesWhatTheReaderReads() {
    Path file = folder.resolve("b.txt");
    BFileWriter.write(file, TERMS);
    assertThat(file).hasContent("-1 7\n0 -1/2\n1 0\n");
    assertThat(BFileReader.read(file)).isEqualTo(TERMS);
  }

  @Test
  void anInterruptLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("b.txt"), "old");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> BFileWriter.write(file, TERMS))
          .isInstanceOf(SeriesInterruptedException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("b.txt");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("b.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    BFileWriter.write(link, TERMS);
    assertThat(link).isSymbolicLink();
    assertThat(BFileReader.read(file)).isEqualTo(TERMS);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksToNothingYetAreFollowedUnlessTheyLoop() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("in")).resolve("inner");
    Files.createSymbolicLink(inner, Path.of("../b.txt"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("in/inner"));
    BFileWriter.write(link, TERMS);
    assertThat(link).isSymbolicLink();
    assertThat(BFileReader.read(folder.resolve("b.txt"))).isEqualTo(TERMS);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> BFileWriter.write(loop, TERMS)).hasMessageContaining("form a loop");
  }

  @Test
  void aFolderOrAMissingFolderIsRefused() {
    assertThatThrownBy(() -> BFileWriter.write(folder, TERMS))
        .isInstanceOf(UnsupportedInputException.class)
        .hasMessageContaining("not a regular file");
    assertThatThrownBy(() -> BFileWriter.write(folder.resolve("none/b.txt"), TERMS))
        .hasMessageContaining("no such file or folder");
  }
}
