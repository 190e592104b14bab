package io.github.symjaseries.console;

import io.github.symjaseries.core.ntt.Kernels;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The lines that {@code --version} prints. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Version.class.getPackage().getImplementationVersion();
    return new String[] {
      "symja-series " + Objects.requireNonNullElse(version, "(not packaged)"),
      "Java: " + Runtime.version() + ", " + System.getProperty("java.vm.name"),
      "Kernel: " + Kernels.description()
    };
  }
}
