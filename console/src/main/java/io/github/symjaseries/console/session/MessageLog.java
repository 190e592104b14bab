package io.github.symjaseries.console.session;

import java.net.URI;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.matheclipse.core.eval.EvalEngine;

/**
 * The console's Log4j back end. Many of Symja's functions report bad input by logging an error;
 * each such entry becomes a one-line message, and everything else is dropped.
 */
public final class MessageLog extends Provider {
  private static final int PRIORITY = 100;

  /** Called by Log4j. */
  public MessageLog() {
    super(PRIORITY, CURRENT_VERSION);
  }

  @Override
  public LoggerContextFactory getLoggerContextFactory() {
    LoggerContext context = new Context();
    return new SimpleLoggerContextFactory() {
      @Override
      public LoggerContext getContext(String name, ClassLoader l, Object host, boolean current) {
        return context;
      }

      @Override
      public LoggerContext getContext(
          String name, ClassLoader l, Object host, boolean current, URI settings, String id) {
        return context;
      }
    };
  }

  private static final class Context extends SimpleLoggerContext {
    private final ExtendedLogger logger = new ErrorsAsMessages();

    @Override
    public ExtendedLogger getLogger(String name, MessageFactory factory) {
      return logger;
    }
  }

  private static final class ErrorsAsMessages extends SimpleLogger {
    private static final long serialVersionUID = 1L;

    ErrorsAsMessages() {
      super(
          "symja",
          Level.ERROR,
          /* showLogName= */ false,
          /* showShortLogName= */ false,
          /* showDateTime= */ false,
          /* showContextMap= */ false,
          /* dateTimeFormat= */ null,
          /* messageFactory= */ null,
          PropertiesUtil.getProperties(),
          System.err);
    }

    @Override
    public void logMessage(String caller, Level level, Marker m, Message entry, Throwable cause) {

      String detail = cause == null || cause.getMessage() == null ? "" : ": " + cause.getMessage();
      EvalEngine.get().getErrorPrintStream().println(entry.getFormattedMessage() + detail);
    }
  }
}
